import { PREFIXES } from '../catalog/prefixes.js';
import { nameKey, symbolKey } from '../syntax/characters.js';
import type { Entry } from './entry.js';
import type { Lexicon } from './lexicon.js';

export interface Match {
  readonly readings: readonly Entry[];
  /** The spelling is no unit as typed, so none of its readings comes first and any of them is an assumption. */
  readonly isLoose: boolean;
}

const DELTA = /^(?:Δ|delta[ _])(.+)$/i;
const PREFIX_SYMBOLS = PREFIXES.flatMap((prefix) =>
  [prefix.symbol, ...prefix.symbols].map((symbol) => ({ symbol, prefix })),
);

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
  return difference(layers, key) ?? first(layers, (layer) => guess(layer, key));
}

function byName(layers: readonly Lexicon[], key: string, inCompound: boolean): readonly Entry[] | undefined {
  const name = nameKey(key);
  return first(layers, (layer) => layer.named(name, inCompound)) ?? first(layers, (layer) => symbolOnName(layer, key));
}

/** `kBytes`, `mVolt`. In `MVOLT` the capital says nothing, so that is left to `guess`. */
function symbolOnName(layer: Lexicon, key: string): Entry[] | undefined {
  if (key === key.toUpperCase()) return undefined;
  for (const { symbol, prefix } of PREFIX_SYMBOLS) {
    const name = key.startsWith(symbol) && key.length > symbol.length + 2 && nameKey(key.slice(symbol.length));
    const root = name && layer.named(name)?.[0];
    const prefixed = root && layer.entryNamed(prefix.name + root.name);
    if (prefixed) return [prefixed];
  }
  return undefined;
}

function difference(layers: readonly Lexicon[], key: string): Match | undefined {
  const reading = DELTA.exec(key)?.[1];
  const match = reading === undefined || DELTA.test(reading) ? undefined : lookUp(layers, reading);
  const readings = match?.readings.flatMap((entry) => entry.difference ?? []);
  return match && readings?.length ? { readings, isLoose: match.isLoose } : undefined;
}

function caseVariants(layer: Lexicon, key: string): Entry[] {
  return layer.caseVariants(key).flatMap((variant) => layer.exact(variant) ?? []);
}

/** All that a spelling could mean if its letter case were wrong. */
export function inAnyCase(layers: readonly Lexicon[], spelling: string): Entry[] {
  return layers.flatMap((layer) => [
    ...caseVariants(layer, symbolKey(spelling)),
    ...(layer.named(nameKey(spelling)) ?? []),
  ]);
}

/** Another letter case, or a plural s on a symbol. */
function guess(layer: Lexicon, key: string): Match | undefined {
  const singular = key.length > 2 && /s$/i.test(key) ? key.slice(0, -1) : undefined;
  const attempts = [
    () => caseVariants(layer, key),
    () => (singular && (layer.exact(singular) ?? caseVariants(layer, singular))) || [],
    () =>
      PREFIX_SYMBOLS.flatMap(
        ({ symbol }) =>
          (key.startsWith(symbol.toUpperCase()) &&
            symbolOnName(layer, symbol + key.slice(symbol.length).toLowerCase())) ||
          [],
      ),
  ];
  for (const attempt of attempts) {
    const readings = [...new Set(attempt())].filter((entry) => isLikely(entry, key));
    if (readings.length > 0) return guessesMilliOrMega(readings, key) ? undefined : { readings, isLoose: true };
  }
  return undefined;
}

const RARE_PREFIX = /^(?:quecto|ronto|yocto|zepto|atto|femto|peta|exa|zetta|yotta|ronna|quetta)/;
const MILLI_OR_MEGA = /^(?:milli|mega|thousand)/;

const mixesCase = (typed: string) => typed !== typed.toLowerCase() && typed !== typed.toUpperCase();

/** Nobody who types `em` means an exametre. Whoever takes care over the B of `kiB` means bytes. */
function isLikely({ name }: Entry, typed: string): boolean {
  if (RARE_PREFIX.test(name)) return false;
  return !mixesCase(typed) || !(typed.endsWith('B') && name.endsWith('bit'));
}

/** `Mgal` is no milligal. Where both prefixes are offered, as for `Mhz`, the choice is put to the caller instead. */
function guessesMilliOrMega(readings: readonly Entry[], typed: string): boolean {
  return (
    mixesCase(typed) &&
    /^m/i.test(typed) &&
    readings.every(({ name, symbol }) => MILLI_OR_MEGA.test(name) && symbol[0] !== typed[0])
  );
}
