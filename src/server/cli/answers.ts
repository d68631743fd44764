import { convert, evaluate, type Result } from '../../core/index.js';
import { ConvertRequest, EvaluateRequest } from '../../schema/requests.js';
import { printable } from '../text/printable.js';
import { convertFields } from './convert-words.js';
import { usageError } from './flags.js';
import { operationCommand } from './operation.js';
import { warn } from './report.js';

function show({ text, steps = [], warnings }: Result): void {
  const reasons = steps.map((step) => `  ${step.text}${step.source ? ` (${step.source})` : ''}`);
  console.log([text, ...reasons].map(printable).join('\n'));
  warn(warnings);
}

export const convertCommand = operationCommand({
  usage: `etalon convert <value> <unit> [to] <unit> [flags]

Examples:
  etalon convert 5 km mi
  etalon convert -40 degC to degF
  etalon convert "5 ft 11 in" cm --decimals 1`,
  request: ConvertRequest,
  withoutFlag: ['value'],
  fieldsOf: convertFields,
  run: convert,
  show,
});

export const evalCommand = operationCommand({
  usage: `etalon eval <formula> [flags]

Examples:
  etalon eval "2 N * 2 m"
  etalon eval "3 box / 2 h" --define "box = 12 lb" --to kg/h`,
  request: EvaluateRequest,
  withoutFlag: ['expression'],
  fieldsOf({ operands }) {
    if (operands.length === 0) throw usageError('There is nothing to work out. Try: etalon eval "2 N * 2 m"');
    return { expression: operands.join(' ') };
  },
  run: evaluate,
  show,
});
