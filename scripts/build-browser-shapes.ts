// A browser bundle only checks input against these shapes, and so needs neither TypeBox nor the text for the docs.
import { writeFileSync } from 'node:fs';
import { ConfigFile } from '../src/schema/config.js';
import type { Field } from '../src/schema/json-schema.js';
import * as requests from '../src/schema/requests.js';

function write(file: string, shapes: Record<string, object>, isQuoted: (field: Field) => boolean): void {
  function withoutDocs(this: Field, key: string, value: unknown) {
    const isDoc = typeof value === 'string' ? ['title', 'description'].includes(key) : key === 'examples';
    return isDoc && !isQuoted(this) ? undefined : value;
  }
  const lines = Object.entries(shapes).map(
    ([name, shape]) => `export const ${name} = ${JSON.stringify(shape, withoutDocs)};\n`,
  );
  writeFileSync(new URL(`../dist/browser/${file}`, import.meta.url), lines.join(''));
}

// A refusal quotes the description of a missing field, and the example of a pattern.
const requiredFields = (Object.values(requests) as Partial<Field>[]).flatMap(({ required = [], properties }) =>
  required.map((name) => properties?.[name]),
);
write('requests.js', requests, (field) => requiredFields.includes(field) || 'pattern' in field);
write('config.js', { ConfigFile }, () => false);
