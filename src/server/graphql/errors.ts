import type { ASTNode, GraphQLError, SourceLocation } from 'graphql';
import { type Problem, type ProblemCode, problem } from '../../schema/problem.js';

const LONGEST_MESSAGE = 500;
const MOST_LOCATIONS = 4;

/** One entry of a reply's `errors`. */
export interface ErrorEntry {
  readonly message: string;
  readonly locations?: readonly SourceLocation[];
  readonly path?: readonly string[];
  readonly extensions: Problem;
}

/** A well-formed request that cannot be executed, so that its reply has no `data`. */
export class RequestErrors extends Error {
  constructor(readonly entries: readonly ErrorEntry[]) {
    super(entries[0]?.message);
  }
}

export function locationsOf(nodes: readonly ASTNode[] = []): SourceLocation[] | undefined {
  const starts = nodes.slice(0, MOST_LOCATIONS).flatMap(({ loc }) => loc?.startToken ?? []);
  return starts.length > 0 ? starts.map(({ line, column }) => ({ line, column })) : undefined;
}

export function entryOf(extensions: Problem, locations?: readonly SourceLocation[], key?: string): ErrorEntry {
  return { message: extensions.detail, locations, path: key === undefined ? undefined : [key], extensions };
}

/** The library's messages quote whole values, which may be megabytes. */
function shortened(message: string): string {
  const half = LONGEST_MESSAGE / 2;
  return message.length > LONGEST_MESSAGE ? `${message.slice(0, half)}…${message.slice(-half)}` : message;
}

export function fromLibrary(errors: readonly GraphQLError[], code: ProblemCode = 'INVALID_REQUEST'): RequestErrors {
  return new RequestErrors(
    errors.map(({ message, nodes, locations }) =>
      entryOf(problem(code, shortened(message)), nodes ? locationsOf(nodes) : locations),
    ),
  );
}

export const invalid = (detail: string, ...nodes: ASTNode[]) =>
  new RequestErrors([entryOf(problem('INVALID_REQUEST', shortened(detail)), locationsOf(nodes))]);

export const overLimit = (detail: string) => new RequestErrors([entryOf(problem('LIMIT_EXCEEDED', detail))]);
