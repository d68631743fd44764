import { describe, expect, it } from 'vitest';
import { createDecoder, decodeText, detectEncoding } from '../../../src/server/text/encoding.js';

const text = 'price;€ 1,50;café\r\n';
const utf16 = (content) => Buffer.from(content, 'utf16le');

describe.each([
  ['utf-8', false, Buffer.from(text)],
  ['utf-8', true, Buffer.from(`\ufeff${text}`)],
  ['utf-16le', false, utf16(text)],
  ['utf-16le', true, utf16(`\ufeff${text}`)],
  ['utf-16be', false, utf16(text).swap16()],
  ['utf-16be', true, utf16(`\ufeff${text}`).swap16()],
  ['windows-1252', false, Buffer.from(text.replace('€', '\x80'), 'latin1')],
])('%s, marked: %s', (name, marked, bytes) => {
  it('is detected and decoded', () => {
    expect(detectEncoding(bytes)).toEqual({ name, marked });
    expect(decodeText(bytes)).toBe(text);
  });

  it('is decoded a byte at a time', () => {
    const decode = createDecoder({ name, marked });
    expect([...bytes].map((byte) => decode(Uint8Array.of(byte))).join('') + decode()).toBe(text);
  });
});

it('takes a sample that ends inside a character for UTF-8', () => {
  const sample = Buffer.from('12 €').subarray(0, -1);
  expect(detectEncoding(sample, { partial: true }).name).toBe('utf-8');
  expect(detectEncoding(sample).name).toBe('windows-1252');
});
