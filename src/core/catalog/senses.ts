import { certain, likely, possible, rival, type SenseDeclaration, within } from './senses/declaration.js';
import { LABORATORY } from './senses/laboratory.js';
import { MONEY } from './senses/money.js';
import { MULTIPLES } from './senses/multiples.js';
import { RIVALS } from './senses/rivals.js';

const food = { domains: ['food'] } as const;
const TO_KITCHEN_UNIT = /^ (?:to|in) (?:ml|milli|tsp|tea|tbs|table|cups?|c|t|fl|oz)(?:\b|[a-z]{3})/i;
const INGREDIENT_IN_SMALL_UNIT = /^ (?!to |in )[a-z ]+ (?:to|in) (?:m?g|grams?|m[lL]|oz|tsp|tbsp|cups?)\b/;
/** A symbol with no number before it, which no unit in a formula would be. */
const OPERAND = { place: 'formula', after: /(?:^|[-+*/(,·×=]) ?$/ } as const;

/** The e of `500 g e` is a packer's ℮, and that of `1.5 e-3` a broken exponent. */
const NOT_AFTER_UNIT = { place: 'formula', after: /(?<![\p{L}²³] )$/u } as const;

const DRINK = /^(?:\w+ )?(?:milk|juice|water|beer|wine|coffee)\b/i;
const TO_VOLUME = / (?:to|in) (?:[cdm]?l|(?:milli)?lit\w+|cups?|tbsp|tsp|pints?)$/i;
const IN_WATER = [
  ['ppm PPM', 'mg/L'],
  ['ppb PPB', 'μg/L'],
] as const;

export const SENSES: readonly SenseDeclaration[] = [
  // The kitchen and the shop.
  possible('gr grs', 'gram', food),
  possible('G', 'gram', food),
  possible('ML Ml', 'millilitre', food),
  possible('c', 'cup', food),
  possible('T', 'tablespoon', { place: 'alone' }),
  within('food', 'T', 'tablespoon'),
  possible('t', 'teaspoon', { before: TO_KITCHEN_UNIT }),
  possible('cal calorie calories', 'kcal', { ...food, place: 'alone' }),
  possible('EA', 'piece', food),
  within('food', 'cal calorie calories Cal', 'kcal'),
  within('food', 'Kg kgs KGS', 'kilogram'),
  within('food', 'Kcal', 'kcal'),
  within('food', 'kj Kj', 'kilojoule'),
  within('food', 'Cl', 'centilitre'),
  likely('lt Lt', 'litre', food),
  within('food', 't', 'teaspoon'),
  within('food', 'C', 'cup'),
  within('food', 'c C', 'degC'),
  within('food', 'f F', 'degF'),
  within('food', 'TL', 'teaspoon'),
  within('food', 'EL', 'tablespoon'),
  within('food', 'bar bars', 'bar'),
  within('food', 'pc PC pk clove cloves ct st St stk link links bar bars', 'piece'),
  within('food', 'st', 'stone'),
  within('food', 'fl', 'floz'),
  possible('Tb TB tb', 'tablespoon', food),

  likely('t', 'teaspoon', { before: INGREDIENT_IN_SMALL_UNIT }),
  likely('T', 'tablespoon', { before: INGREDIENT_IN_SMALL_UNIT }),
  likely('oz ounce ounces', 'troy ounce', { of: /^(?:gold|silver|platinum|palladium)\b/i }),
  likely('bbl bbls barrel barrels', 'bbl_beer', { of: /^beer\b/i }),
  likely('oz ounce ounces', 'floz', { of: DRINK, before: TO_VOLUME }),
  within('food', 'Mg', 'milligram'),
  within('food', 'Mm', 'millimetre'),
  possible('deg degree degrees', 'degF', { before: /^ (?:to|in) (?:°?C|deg ?C|celsius|centigrade)$/i }),
  possible('deg degree degrees', 'degC', { before: /^ (?:to|in) (?:°?F|deg ?F|fahrenheit)$/i }),

  // A litre of water is taken to weigh a kilogram.
  ...IN_WATER.flatMap(([ratio, means]) => [
    within('water', ratio, means, { before: /^(?: \S+)? to [^/]+\/ ?(?:d?l|m3|m\^3|m³)\b/i }),
    within('water', ratio, means, { after: /\/ ?(?:d?l|m3|m\^3|m³)(?: \S+)? to $/i }),
  ]),
  possible('us', 'microsiemens', { before: /^ ?\/ ?c?m\b/ }),
  possible('ms', 'millisiemens', { before: /^ ?\/ ?c?m\b/ }),

  ...LABORATORY,
  ...MULTIPLES,
  ...RIVALS,
  ...MONEY,

  rival('AWG', 'awg', { domains: ['electronics'] }),
  possible('AWG awg', 'awg_area'),
  within('electronics', 'AWG', 'awg_area'),
  possible('mil mils', 'millimetre'),
  within('electronics', 'mil mils', 'thou'),
  within('electronics', 'uf UF mfd MFD', 'microfarad'),
  within('electronics', 'nf NF', 'nanofarad'),
  within('electronics', 'pf PF', 'picofarad'),
  within('electronics', 'uh UH', 'microhenry'),
  within('electronics', 'Kohm KOhm Kohms KOhms KOHM KΩ', 'kiloohm'),
  within('electronics', 'meg', 'megaohm'),
  within('electronics', 'C', 'degC', { after: /\/ ?$/ }),
  within('electronics', 'C', 'degC', { before: /^ ?\/ ?W/ }),

  // A mass written for its weight.
  possible('lb lbs pound pounds', 'lbf'),
  possible('oz ounce ounces', 'ozf'),
  possible('kg', 'kgf', { before: /^ ?(?:\/ ?(?:sq ?)?[cm]m|[-·.* ]c?m(?: to |$))/ }),
  possible('g', 'gf', { before: /^ ?(?:\/ ?(?:sq ?)?[cm]m|[-·.* ]cm(?: to |$))/ }),

  possible('p', 'poise'),
  certain('RH rH', 'relative humidity'),

  certain('r', 'revolution', { place: 'compound' }),
  certain('m', 'minute', { after: /\d ?(?:h|hrs?|d) ?\d+(?:\.\d+)? ?$/ }),
  certain('m', 'minute', { after: /\d$/, before: /^ ?\d+(?:\.\d+)? ?s(?:ecs?)?\b/ }),
  possible('MB', 'millibar'),

  // The letters that physics gives its constants.
  certain('e', 'euler_number', { ...NOT_AFTER_UNIT, before: /^(?![-+]?\d)/ }),
  certain('e', 'euler_number', OPERAND),
  possible('e', 'elementary_charge', { ...NOT_AFTER_UNIT, before: /^(?![-+]?\d| ?\^)/ }),
  likely('h', 'planck_constant', { place: 'formula', after: /(?:^|[(=]) ?$/, before: /^ ?[*·×]|^ c\b|^ ?\/ ?\(/ }),
  possible('h', 'planck_constant', { place: 'formula', after: /(?:^|[*(·×] ?|\/ )$/ }),
  likely('g', 'standard gravity', { place: 'formula', after: /[*×] $/, before: /^ [*×] / }),
  likely('G', 'gravitational_constant', { ...OPERAND, before: /^ ?[*×·]/ }),
  likely('kB', 'boltzmann_constant', { ...OPERAND, before: /^ ?[*×·] ?(?:[\d.]+ ?K|T)\b/ }),
  possible('G', 'gravitational_constant', OPERAND),
  possible('k kB', 'boltzmann_constant', OPERAND),
  possible('R', 'molar_gas_constant', OPERAND),
];
