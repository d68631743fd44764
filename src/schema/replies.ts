import type { TSchema } from '@sinclair/typebox';
import * as Type from '@sinclair/typebox';
import { ERROR_CODES } from '../core/base/errors.js';
import { GWP_REPORTS } from '../core/base/options.js';
import { WARNING_CODES } from '../core/base/warnings.js';
import { STEP_TYPES, VALUE_SHAPES } from '../core/output/result.js';
import { choice, count, flag, list, nullable, shape, text } from './fields.js';
import { ProblemShape, Span } from './problem-shape.js';

const optional = Type.Optional;

const Warning = shape('Warning', 'Something to know about an answer.', {
  code: choice(WARNING_CODES, 'What it is about, for programs.'),
  message: text('What was assumed or noticed, and how to settle it.'),
  field: optional(text('With `explain`: the parameter that it is about.')),
  span: optional(Span),
  suggestions: optional(
    list(text('A spelling for the span, or an option.'), 'With `explain`: the ways to ask for each reading.'),
  ),
});

const Rate = shape('Rate', 'One `base` is `rate` of `quote`.', {
  source: text('The name of the source.'),
  date: text('The day of the rate: the last day of an average, and the first of a fixed rate.'),
  base: text('The currency that is priced.'),
  quote: text('The currency that it is priced in.'),
  rate: text('The price, as a decimal.'),
  period: optional(text('The year, quarter or month that the rate is the average of.')),
  days: optional(count('How many published days the average is of.')),
});

const Step = shape('Step', 'One fact that a result rests on.', {
  type: choice(STEP_TYPES, 'What sort of fact it is.'),
  text: text('The fact.'),
  source: optional(text('Who says so.')),
});

const Part = shape('Part', 'One part of a mixed unit. The parts add up to the total, so all have its sign.', {
  value: text('A decimal, whole in all parts but the last.'),
  unit: text('Its unit.'),
});

const unit = text('The unit, in `toNotation`. It parses back to the same unit.');
const dimension = text('The dimension, in words.');
export const warnings = list(Warning, 'What was assumed or noticed.');
const sources = {
  rates: optional(list(Rate, 'The rates used, as published.')),
  steps: optional(list(Step, 'With `explain`: the definitions, equivalences and rates used, in order.')),
};

export const Result = shape('Result', 'A converted or computed quantity.', {
  value: text('A decimal, exact or correctly rounded, in e-notation below 1e-7 and from 1e21.'),
  number: nullable(Type.Number({ description: 'The double nearest to `value`, or null beyond the range of doubles.' })),
  unit,
  unitName: text('The unit in words.'),
  exact: flag('Whether `value` is the true result, with nothing rounded and nothing measured in it.'),
  dimension,
  input: text('How the request was read, in full names.'),
  text: text('The result for people.'),
  warnings,
  form: optional(choice(VALUE_SHAPES, 'Under `allow`, what the value is if it is more than one plain number.')),
  values: optional(list(text('A decimal.'), 'The numbers of a range, a bound or sides. `value` is the first.')),
  parts: optional(list(Part, 'For a mixed unit; `value` is then the total in the first unit.')),
  uncertainty: optional(text('The standard uncertainty, when a measurement went in.')),
  imaginary: optional(text('The imaginary part, when a complex number went in.')),
  components: optional(list(text('A decimal.'), 'The four components, when a quaternion went in.')),
  boolean: optional(flag('Whether a comparison holds.')),
  ...sources,
});

export const Check = shape('Check', 'Whether a formula has the expected dimension.', {
  compatible: flag('Whether it has.'),
  dimension: nullable(text("The formula's dimension, or null if its own parts disagree.")),
  reason: optional(ProblemShape),
  warnings,
});

export const Factor = shape('Factor', 'A conversion as a formula: `to = from × factor + offset`.', {
  factor: text('A decimal.'),
  offset: text('A decimal.'),
  exact: flag('Whether both are the true numbers.'),
  fraction: optional(text('The factor as n/d, when it is rational.')),
  unit,
  warnings,
  ...sources,
});

const BatchItem = shape('BatchItem', 'The outcome of one conversion: a result or an error.', {
  result: optional(Result),
  error: optional(
    shape('BatchError', 'Why one conversion was refused.', {
      index: count('Its place in `requests`, from 0.'),
      ...ProblemShape.properties,
    }),
  ),
});

export const Batch = shape('Batch', 'The outcomes of a batch.', {
  results: list(BatchItem, 'One for each request, in order.'),
});

const SeriesError = shape('SeriesError', 'Why one value was refused.', {
  index: count('Its place in `values`, from 0.'),
  code: choice(ERROR_CODES, 'What went wrong, for programs.'),
  detail: text('The cause and the way out.'),
});

export const Series = shape('Series', 'Many values in one unit.', {
  values: list(
    nullable(text('A decimal, or under `allow` several with the signs that they came with.')),
    'One for each value, in order; null for a null or a bad one.',
  ),
  unit,
  warnings,
  errors: list(SeriesError, 'The values that were refused.'),
  ...sources,
});

const exponents = Type.Unsafe<Readonly<Record<string, string>>>({
  title: 'Exponents',
  type: 'object',
  additionalProperties: { type: 'string' },
  description: 'The exponent of each base dimension by its name, as "2" or "-1/2".',
});

const name = text('The full name.');
const aliases = list(text('A name or symbol.'), 'Other names and symbols.');

const unitFields = {
  symbol: text('How results write it.'),
  name,
  aliases,
  dimension,
  exponents,
  kind: nullable(text('What it measures, where its dimension does not say: torque, activity.')),
  definition: text('Its relation to other units.'),
  source: nullable(text('Where the definition comes from.')),
  ucum: nullable(text('Its UCUM code.')),
  unece: nullable(text('Its code in UN/CEFACT Recommendation 20 or 21.')),
};

export const UnitDescription = shape('UnitDescription', 'What a unit expression means.', { ...unitFields, warnings });

export const UnitPage = shape('UnitPage', 'One page of units.', {
  items: list(shape('Unit', 'A named unit.', unitFields), 'The units of this page.'),
  total: count('How many units match in all.'),
  nextCursor: nullable(text('The cursor of the next page, or null on the last.')),
});

const listOf = <Item extends TSchema>(item: Item) =>
  shape(`${item.title}List`, 'The items that match.', { items: list(item, 'The items.') });

export const RateList = shape('RateList', 'The rates that match.', {
  items: list(Rate, 'The items.'),
  warnings: optional(list(Warning, 'With `period`: the averages that are of only a part of it.')),
});

export const DimensionList = listOf(
  shape('Dimension', 'A named dimension.', {
    name,
    aliases,
    exponents,
    unit: nullable(text('Its unit, in base units; null for money.')),
  }),
);

export const SystemList = listOf(
  shape('System', 'A system of units.', {
    name: text('What to give as `system`.'),
    description: text('What it is.'),
    baseUnits: list(text('A unit.'), 'Its base units.'),
    namedUnits: list(text('A unit.'), 'The units that it prefers to a product of base units.'),
  }),
);

export const PrefixList = listOf(
  shape('Prefix', 'A prefix of units.', {
    name,
    symbol: text('Its symbol.'),
    aliases,
    base: count('10 or 2.'),
    power: count('The power of the base.'),
    factor: text('What it multiplies by, as a decimal.'),
  }),
);

export const ConstantList = listOf(
  shape('Constant', 'A physical or mathematical constant.', {
    name: text('Its name in formulas.'),
    aliases,
    value: text('A decimal, to 20 digits if it never ends.'),
    uncertainty: nullable(text('The standard uncertainty, or null if it is exact.')),
    unit,
    dimension,
    exact: flag('Whether it is fixed by definition.'),
    definition: text('Its published value, or the formula that it is computed from.'),
    source: text('Where the definition comes from.'),
  }),
);

const WarmingPotential = shape(
  'WarmingPotential',
  'How many times as much a mass of gas warms as carbon dioxide, over 100 years.',
  {
    report: choice(GWP_REPORTS, 'The IPCC report, as `gwp` takes it.'),
    value: text('A decimal.'),
  },
);

export const SubstanceList = listOf(
  shape('Substance', 'Something that is measured, with the facts that bridge its dimensions.', {
    name: text('What to give as `substance`, or to write after a unit.'),
    aliases,
    formula: nullable(text('Its chemical formula.')),
    molarMass: nullable(text('The molar mass from its formula, in g/mol.')),
    properties: list(text('A quantity.'), 'Its densities, pack sizes, prices and the like.'),
    typical: flag('Whether its properties vary from one sample to the next.'),
    gwp: list(WarmingPotential, 'For a greenhouse gas, its warming potentials.'),
    source: text('Where the facts come from.'),
  }),
);
