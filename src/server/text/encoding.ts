import { isUtf8 } from 'node:buffer';

export interface Encoding {
  readonly name: 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';
  /** Whether the text opens with a byte-order mark. */
  readonly marked: boolean;
}

const ZERO_SAMPLE = 4096;

/** Judges by a file's bytes. `partial` says that they are only its beginning, and may end inside a character. */
export function detectEncoding(bytes: Uint8Array, { partial = false } = {}): Encoding {
  const [first, second, third] = bytes;
  if (first === 0xef && second === 0xbb && third === 0xbf) return { name: 'utf-8', marked: true };
  if (first === 0xff && second === 0xfe) return { name: 'utf-16le', marked: true };
  if (first === 0xfe && second === 0xff) return { name: 'utf-16be', marked: true };
  const singleByte = () => (isUtf8(partial ? withoutLastCharacter(bytes) : bytes) ? 'utf-8' : 'windows-1252');
  return { name: unmarkedUtf16(bytes.subarray(0, ZERO_SAMPLE)) ?? singleByte(), marked: false };
}

/** Decodes a stream chunk by chunk, without its byte-order mark. A last call without bytes ends it. */
export function createDecoder({ name }: Encoding): (chunk?: Uint8Array) => string {
  const decoder = new TextDecoder(name);
  // Outside streaming mode, some Node releases read Windows-1252 as Latin-1 and lose the euro sign.
  return (chunk) => (chunk ? decoder.decode(chunk, { stream: true }) : decoder.decode());
}

export function decodeText(bytes: Uint8Array): string {
  const encoding = detectEncoding(bytes);
  // Streaming goes by way of UTF-16, which takes several times the file's size.
  if (encoding.name === 'utf-8') return new TextDecoder().decode(bytes);
  const decode = createDecoder(encoding);
  return decode(bytes) + decode();
}

/** Digits and punctuation have a zero byte in UTF-16, always on the same side; other text has none. */
function unmarkedUtf16(sample: Uint8Array): Encoding['name'] | undefined {
  const zerosAt = (side: number) => sample.filter((byte, index) => byte === 0 && index % 2 === side).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.max(even, odd) <= sample.length / 16) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function withoutLastCharacter(bytes: Uint8Array): Uint8Array {
  const tail = bytes.subarray(-3);
  const lead = tail.findLastIndex((byte) => byte >= 0xc0);
  return lead < 0 ? bytes : bytes.subarray(0, bytes.length - tail.length + lead);
}
