import type { TSchema } from '@sinclair/typebox';

/** The parts of JSON Schema that the fields of requests and replies use. */
export interface Field {
  readonly type: string | readonly string[];
  readonly title?: string;
  readonly description?: string;
  readonly enum?: readonly string[];
  readonly pattern?: string;
  readonly examples?: readonly string[];
  readonly minimum?: number;
  readonly maximum?: number;
  readonly maxLength?: number;
  readonly maxItems?: number;
  readonly items?: Field;
  readonly properties?: Readonly<Record<string, Field>>;
  readonly required?: readonly string[];
}

export const asField = (schema: TSchema): Field => schema as unknown as Field;
export const typesOf = ({ type }: Field): readonly string[] => [type].flat();
