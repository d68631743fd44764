import type { Registry } from '../core/index.js';
import { asField, type Field } from './json-schema.js';
import { operationalPaths } from './operational-paths.js';
import { OPERATIONS, type Operation } from './operations.js';
import { ProblemShape } from './problem-shape.js';
import { TABLE_PATH, tablePathItem } from './table.js';

export interface OpenApiOptions {
  readonly version: string;
  /** The examples are real answers from this snapshot, at this time. */
  readonly registry: Registry;
  readonly now: number;
}

const json = (schema: object, example?: unknown) => ({ 'application/json': { schema, example } });
const response = (name: string) => ({ $ref: `#/components/responses/${name}` });
const REFUSALS = { '4XX': response('Refused'), '5XX': response('Failed') };
const NOT_MODIFIED = { 304: response('NotModified') };

/** A path has the first tag that matches it. */
const TAGS = [
  { name: 'Conversion', description: 'One value or formula.', paths: /^\/v1\/(?:convert|evaluate|check|factor)$/ },
  { name: 'Bulk', description: 'Batches, series and tables.', paths: /^\/v1\/convert\// },
  { name: 'Catalogue', description: 'The units, substances and rates that the service knows.', paths: /^\/v1\// },
  { name: 'Service', description: 'Probes and metrics.', paths: /^\// },
];

function tagged([path, item]: [string, object]): [string, object] {
  const tags = [TAGS.find(({ paths }) => paths.test(path))?.name];
  return [
    path,
    Object.fromEntries(Object.entries(item).map(([method, operation]) => [method, { tags, ...operation }])),
  ];
}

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
      // Tools stumble over a parameter whose `type` is a list.
      schema: Array.isArray(schema.type) ? { anyOf: schema.type.map((type) => ({ type })) } : schema,
      example: example[name],
    }));
    return { parameters };
  };

  const pathItem = (name: string, operation: Operation) => {
    const output = asField(operation.output);
    const answer = {
      description: output.description,
      content: json(schemaOf(output), operation.run(registry, operation.example, now)),
    };
    return Object.fromEntries(
      operation.methods.map((method, index) => [
        method.toLowerCase(),
        {
          operationId: index === 0 ? name : `${name}Post`,
          summary: operation.summary,
          ...request(operation, method),
          responses: { 200: answer, ...(method === 'GET' && NOT_MODIFIED), ...REFUSALS },
        },
      ]),
    );
  };

  const problem = (description: string) => ({
    description,
    headers: { 'Retry-After': { description: 'With 429 and 503, the seconds to wait.', schema: { type: 'integer' } } },
    content: { 'application/problem+json': { schema: schemaOf(asField(ProblemShape)) } },
  });

  const paths: [string, object][] = [
    ...Object.entries(OPERATIONS).map(([name, operation]): [string, object] => [
      operation.path,
      pathItem(name, operation),
    ]),
    [TABLE_PATH, tablePathItem(schemaOf, REFUSALS)],
    ...operationalPaths(schemaOf, REFUSALS),
  ];

  return {
    openapi: '3.1.0',
    info: {
      title: 'Etalon',
      version,
      description: 'Exact, dimension-checked conversion of units, temperatures and currencies.',
      license: { name: 'MIT', identifier: 'MIT' },
    },
    servers: [{ url: '/' }],
    // A key is needed only where the operator has set some.
    security: [{}, { bearer: [] }, { apiKey: [] }],
    tags: TAGS.map(({ name, description }) => ({ name, description })),
    paths: Object.fromEntries(paths.map(tagged)),
    components: {
      securitySchemes: {
        bearer: { type: 'http', scheme: 'bearer', description: 'An API key, if the service has any.' },
        apiKey: { type: 'apiKey', in: 'header', name: 'X-API-Key', description: 'The same key, in its own header.' },
      },
      responses: {
        NotModified: { description: 'The answer is still the one whose ETag is in If-None-Match.' },
        Refused: problem(
          'The request was refused: 400 for its form, 401 for its key, 408 for its slowness, 413 or 431 for its size, 422 for its meaning, 429 for the rate limit.',
        ),
        Failed: problem('The service could not answer: 503 if it is overloaded.'),
      },
      schemas,
    },
  };
}
