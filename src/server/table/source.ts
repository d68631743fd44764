import type { FileHandle } from 'node:fs/promises';

export const MEBIBYTE = 1024 * 1024;
export const CHUNK_BYTES = 64 * 1024;

/** A table's bytes. They can be read again, since what a cell means may be decided far below it. */
export interface Source {
  /** Unknown while the bytes are still arriving. */
  readonly size: number | undefined;
  /** Waits for at least one byte, and gives 0 only at the end. */
  read(into: Buffer, position: number): Promise<number>;
}

export const fileSource = (file: FileHandle, size: number): Source => ({
  size,
  read: async (into, position) => (await file.read(into, 0, into.length, position)).bytesRead,
});

/** Each chunk is overwritten by the next. */
export async function* chunksOf(source: Source, start: number): AsyncGenerator<Buffer> {
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  for (let position = start; ; ) {
    const length = await source.read(buffer, position);
    if (length === 0) return;
    position += length;
    yield buffer.subarray(0, length);
  }
}

/** The first `length` bytes, or all if there are fewer. */
export async function beginningOf(source: Source, length: number): Promise<Buffer> {
  const buffer = Buffer.allocUnsafe(length);
  let filled = 0;
  while (filled < length) {
    const added = await source.read(buffer.subarray(filled), filled);
    if (added === 0) break;
    filled += added;
  }
  return buffer.subarray(0, filled);
}
