import { setImmediate as nextTurn } from 'node:timers/promises';

const SLICE_LENGTH = 4096;

/** Hands out a text in slices, and lets waiting requests be answered between them. */
export async function* slicesOf(text: string): AsyncGenerator<string> {
  for (let start = 0; start < text.length; ) {
    const endsInsidePair = (text.codePointAt(start + SLICE_LENGTH - 1) ?? 0) > 0xffff;
    const end = start + SLICE_LENGTH + (endsInsidePair ? 1 : 0);
    yield text.slice(start, end);
    start = end;
    await nextTurn();
  }
}
