import * as Type from '@sinclair/typebox';
import { choice, count, list, nullable, shape, text } from './fields.js';
import { asField, type Field } from './json-schema.js';

const Health = shape('Health', 'The process is alive.', { status: choice(['ok'], 'Always ok.') });

const Readiness = shape('Readiness', 'Whether to send this replica requests, and the state of its configuration.', {
  status: choice(
    ['ready', 'waiting', 'draining'],
    'Waiting until every required source has rates, and draining once the replica has been told to stop.',
  ),
  error: nullable(text('Why the last reload failed, so that an older snapshot is serving.')),
  reloads: shape('Reloads', 'Reloads since the start.', {
    succeeded: count('How many took effect.'),
    failed: count('How many were refused.'),
  }),
  sources: list(
    shape('SourceStatus', 'A source of rates.', {
      name: text('Its name.'),
      newestDate: nullable(text('The last day with rates; null until a feed has answered.')),
      error: nullable(text('Why the last attempt to read it failed.')),
    }),
    'The sources of rates, in order.',
  ),
});

/** The OpenAPI path items of the probes and the metrics. `refusals` are the responses that all operations share. */
export function operationalPaths(schemaOf: (field: Field) => object, refusals: object): [string, object][] {
  const json = (description: string, field: Field) => ({
    description,
    content: { 'application/json': { schema: schemaOf(field) } },
  });
  const probe = (operationId: string, summary: string, responses: object) => ({
    get: { operationId, summary, security: [], responses: { ...responses, ...refusals } },
  });
  const metrics = {
    description: 'The Prometheus text format.',
    content: { 'text/plain': { schema: Type.String() } },
  };
  return [
    ['/healthz', probe('health', 'Say whether the process is alive.', { 200: json('It is.', asField(Health)) })],
    [
      '/readyz',
      probe('readiness', 'Say whether this replica takes requests.', {
        200: json('It does, even if its last reload failed.', asField(Readiness)),
        503: json('A required source has no rates yet, or it is shutting down.', asField(Readiness)),
      }),
    ],
    [
      '/metrics',
      { get: { operationId: 'metrics', summary: 'Give the metrics.', responses: { 200: metrics, ...refusals } } },
    ],
  ];
}
