import { certain, likely, possible, rival, type SenseDeclaration, within } from './declaration.js';

/** Where a trade writes a multiple in a way that is not the SI's. */

const energy = { domains: ['energy'] } as const;
const water = { domains: ['water'] } as const;
const energyAndWater = { domains: ['energy', 'water'] } as const;

/** The US units that take M for a thousand and MM for a million. Those with rows of their own, as Mcf has, are not here. */
const COUNTED_IN_ROMAN = {
  'therm therms thm': 'thm_US',
  'Dth dth': 'Dth',
  'ft3 cuft': 'ft^3',
  'bpd bopd bwpd': 'bbl/d',
  'boed boepd': 'boepd',
  st: 'ton_US',
};

const spelled = (letters: string, units: string) =>
  units
    .split(' ')
    .flatMap((unit) => [letters + unit, letters + unit.toUpperCase()])
    .join(' ');

const US_UNIT =
  /^ (?:btu|bbl|barrel|gal|therm|dth|s?cf|cu(?:bic)? ?f|ft\^?[3³]|lb|pound|bpd|boe|acre|bu(?:shel)?s?\b|short ton)/i;
const METRIC_BULK = /^ (?:t|tons?|tonnes?|metric tons?|m\^?[3³]|ha|hectares?|lit(?:re|er)s?)(?![\p{L}\d])/u;
/** Elsewhere a K is the kelvin of a compound, as in J/K lb. */
const BEFORE_A_COUNT = /(?:^|\d ?| to |(?:\p{Sc}|USD) ?\/ ?)$/u;
const PRICE = String.raw`(?:\p{Sc}[\d.]*|USD|EUR) ?(?:/|per) ?`;
const PER_DAY = /^ ?(?:\/|per) ?d(?:ay)?\b/;

export const MULTIPLES: readonly SenseDeclaration[] = [
  ...Object.entries(COUNTED_IN_ROMAN).flatMap(([units, means]) => [
    likely(spelled('M', units), `thousand*${means}`, energy),
    possible(spelled('M', units), `million*${means}`),
    certain(spelled('MM', units), `million*${means}`),
  ]),
  within('energy', 'Mcf MCF mcf', 'kcf'),
  within('energy', 'Mbbl MBBL', 'kbbl'),
  within('energy', 'MBtu MBTU Mbtu', 'kBtu'),
  within('energy', 'Mlb Mlbs MLB', 'klb'),
  within('energy', 'Mgal MGAL', 'kgal_US'),
  within('energy', 'MBH MBtuh MBTUH', 'kBtuh'),
  within('energy', 'Mcfd MCFD mcfd', 'kcf/d'),
  within('energy', 'Mboe MBOE', 'kboe'),
  within('energy', 'mmcf', 'MMcf'),
  within('energy', 'MMBBL mmbbl', 'MMbbl'),
  within('energy', 'MMbtu', 'MMBtu'),
  within('energy', 'MMgal MMGAL', 'Mgal_US'),
  within('water', 'ML Ml', 'megalitre'),
  within('water', 'Mgal', 'Mgal_US'),
  within('water', 'MG', 'Mgal_US', { before: /^(?! ?\/ ?(?:l|kg|m[3³^]))/i }),
  possible('cms CMS', 'cumec', water),

  // The multiple as a word of its own: MM Btu, thou bbl, Mio t.
  likely('M', 'thousand', { ...energy, before: US_UNIT }),
  possible('M', 'million', { before: US_UNIT }),
  certain('kilo Kilo', 'thousand', { before: /^ (?:btu|british|cubic|pound|gallon)/i }),
  certain('kt of oil equivalent, kt oil equivalent', 'ktoe'),
  certain('pkm', 'passenger*km'),
  certain('vkm', 'vehicle*km'),
  certain('kcfs', 'thousand*ft^3/s'),
  certain('kcfm', 'thousand*ft^3/min'),
  certain('VAs', 'VA*s'),
  likely('M', 'million', { before: METRIC_BULK }),
  ...[US_UNIT, METRIC_BULK].flatMap((before) => [
    likely('MM', 'million', { ...energy, before }),
    likely('K k', 'thousand', { before, after: BEFORE_A_COUNT }),
    likely('thou thous', 'thousand', { before }),
    likely('mil mill mio mn mln', 'million', { before }),
    likely('bn bil', 'billion', { before }),
  ]),

  // In oil statistics b is the barrel. The thousand of Mb/d in the US is a million elsewhere.
  likely('b', 'bbl', { ...energy, before: PER_DAY }),
  likely('kb', 'kbbl', { ...energy, before: PER_DAY }),
  likely('Mb', 'kbbl', { ...energy, before: PER_DAY }),
  possible('Mb', 'MMbbl', { before: PER_DAY }),
  certain('MMb', 'MMbbl', { before: PER_DAY }),
  rival('mb', 'MMbbl', { before: PER_DAY }),

  // In oil, gas and water, a prefix counts cubes and is not cubed with the length.
  certain('Mm3', 'megametre^3'),
  possible('Mm3', 'MMm3', energyAndWater),
  certain('Gm3', 'gigametre^3'),
  possible('Gm3', 'bcm', energyAndWater),
  certain('Tm3', 'terametre^3'),
  possible('Tm3', 'tcm', energyAndWater),
  certain('km3', 'kilometre^3'),
  possible('km3', 'e3m3', { before: /^ ?\/ ?(?:d|day|h|hr)\b/ }),
  certain('kft3', 'kilofoot^3'),
  possible('kft3', 'kcf', energyAndWater),
  rival('MCM mcm', 'MMm3', { ...energyAndWater, after: new RegExp(`(?<!${PRICE})$`, 'u') }),
  // Gas is priced by the thousand cubic metres.
  likely('MCM mcm', 'e3m3', { after: new RegExp(`${PRICE}$`, 'u') }),
  possible('MCM mcm', 'MMm3', { after: new RegExp(`${PRICE}$`, 'u') }),
  likely('NM3', 'Nm3', energy),
  certain('NM3', 'nmi^3'),
  certain('nM3', 'nanomolar^3'),
  certain('nm3', 'nanometre^3'),
  possible('nm3', 'Nm3'),

  possible('MT', 'tonne', energy),
  likely('mt', 'tonne', energy),
  likely('kton ktons', 'kilotonne'),
  likely('Mton Mtons', 'megatonne'),
  possible('Mton Mtons', 'thousand*ton_US'),
  likely('MMT MMmt mmt', 'megatonne', energy),
];
