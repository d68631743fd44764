import { quote } from '../../../core/base/errors.js';
import { assumed, type Caveat } from '../../../core/base/warnings.js';
import type { TableRequest } from '../../../schema/table.js';
import type { Layout, StatedUnit } from '../formats/table.js';
import { isBareNumber } from '../headings/header-rows.js';
import { isScaled, type UnitSpotter } from '../headings/stated-units.js';
import type { Targets } from './targets.js';

/** What the words of a heading say about its unit. */

const PRESSURE = /\b(?:baro\w*|press?|pressure|altimeter|m?slp)\b(?! head)/;
const SPEED = /\b(?:winds?|gusts?|gst|\w*speed|w?spd|velocity)\b/;

/** A spelling, the words under which it means another quantity, and the unit of that. */
const READINGS: readonly (readonly [RegExp, RegExp, string])[] = [
  [/^(?:in\.?|inch|inches)$/i, PRESSURE, 'inHg'],
  [/^mm$/, PRESSURE, 'mmHg'],
  [/^kt$/i, SPEED, 'kn'],
];

const DIFFERENCE =
  /[δ∆±]|änderung|differenz|abweichung|écart|anomal|varia[ct]i|diferencia|différence|\b(?:delta|d t|deg(?:ree)? ?days?|[hcg]dd|change|anom|diff(?:erence|erential)?|departure|depression|rise|drop|increase|decrease|amplitude|spread|std|sd|st ?d?dev|deviation|uncertainty|error|bias|rmse|offset|tolerance|accuracy)\b/;
/** A range is a difference if it is one number, and not one of the two ends. */
const RANGE = /^(?!.*\b(?:min|max|low|high|upper|from|to|start|end)).*\brange\b/;
const MULTIPLE = /\b(?:thousands|millions|billions|000s?)\b|[x×*] ?10+\b/i;

const wordsOf = (heading: string) =>
  heading
    .slice(0, 300)
    .replace(/_|(?<=[a-z])(?=[A-Z])|(?<=[a-zA-Z])(?=\d)/g, ' ')
    .toLowerCase();

const readAs = (written: string, heading: string, unit: string) =>
  assumed(`${quote(written)} in ${quote(heading)} is read as ${unit}. If it is not, set \`from\`.`);

/** Targets would take `Baro (in)` for a length. That matters only if one fits either reading. */
export function likelierUnit(heading: string, units: readonly string[], targets: Targets | undefined) {
  for (const written of units) {
    const unit = READINGS.find(([spelling, words]) => spelling.test(written) && words.test(wordsOf(heading)))?.[2];
    if (unit && (targets?.fits(unit) || targets?.fits(written)))
      return { written, unit, caveat: readAs(written, heading, unit) };
  }
  return undefined;
}

/** The heading, or a logger's row of processing, may say that temperatures are differences. */
export function readAsDifferences(
  { sample, headerIndex, unitsIndex, bodyIndex, headings }: Layout,
  column: number,
  units: readonly string[],
  values: readonly string[],
  { request, spotter }: { request: TableRequest; spotter: UnitSpotter },
): Caveat | undefined {
  if (request.mode) return undefined;
  const rows = sample.slice(headerIndex, bodyIndex).filter((row) => row !== sample[unitsIndex ?? -1]);
  const words = rows.map((row) => wordsOf(row.cell(column))).join(' ');
  if (!DIFFERENCE.test(words) && !(RANGE.test(words) && values.some(isBareNumber))) return undefined;
  const isTemperature = (unit: string) => spotter.compare(unit, 'degC') !== 'unlike';
  // From K to mK, a difference and a reading convert alike.
  const hasOffset = (unit: string) => isTemperature(unit) && spotter.compare(unit, 'delta_degC') === 'unlike';
  const wanted = request.to ?? request.targets ?? ['degC'];
  if (!units.some(isTemperature) || ![...units, ...wanted].some(hasOffset)) return undefined;
  const reading = `The temperatures in ${quote(headings[column] ?? '')} are read as differences`;
  return assumed(`${reading}. Set mode=relative to say so, or mode=absolute for readings.`);
}

/** What is assumed in following the unit that the file states, or `from` in its place. */
export function doubtAboutStated(
  heading: string,
  stated: StatedUnit,
  from: string | undefined,
  spotter: UnitSpotter,
): Caveat | undefined {
  const [column, unit] = [quote(heading), quote(stated.written ?? stated.unit)];
  if (from !== undefined) {
    if (spotter.compare(stated.unit, from) === 'same') return undefined;
    const reading = `The file states ${unit} for ${column}, and it is read as ${quote(from)}, as \`from\` says`;
    return assumed(`${reading}. Leave \`from\` out to follow the file.`);
  }
  if (stated.written) return readAs(stated.written, heading, stated.unit);
  if (isScaled(stated)) return assumed(`${unit} is taken as the unit of ${column}. If it is not, set \`from\`.`);
  const multiple = MULTIPLE.exec(`${stated.before} ${stated.after}`)?.[0];
  if (!multiple) return undefined;
  return assumed(`${quote(multiple)} in ${column} is not applied. If it is a scale, put it in \`from\`.`);
}
