import { finish, type Registry } from '../core/index.js';
import { asField, type Field } from './fields.js';
import { isJob, OPERATIONS, type Operation } from './operations.js';
import { Problem } from './problem.js';

export interface OpenApiOptions {
  readonly version: string;
  /** The examples are real answers from this snapshot, at this time. */
  readonly registry: Registry;
  readonly now: number;
}

const json = (schema: object, example?: unknown) => ({ 'application/json': { schema, example } });
const refusal = (name: string) => ({ $ref: `#/components/responses/${name}` });

/** The OpenAPI 3.1 document. */
export function openApiDocument({ version, registry, now }: OpenApiOptions): object {
  const schemas: Record<string, object> = {};

  /** Titled objects become components. */
  const schemaOf = (field: Field): object => {
    const { title, items, properties } = field;
    if (items) return { ...field, items: schemaOf(items) };
    if (!properties || !title) return field;
    const members = Object.entries(properties).map(([name, member]) => [name, schemaOf(member)]);
    schemas[title] ??= { ...field, properties: Object.fromEntries(members) };
    return { $ref: `#/components/schemas/${title}` };
  };

  const request = ({ input, example }: Operation, method: string) => {
    const field = asField(input);
    if (method === 'POST') return { requestBody: { required: true, content: json(schemaOf(field), example) } };
    const parameters = Object.entries(field.properties ?? {}).map(([name, { description, ...schema }]) => ({
      name,
      in: 'query',
      description,
      required: field.required?.includes(name) ?? false,
      schema,
      example: example[name],
    }));
    return { parameters };
  };

  const pathItem = (name: string, operation: Operation) => {
    const outcome = operation.run(registry, operation.example, now);
    const output = asField(operation.output);
    const answer = {
      description: output.description,
      content: json(schemaOf(output), isJob(outcome) ? finish(outcome) : outcome),
    };
    return Object.fromEntries(
      operation.methods.map((method, index) => [
        method.toLowerCase(),
        {
          operationId: index === 0 ? name : `${name}Post`,
          summary: operation.summary,
          ...request(operation, method),
          responses: { 200: answer, '4XX': refusal('Refused'), '5XX': refusal('Failed') },
        },
      ]),
    );
  };

  const problem = (description: string) => ({
    description,
    content: { 'application/problem+json': { schema: schemaOf(asField(Problem)) } },
  });

  return {
    openapi: '3.1.0',
    info: {
      title: 'Etalon',
      version,
      description: 'Exact, dimension-checked conversion of units, temperatures and currencies.',
      license: { name: 'MIT', identifier: 'MIT' },
    },
    servers: [{ url: '/' }],
    paths: Object.fromEntries(
      Object.entries(OPERATIONS).map(([name, operation]) => [operation.path, pathItem(name, operation)]),
    ),
    components: {
      responses: {
        Refused: problem('The request was refused: 400 for its form, 413 for its size, 422 for its meaning.'),
        Failed: problem('The service could not answer.'),
      },
      schemas,
    },
  };
}
