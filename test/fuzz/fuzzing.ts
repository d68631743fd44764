import fc from 'fast-check';
import { SEED } from '../support/core.js';

/** `npm run fuzz` asks for many more runs, from a new seed that a failure prints. */
const isLong = process.env.FUZZ_FACTOR !== undefined;

export const FUZZ_TIMEOUT = isLong ? 3_600_000 : 60_000;

export const fuzz = (property, runs) =>
  fc.assert(property, isLong ? { numRuns: runs * Number(process.env.FUZZ_FACTOR) } : { numRuns: runs, seed: SEED });

/** Pieces of a grammar in any order, with now and then any character at all. */
export const soupOf = (pieces, maxLength = 14) =>
  fc
    .array(
      fc.oneof({ weight: 30, arbitrary: fc.constantFrom(...pieces) }, fc.string({ unit: 'binary', maxLength: 2 })),
      { maxLength },
    )
    .map((parts) => parts.join(''));

/** A sound text with a few stretches cut out, doubled or replaced. */
export const damaged = (samples, pieces) =>
  fc
    .tuple(
      fc.constantFrom(...samples),
      fc.array(fc.tuple(fc.nat(), fc.nat(6), fc.option(soupOf(pieces, 2))), { maxLength: 4 }),
    )
    .map(([sample, edits]) =>
      edits.reduce((text, [place, length, insert]) => {
        const at = place % (text.length + 1);
        return text.slice(0, at) + (insert ?? text.slice(at, at + length).repeat(2)) + text.slice(at + length);
      }, sample),
    );
