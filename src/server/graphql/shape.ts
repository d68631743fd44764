import {
  type DocumentNode,
  type FragmentDefinitionNode,
  Kind,
  type SelectionNode,
  type SelectionSetNode,
} from 'graphql';
import type { Job } from '../../core/index.js';
import { overLimit } from './errors.js';

const MOST = { depth: 12, aliases: 1000, definitions: 200, selections: 200_000, comparisons: 10_000 };
/** The standard introspection query, which GraphiQL and code generators send, is 15 deep. */
const INTROSPECTION_DEPTH = 16;
/** Arguments of this length cost validation about as much as one more field. */
const CHARACTERS_A_SELECTION = 8;
const SPREAD_WEIGHT = 0.1;

/** One place in the reply. All the selections that land on it are compared in pairs by validation. */
class Place {
  readonly fields = new Map<string, Place>();
  arrivals = 0;
  arrivedWeight = 0;
  spreads = 0;

  constructor(
    readonly depth: number,
    readonly deepest: number,
  ) {}
}

export const fragmentsOf = ({ definitions }: DocumentNode): ReadonlyMap<string, FragmentDefinitionNode> =>
  new Map(definitions.flatMap((each) => (each.kind === Kind.FRAGMENT_DEFINITION ? [[each.name.value, each]] : [])));

/**
 * Bounds a query as it is with its fragments written out. It runs before validation, whose time grows with the
 * square of the fields that share a name, so it must cope with cycles and unknown fragments.
 */
export function* checkShape(document: DocumentNode): Job<void> {
  if (document.definitions.length > MOST.definitions) {
    throw overLimit(`The query has more than ${MOST.definitions} operations and fragments. Send only those it uses.`);
  }
  const fragments = fragmentsOf(document);
  const entered = new Set<SelectionSetNode>();
  let [aliases, selections, comparisons] = [0, 0, 0];

  /** Validation goes over a selection once more for each inline fragment around it: `passes` in all. */
  function* walk(set: SelectionSetNode | undefined, place: Place, passes: number): Job<void> {
    if (!set || entered.has(set)) return;
    entered.add(set);
    for (const selection of set.selections) {
      const weight = passes * (1 + ownLength(selection) / CHARACTERS_A_SELECTION);
      selections += weight;
      if (selections > MOST.selections || entered.size > MOST.definitions) {
        throw overLimit('The query is too large with its fragments written out. Select less, or send several.');
      }
      if (comparisons > MOST.comparisons) throw repeatsTooOften();
      if (selection.kind === Kind.INLINE_FRAGMENT) {
        yield* walk(selection.selectionSet, place, passes + 1);
      } else if (selection.kind === Kind.FRAGMENT_SPREAD) {
        comparisons += passes * SPREAD_WEIGHT * place.spreads++;
        yield* walk(fragments.get(selection.name.value)?.selectionSet, place, passes);
      } else {
        if (selection.alias && ++aliases > MOST.aliases) {
          throw overLimit(`The query has more than ${MOST.aliases} aliases. Use convertBatch, or send several.`);
        }
        const inner = placeOf(place, (selection.alias ?? selection.name).value, selection.name.value);
        comparisons += (inner.arrivedWeight + inner.arrivals++ * weight) / 2;
        inner.arrivedWeight += weight;
        yield* walk(selection.selectionSet, inner, 1);
      }
    }
    entered.delete(set);
    yield;
  }

  for (const definition of document.definitions) {
    aliases = 0;
    // A fragment's depth is judged where it is spread.
    const deepest = definition.kind === Kind.FRAGMENT_DEFINITION ? INTROSPECTION_DEPTH : MOST.depth;
    if ('selectionSet' in definition) yield* walk(definition.selectionSet, new Place(0, deepest), 1);
  }
  if (comparisons > MOST.comparisons) throw repeatsTooOften();
}

const repeatsTooOften = () => overLimit('The query selects the same fields too many times. Select each once.');

function placeOf(parent: Place, key: string, name: string): Place {
  const deepest = name === '__schema' || name === '__type' ? INTROSPECTION_DEPTH : parent.deepest;
  if (parent.depth >= deepest) throw overLimit(`The query is more than ${deepest} fields deep. Select less.`);
  const place = parent.fields.get(key) ?? new Place(parent.depth + 1, deepest);
  parent.fields.set(key, place);
  return place;
}

/** The length of a selection's arguments and directives. */
function ownLength(selection: SelectionNode): number {
  const parts = [...(('arguments' in selection && selection.arguments) || []), ...(selection.directives ?? [])];
  return (parts.at(-1)?.loc?.end ?? 0) - (parts[0]?.loc?.start ?? 0);
}
