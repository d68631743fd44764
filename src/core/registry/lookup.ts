import { nameKey, symbolKey } from '../syntax/characters.js';
import type { Entry } from './entry.js';
import { guess, symbolOnName } from './guesses.js';
import type { Lexicon } from './lexicon.js';

export interface Match {
  readonly readings: readonly Entry[];
  /** The spelling is no unit as typed, so none of its readings comes first and any of them is an assumption. */
  readonly isLoose: boolean;
}

const DELTA = /^(?:Δ|delta[ _])(.+)$/i;

function first<T>(layers: readonly Lexicon[], find: (layer: Lexicon) => T | undefined): T | undefined {
  for (const layer of layers) {
    const found = find(layer);
    if (found) return found;
  }
  return undefined;
}

/** The exact spelling wins, then a name in any case, then a guess. At each stage an earlier layer hides later ones. */
export function lookUp(layers: readonly Lexicon[], spelling: string, inCompound = false): Match | undefined {
  const key = symbolKey(spelling);
  const readings = first(layers, (layer) => layer.exact(key, inCompound)) ?? byName(layers, key, inCompound);
  if (readings) return { readings, isLoose: false };
  const delta = difference(layers, key);
  const guessed = delta ? undefined : first(layers, (layer) => guess(layer, key));
  return guessed ? { readings: guessed, isLoose: true } : delta;
}

function byName(layers: readonly Lexicon[], key: string, inCompound: boolean): readonly Entry[] | undefined {
  const name = nameKey(key);
  return first(layers, (layer) => layer.named(name, inCompound)) ?? first(layers, (layer) => symbolOnName(layer, key));
}

function difference(layers: readonly Lexicon[], key: string): Match | undefined {
  const reading = DELTA.exec(key)?.[1];
  const match = reading === undefined || DELTA.test(reading) ? undefined : lookUp(layers, reading);
  const readings = match?.readings.flatMap((entry) => entry.difference ?? []);
  return match && readings?.length ? { readings, isLoose: match.isLoose } : undefined;
}
