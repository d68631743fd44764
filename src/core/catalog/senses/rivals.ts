import { certain, likely, noUnit, possible, rival, type SenseDeclaration } from './declaration.js';

const alone = { place: 'alone' } as const;
/** The whole of a unit, with no number before it. */
const BARE = { ...alone, after: /^$/, before: /^(?:$| to )/ } as const;
/** Btu/lb F, W/m2 C and ppm/C. */
const PER_DEGREE = { after: /(?:(?:J|W|cal|Btu) ?\/ ?\(?[\w²^]+[ ·]|ppm ?\/ ?)$/ };
const WEIGHT = '(?:kg|kilo\\w*|lbs?|pounds?|tonnes?)';

/** What else a symbol of the catalogue stands for, in some vocabulary or trade. */
export const RIVALS: readonly SenseDeclaration[] = [
  // Another unit of the same dimension.
  possible('dwt DWT', 'tonne'),
  possible('dr', 'apothecary dram'),
  possible('drachm drachms', 'dr_av'),
  possible('pica picas', "printer's pica"),
  possible('rayl rayls', 'CGS rayl'),
  possible('fsw', '3048*Pa'),
  possible('firkin firkins', '9*gal_US'),
  possible('puncheon puncheons', '72*gal_imp'),
  possible('Ms', 'millisecond'),
  possible('MS', 'millisiemens', { before: /^(?! ?\/ ?m\b)/ }),
  possible('nm', 'nautical mile', { before: /^ (?:to|in) (?:km|kilomet|mi\b|mile)|^ ?\/ ?h/ }),
  possible('nm', 'nautical mile', { after: /\b(?:km|kilomet(?:re|er)s?|mi|miles?) (?:to|in) $/ }),

  // A unit of another dimension, which a target tells apart.
  rival('R', 'degree Rankine', alone),
  rival('RT', 'register ton'),
  rival('gross ton, gross tons, net ton, net tons', 'register ton'),
  rival('U', 'rack unit', alone),
  rival('U', 'revolution', { before: /^\/min/ }),
  rival('b', 'barn', BARE),
  rival('bp', 'point', BARE),
  rival('p', 'pond', BARE),
  rival("'", 'arcminute', BARE),
  rival(`" ''`, 'arcsecond', BARE),
  rival('ct', 'count', { before: /^ ?\/ ?(?:s|min|pix)/ }),
  rival('R', 'degree Rankine', { before: /^(?:\^?-1|⁻¹)/ }),
  rival('c', 'revolution', { before: /^\/s\b/ }),
  rival('plf', 'lb/ft'),
  rival('pli', 'lb/in'),
  rival('D', 'dioptre', alone),
  rival('ch', 'metric horsepower', alone),
  possible('karat karats', 'carat'),
  possible('ph', 'pH'),
  possible('sft', 'sqft'),
  possible('qm', 'sqm'),
  possible('lfm lm gpm', 'metre'),
  possible('bpm BPM', 'bbl/min'),
  possible('mWs', 'metre of water'),
  possible('Gm', 'gram'),
  possible('Pt', 'pint'),
  possible('Qt', 'quart'),
  possible('KGS', 'kilogram'),
  possible('CUP', 'cup'),
  possible('°Bx °Brix Brix brix', 'pct_mass'),

  // The symbol's own meaning is one that hardly anybody has here.
  likely('b', 'barn', { before: /^\/\(?(?:sr|[kM]?eV)\b/ }),
  likely('M', 'metre', { before: /^[23²³](?!\d)/ }),
  likely('ly', 'langley', { before: /^ ?\/ ?(?:d|day|h|hr|min)\b/ }),
  likely('A a', 'acre', { after: /\b(?:lbs?|bu|gal|oz|pt|qt)(?: [A-Z]\w*)? ?\/ ?$/ }),
  likely('ppt', '‰', { before: /^ to psu/i }),
  likely('ppt', '‰', { after: /psu to $/i }),
  likely('C', 'degC', PER_DEGREE),
  likely('C', 'degC', { before: /^ ?\/ ?W\b/ }),
  likely('F', 'degF', PER_DEGREE),
  likely('ppt', '‰', { of: /^sea ?water/i }),
  likely('db', 'decibel'),
  likely('dt', 'decitonne'),
  likely('tr', 'revolution', { before: /^\/(?:min|mn|s)\b/ }),
  likely('mts', 'metre'),
  possible('mts', 'tonne'),

  // Its own meaning is the only one here.
  certain('C', 'coulomb', { before: /^\/(?:mol|k?g|m\^?[23²³])(?!\p{L})/u }),
  certain('C', 'coulomb', { after: /\bN\/$/ }),
  certain('F', 'farad', { before: /^\/(?:k?g|m(?:\^?[2²])?)(?!\p{L})/u, after: /(?:e-\d+ |^)$/ }),

  // Words that qualify a unit, and only look like factors.
  noUnit('gross', 'a weight with its packaging', { before: new RegExp(`^ ${WEIGHT}\\b`, 'i') }),
  noUnit('gross', 'a weight with its packaging', { after: new RegExp(`\\b${WEIGHT} $`, 'i') }),
  noUnit('DM', 'dry matter', { after: /\b(?:[kM]?t|k?g) $/ }),
  noUnit('bp', 'a date before the present', { after: /\b(?:[kM]?(?:a|yrs?)|years?|cal) $/ }),
  noUnit('deg degree degrees', 'a bearing or a scale', { before: /^ (?:[SWTM]|[Nn]ewton)(?:$| to )/ }),
];
