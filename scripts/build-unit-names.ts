import { copyFileSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { brotliCompressSync, constants } from 'node:zlib';
import { cldrFolder, cldrLocales, readCldrFile } from '../src/unit-names/from-cldr.js';

/** Where src/unit-names/from-extract.ts reads, once it is built. */
const OUT = fileURLToPath(new URL('../dist/unit-names/data', import.meta.url));

/** The files are copied as they are and compressed lightly, since parsing them all would take seconds. */
const QUICKLY = { params: { [constants.BROTLI_PARAM_QUALITY]: 2 } };

rmSync(OUT, { recursive: true, force: true });
mkdirSync(OUT, { recursive: true });

const written: { readonly units: Buffer; readonly file: string }[] = [];
const index = cldrLocales().map((locale) => {
  const source = readCldrFile(locale);
  // Most locales repeat another's units to the byte, and share its file.
  const units = source.subarray(source.indexOf('"units"'));
  const twin = written.find((other) => other.units.length === units.length && other.units.equals(units));
  if (twin) return [locale, twin.file];
  const file = `${locale}.json.br`;
  written.push({ units, file });
  writeFileSync(join(OUT, file), brotliCompressSync(source, QUICKLY));
  return [locale, file];
});

writeFileSync(join(OUT, 'index.json'), JSON.stringify(index));
copyFileSync(join(cldrFolder(), 'LICENSE'), join(OUT, 'LICENSE'));
