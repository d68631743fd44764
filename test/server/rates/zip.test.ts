import { crc32, deflateRawSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { ratesIn } from './read.js';

const csv = 'Date,USD,\n2026-04-13,1.1684,\n';

const short = (value) => Buffer.from(Uint16Array.of(value).buffer);
const long = (value) => Buffer.from(Uint32Array.of(value).buffer);

/** An archive by the ZIP specification. `claims` replaces the true size or checksum of its files. */
function zip(files, claims = {}) {
  let body = Buffer.alloc(0);
  let directory = Buffer.alloc(0);
  for (const [name, content] of Object.entries(files)) {
    const packed = deflateRawSync(content);
    const { size = content.length, checksum = crc32(content) } = claims;
    const facts = [short(20), short(0), short(8), long(0), long(checksum), long(packed.length), long(size)];
    const header = Buffer.concat([...facts, short(name.length), short(0)]);
    const place = [Buffer.alloc(10), long(body.length), Buffer.from(name)];
    directory = Buffer.concat([directory, long(0x02014b50), short(20), header, ...place]);
    body = Buffer.concat([body, long(0x04034b50), header, Buffer.from(name), packed]);
  }
  const count = short(Object.keys(files).length);
  const end = [long(0x06054b50), long(0), count, count, long(directory.length), long(body.length), short(0)];
  return Buffer.concat([body, directory, ...end]);
}

it('finds the rates among what else an archiver puts in', async () => {
  const archive = zip({ 'rates/': '', 'rates/README.txt': 'Hello', '__MACOSX/._a.csv': 'x', 'rates/a.csv': csv });
  expect(await ratesIn(archive)).toEqual(['2026-04-13 EUR USD 1.1684']);
});

it.each([
  ['two files of rates', zip({ 'a.csv': csv, 'b.csv': csv }), /exactly one/],
  ['a workbook', zip({ '[Content_Types].xml': '<Types/>' }), /save the sheet as CSV/],
  ['a huge file', zip({ 'a.csv': csv }, { size: 2 ** 31 }), /more than 32 MiB/],
  ['a file larger than it says', zip({ 'a.csv': csv.repeat(1000) }, { size: 10 }), /damaged/],
  ['a wrong checksum', zip({ 'a.csv': csv }, { checksum: 1 }), /checksum/],
  ['half an archive', zip({ 'a.csv': csv }).subarray(0, 60), /cut short/],
])('refuses %s', async (_, archive, message) => {
  await expect(ratesIn(archive)).rejects.toThrow(message);
});
