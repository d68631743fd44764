/** Where the speakers of a language do not mean by a name what CLDR files it under. The rows are model-labelled. */

export interface SpokenMeaning {
  /** CLDR's identifier. */
  readonly identifier: string;
  /** The one name of that unit which this is about. */
  readonly word?: string;
  /** Without these, the row is for every language but English. */
  readonly languages?: readonly string[];
  /** The unit that is taken, unless it is CLDR's. */
  readonly means?: string;
  /** What else is meant by it. */
  readonly also?: string;
}

const CONTINENTAL = 'bg cs da de es fi fr hr hu it nb nl no pl pt ro ru sk sl sr sv tr uk'.split(' ');

/** The first row that applies counts. */
export const SPOKEN_MEANINGS: readonly SpokenMeaning[] = [
  { identifier: 'pound', languages: ['de', 'gsw', 'lb', 'fr', 'da', 'af', 'fy', 'is'], also: 'lb_metric' },
  { identifier: 'ounce', languages: ['id'], also: 'hectogram' },
  { identifier: 'horsepower', languages: CONTINENTAL, means: 'metric horsepower' },
  { identifier: 'horsepower', means: 'metric horsepower', also: 'hp' },
  { identifier: 'pound-force-foot', languages: ['es', 'pt'], also: 'lb^1 ft' },
  { identifier: 'cup-metric', languages: ['it', 'ro'], word: 'mc', means: 'cbm', also: 'metric cup' },
  { identifier: 'degree', also: '°C' },
];

/** Everyday names that CLDR lacks, or that the catalogue would take for another unit: the languages, the name and the unit. */
export const SPOKEN_NAMES: readonly (readonly [languages: string, name: string, means: string])[] = [
  [`${CONTINENTAL.join(' ')} id`, 'gr', 'gram'],
  ['da de nl sv', 'st', 'piece'],
  ['de', 'St', 'piece'],
  ['es', 'hs', 'hour'],
  ['pt', 'quilo', 'kilogram'],
  ['pt', 'quilos', 'kilogram'],
  ['pt', 'tonelada', 'tonne'],
  ['pt', 'toneladas', 'tonne'],
];

/** CLDR means the US unit by these, and a speaker that of the `region`. */
export const REGIONAL_IDENTIFIERS: Readonly<Record<string, string>> = {
  bushel: 'bu',
  cup: 'cup',
  'dessert-spoon': 'dsp',
  dram: 'fldr',
  'fluid-ounce': 'floz',
  gallon: 'gal',
  pint: 'pt',
  quart: 'qt',
  tablespoon: 'tbsp',
  teaspoon: 'tsp',
  ton: 'ton',
};

/** A name with one of these in it says that the US unit is meant. */
export const SAYS_AMERICAN = /\bU\.?S|\bEUA|EE\.\s?UU|\bam\.|am[eé]ri[ck]|амер|США|ΗΠΑ|^[米美]|미국/i;

/** Units that CLDR sizes otherwise than Japanese law does. A Japanese text means the lawful ones. */
export const JAPANESE_IDENTIFIERS: Readonly<Record<string, string>> = {
  'cup-jp': 'cup_JP',
  'jo-jp': 'jo',
  ken: 'ken',
  'ri-jp': 'ri',
  rin: 'rin',
  'shaku-cloth': 'shaku_cloth',
  'shaku-length': 'shaku',
  sun: 'sun_JP',
};
