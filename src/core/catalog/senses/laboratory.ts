import { certain, likely, noUnit, possible, type SenseDeclaration, within } from './declaration.js';

const lab = { domains: ['lab'] } as const;
const PER_SAMPLE = /^ ?\/ ?(?:[uµμ]l|mcl|mm\^?[3³]|cu ?mm|cmm)/i;
const PER_LITRE = /^ ?\/ ?l\b/i;
const PER_VOLUME = /^ ?\/ ?(?:[dm]?l|lit(?:re|er))\b/i;

/** What clinical laboratories write. */
export const LABORATORY: readonly SenseDeclaration[] = [
  // Blood counts.
  likely('K k thou', 'thousand', { ...lab, before: PER_SAMPLE }),
  likely('M m mil mill mio', 'million', { ...lab, before: PER_SAMPLE }),
  likely('T', 'trillion', { ...lab, before: PER_LITRE }),
  possible('G', 'billion', { before: PER_LITRE }),
  likely('cmm CMM', 'cumm', { ...lab, after: /\/ ?$/ }),

  // A "unit" is one of enzyme activity, or an international unit of a hormone.
  likely('u unit units', 'U', { ...lab, before: PER_VOLUME }),
  possible('U u unit units', 'IU', { before: PER_VOLUME }),
  possible('IU', 'U', { before: PER_VOLUME }),
  possible('mU', 'mIU'),
  possible('uU μU', 'μIU'),
  possible('kU', 'kIU'),
  possible('MIU', 'mIU', lab),
  noUnit('AU RU', "an assay's own arbitrary units", { before: PER_VOLUME }),

  within('lab', 'M', 'molar', { before: /^(?![2-3²³^])/ }),
  within('lab', 'FL', 'femtolitre'),
  // A spreadsheet gives a word its capital.
  within('lab', 'PG Pg', 'picogram'),
  within('lab', 'Pmol', 'picomole'),
  within('lab', 'Mg', 'milligram'),
  within('lab', 'Ml', 'millilitre'),
  within('lab', 'Mm', 'millimetre'),
  possible('Mmol', 'millimole', lab),
  within('lab', 'iu', 'IU'),
  within('lab', 'NM', 'nanomolar'),
  within('lab', 'NM', 'nanometre'),
  within('lab', 'Fr FR', 'French gauge'),
  likely('H', 'hour', { ...lab, after: /\/ ?\d+ ?$/ }),
  possible('Mg', 'milligram', { before: /^ ?\/ ?(?:[dm]?l|kg)\b/i }),
  // HbA1c is the one result that is given in both, and the two scales have different zeros.
  ...[{ before: /^(?: ?\S+)? to mmol ?\/ ?mol/i }, { after: /mmol ?\/ ?mol\S*(?: Hb| (?:of )?\w*A1c)? to $/i }].flatMap(
    (beside) => [
      certain('%', '%NGSP', { ...beside, of: /^(?:hg?b ?|h(?:ae|e)moglobin )?a1c|^glyc(?:at|osylat)ed h/i }),
      possible('%', '%NGSP', { ...beside, of: /^(?:to |$)/ }),
    ],
  ),
  certain('%', '%NGSP', { after: /mol (?:of )?\w*A1c to $/i }),
  noUnit('st', 'the first hour', { after: /1$/, before: /^ h/ }),
];
