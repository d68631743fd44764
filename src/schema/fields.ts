import type { TSchema } from '@sinclair/typebox';
import * as Type from '@sinclair/typebox';
import { LIMITS } from '../core/base/limits.js';

/** The few kinds of field that requests and replies are made of. Each has a description, for both APIs. */

export const text = (description: string) => Type.String({ description });
export const flag = (description: string) => Type.Boolean({ description });
export const count = (description: string) => Type.Integer({ description });

export const input = (description: string, ...examples: string[]) =>
  Type.String({ description, maxLength: LIMITS.textLength, ...(examples.length > 0 && { examples }) });

export const between = (minimum: number, maximum: number, description: string) =>
  Type.Integer({ description, minimum, maximum });

export const choice = <Choice extends string>(choices: readonly Choice[], description: string) =>
  Type.Unsafe<Choice>({ type: 'string', enum: choices, description });

export const list = <Item extends TSchema>(item: Item, description: string, maxItems?: number) =>
  Type.Unsafe<readonly Item['static'][]>(Type.Array(item, { description, ...(maxItems && { maxItems }) }));

export const nullable = <Schema extends TSchema>(schema: Schema) =>
  Type.Unsafe<Schema['static'] | null>({ ...schema, type: [schema.type, 'null'].flat() });

/** A `title` names the type in OpenAPI and in GraphQL. */
export const shape = <Properties extends Record<string, TSchema>>(
  title: string,
  description: string,
  properties: Properties,
) => Type.Object(properties, { title, description, additionalProperties: false });

export const Decimal = Type.Unsafe<string | number>({
  title: 'Decimal',
  type: ['string', 'number'],
  description: 'A number, or a string with a number as people write it. No digit that is sent is lost.',
});
