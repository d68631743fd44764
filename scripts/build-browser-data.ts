// Shorter copies of some data, which the `browser` field of package.json puts into a bundle.
import { writeFileSync } from 'node:fs';
import unitFile from 'cldr-core/supplemental/units.json' with { type: 'json' };
import { ConfigFile } from '../src/schema/config.js';
import type { Field } from '../src/schema/json-schema.js';
import * as requests from '../src/schema/requests.js';

const write = (file: string, text: string) => writeFileSync(new URL(`../dist/browser/${file}`, import.meta.url), text);

/** A bundle only checks input against these shapes, and so needs neither TypeBox nor the text for the docs. */
function writeShapes(file: string, shapes: Record<string, object>, isQuoted: (field: Field) => boolean): void {
  function withoutDocs(this: Field, key: string, value: unknown) {
    const isDoc = typeof value === 'string' ? ['title', 'description'].includes(key) : key === 'examples';
    return isDoc && !isQuoted(this) ? undefined : value;
  }
  const lines = Object.entries(shapes).map(
    ([name, shape]) => `export const ${name} = ${JSON.stringify(shape, withoutDocs)};\n`,
  );
  write(file, lines.join(''));
}

// A refusal quotes the description of a missing field, and the example of a pattern.
const requiredFields = (Object.values(requests) as Partial<Field>[]).flatMap(({ required = [], properties }) =>
  required.map((name) => properties?.[name]),
);
writeShapes('requests.js', requests, (field) => requiredFields.includes(field) || 'pattern' in field);
writeShapes('config.js', { ConfigFile }, () => false);

// The core reads none of these, and no quantity but that of a simple unit.
const UNREAD = ['_description', '_status', '_offset', '_special', '_power2', '_power10'];
const { convertUnits, unitQuantities } = unitFile.supplemental;
const simple = Object.fromEntries(Object.entries(unitQuantities).filter(([unit]) => unit in convertUnits));
const units = { supplemental: { ...unitFile.supplemental, unitQuantities: simple } };
write(
  'cldr-units.json',
  JSON.stringify(units, (key, value) => (UNREAD.includes(key) ? undefined : value)),
);
