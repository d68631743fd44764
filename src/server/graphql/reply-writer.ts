import type { GraphQLResolveInfo, GraphQLSchema } from 'graphql';
import type { Job } from '../../core/index.js';
import type { ReplyBuffer } from '../http/reply-buffer.js';
import { replyCounter } from './cost.js';
import type { Selection } from './selections.js';

/** Writes the selected parts of answers as JSON, in short steps. Answers are plain data, and their leaves plain JSON. */
export class ReplyWriter {
  private readonly count = replyCounter();

  constructor(
    private readonly schema: GraphQLSchema,
    private readonly buffer: ReplyBuffer,
  ) {}

  /** Only the fields of introspection have resolvers, and they read no more of `info` than this. */
  member(holder: unknown, { field, args, parentType }: Selection): unknown {
    if (!field.resolve) return (holder as Record<string, unknown>)[field.name];
    return field.resolve(holder, args, undefined, { schema: this.schema, parentType } as GraphQLResolveInfo);
  }

  *write(value: unknown, children: readonly Selection[] | undefined): Job<void> {
    if (Array.isArray(value)) yield* this.writeList(value, children);
    else if (children && value !== null && value !== undefined) yield* this.writeObject(value, children);
    else this.buffer.write(JSON.stringify(value ?? null));
  }

  private *writeList(items: readonly unknown[], children: readonly Selection[] | undefined): Job<void> {
    this.count(items.length);
    if (!children) return yield* this.buffer.writeList(items);
    this.buffer.write('[');
    for (const [index, item] of items.entries()) {
      if (index > 0) this.buffer.write(',');
      yield* this.write(item, children);
    }
    this.buffer.write(']');
  }

  private *writeObject(object: unknown, selections: readonly Selection[]): Job<void> {
    this.count(selections.length);
    this.buffer.write('{');
    let separator = '';
    for (const selection of selections) {
      // A key is a GraphQL name, which needs no escapes.
      this.buffer.write(`${separator}"${selection.key}":`);
      separator = ',';
      yield* this.write(this.member(object, selection), selection.children);
    }
    this.buffer.write('}');
    yield;
  }
}
