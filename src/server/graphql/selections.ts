import {
  assertObjectType,
  type FieldNode,
  type FragmentDefinitionNode,
  type GraphQLField,
  GraphQLIncludeDirective,
  type GraphQLObjectType,
  GraphQLSkipDirective,
  getArgumentValues,
  getDirectiveValues,
  getNamedType,
  Kind,
  SchemaMetaFieldDef,
  type SelectionNode,
  type SelectionSetNode,
  TypeMetaFieldDef,
  TypeNameMetaFieldDef,
} from 'graphql';
import type { Job } from '../../core/index.js';

/** A field of the reply, with fragments, directives and variables worked in. */
export interface Selection {
  readonly key: string;
  readonly nodes: readonly FieldNode[];
  readonly parentType: GraphQLObjectType;
  readonly field: GraphQLField<unknown, unknown>;
  readonly args: Record<string, unknown>;
  /** Undefined for a scalar. */
  readonly children: readonly Selection[] | undefined;
}

interface Scope {
  readonly fragments: ReadonlyMap<string, FragmentDefinitionNode>;
  readonly variables: Record<string, unknown>;
}

const META_FIELDS = [SchemaMetaFieldDef, TypeMetaFieldDef, TypeNameMetaFieldDef];

/** The schema has no interface or union, so in a valid query every fragment applies. */
export function* selectionsOf(
  parentType: GraphQLObjectType,
  sets: readonly SelectionSetNode[],
  scope: Scope,
): Job<Selection[]> {
  const selections: Selection[] = [];
  for (const [key, nodes] of fieldsByKey(sets, scope)) {
    const [node] = nodes;
    const name = node.name.value;
    const field = parentType.getFields()[name] ?? META_FIELDS.find((each) => each.name === name);
    if (!field) throw new TypeError(`Validation let through ${parentType}.${name}`);
    const inner = nodes.flatMap(({ selectionSet }) => selectionSet ?? []);
    const children =
      inner.length > 0 ? yield* selectionsOf(assertObjectType(getNamedType(field.type)), inner, scope) : undefined;
    selections.push({ key, nodes, parentType, field, args: getArgumentValues(field, node, scope.variables), children });
  }
  yield;
  return selections;
}

function fieldsByKey(sets: readonly SelectionSetNode[], { fragments, variables }: Scope) {
  const fields = new Map<string, [FieldNode, ...FieldNode[]]>();
  const isIncluded = (node: SelectionNode) =>
    getDirectiveValues(GraphQLSkipDirective, node, variables)?.if !== true &&
    getDirectiveValues(GraphQLIncludeDirective, node, variables)?.if !== false;
  const collect = (set: SelectionSetNode | undefined) => {
    for (const node of set?.selections.filter(isIncluded) ?? []) {
      if (node.kind === Kind.INLINE_FRAGMENT) collect(node.selectionSet);
      else if (node.kind === Kind.FRAGMENT_SPREAD) collect(fragments.get(node.name.value)?.selectionSet);
      else {
        const key = (node.alias ?? node.name).value;
        fields.set(key, [...(fields.get(key) ?? []), node] as [FieldNode, ...FieldNode[]]);
      }
    }
  };
  sets.forEach(collect);
  return fields;
}
