import { attempt, EtalonError } from '../../../core/base/errors.js';
import type { InputOptions } from '../../../core/base/options.js';
import { convert } from '../../../core/operations/convert.js';
import { substanceInUnit, substanceNamed } from '../../../core/operations/named-substances.js';
import { unit as describeUnit } from '../../../core/operations/unit.js';
import type { Registry } from '../../../core/registry/registry.js';
import { isNoValue } from '../columns/missing.js';
import type { StatedUnit } from '../formats/table.js';
import { DATUM, respelled } from './spellings.js';

const LONGEST_UNIT = 60;
const LONGEST_HEADING = 300;
/** A table of very many columns has only so many spellings looked up. */
const MOST_LOOK_UPS = 2000;
/** One level of brackets may nest, as in `(W/(m2 K))`. */
const BRACKETED = /(?<=[(（])(?:[^()（）]|\([^()]*\))+(?=[)）])|(?<=\[)(?:[^[\]]|\[[^[\]]*\])+(?=\])/g;
/** `Depth, feet`, `Temp °F` and `Wind m/s`, perhaps before a bracket that is no unit. */
const TRAILING = /(?<=, )[^,()[\]]*[^,()[\] ](?= *(?:[([]|$))|(?<= )[^ ()[\]]*[°º℃℉%/][^ ()[\]]*(?= *(?:[([]|$))/g;
/** `50 °F` is a cell and no heading, though `2030 (kt)` is one. */
const AMOUNT = /^(?![12]\d{3} *[([])[<>~]? *[-+−]?[.,]?\d[\d.,\s]*[([]?$/;
/** A number before a unit is where or how the column was measured, as in `Wind (10 m)`, unless it is a usual scale. */
const OPENING_NUMBER = /^[([]?[-+]?[.,]?\d/;
const SCALE = /^(?:1 ?\/|1e[-+]?\d+[ /]|10 ?[*^⁰-⁹¹²³⁻E][-\d⁰-⁹¹²³]*[ /]?|0[.,]0*1 |1(?:[, ]?000)+ ?)[^\d.,)]/;
const OWN_UNIT = /^[<>~]?[-+−]?[\d.,]*\d( ?)([^\d\s.,:/-].*)$/;
/** After a number these are an hour, a rank or a part of a code. */
const NO_OWN_UNIT = /^(?: ?[ap]m|st|nd|rd|th|[a-z])$/i;

/** Tells the units in a file's headings from other words. */
export class UnitSpotter {
  private readonly known = new Map<string, 'certain' | 'doubtful' | false>();
  private readonly options: InputOptions;

  constructor(
    private readonly registry: Registry,
    { notation, region, domain, language, define }: InputOptions,
  ) {
    this.options = { notation, region, domain, language, define };
  }

  /** The last bracket that holds a unit, or else a unit at the end. */
  inHeading(heading: string, others: readonly string[] = []): StatedUnit | undefined {
    if (heading.length > LONGEST_HEADING) return undefined;
    const places = [...heading.matchAll(TRAILING), ...heading.matchAll(BRACKETED)];
    for (const { index, 0: text } of places.reverse()) {
      const [before, after] = [heading.slice(0, index), heading.slice(index + text.length)];
      if (AMOUNT.test(before)) return undefined;
      const isMinimum = /^min\.?$/i.test(text) && others.some((other) => /[([, ]max\b/i.test(other));
      const stated = isMinimum ? undefined : this.read(before, text, after);
      if (stated && (/[([（]$/.test(before) || stated.written || this.certaintyOf(stated.unit) === 'certain'))
        return stated;
    }
    return undefined;
  }

  /** A cell of a units row: `m/s`, `(m/s)`, `[m/s]`, or `#m/s` at the start of a comment. */
  inCell(cell: string): StatedUnit | undefined {
    const [, before = '', inner = '', after = ''] = /^(#? *[([]|# *)(.*?)([)\]]?)$/.exec(cell) ?? [];
    return this.read(before, inner, after) ?? this.read('', cell, '');
  }

  /** The unit that a value has of its own, as in `55.2 °F`. */
  inValue(cell: string): string | undefined {
    const [, space = '', unit = ''] = (cell.length <= LONGEST_UNIT && OWN_UNIT.exec(cell)) || [];
    return !NO_OWN_UNIT.test(space + unit) && this.certaintyOf(unit) ? unit : undefined;
  }

  /** The words in a heading's brackets that are units, though the whole may be none. `(10 m)` has none. */
  amongWords(heading: string): string[] {
    const brackets = heading.slice(0, LONGEST_HEADING).match(BRACKETED) ?? [];
    const words = brackets.flatMap((text) => (/\d ?\p{L}+$/u.test(text) ? [] : text.split(/[ ,;]+/)));
    return words.filter((word) => this.certaintyOf(word) === 'certain');
  }

  private read(before: string, text: string, after: string): StatedUnit | undefined {
    if (text.length > LONGEST_UNIT) return undefined;
    const datum = DATUM.exec(text.trim())?.[0] ?? '';
    const written = text.trim().replace(DATUM, '');
    const meant = respelled(written);
    // `10 deg` is a scale here, though a heading that had it would say where it was measured.
    if (meant && this.certaintyOf(meant.replace(/^[\d.]+ /, ''))) {
      return { before, unit: meant, after: datum + after, written };
    }
    return this.certaintyOf(written) ? { before, unit: written, after: datum + after } : undefined;
  }

  /** The last word of a heading means this unit, as in `distance_km`. */
  endsWith(heading: string, unit: string): boolean {
    const word = /(?<=^|[_ .])[^_ .]+$/.exec(heading.slice(-LONGEST_UNIT))?.[0];
    return word !== undefined && this.compare(word, unit) === 'same';
  }

  /** The substance that a unit is labelled with, as `mg/L as N` is. */
  labelOf(unit: string | undefined): string | undefined {
    return unit === undefined ? undefined : substanceInUnit(this.registry, this.options, unit);
  }

  /** The substance that a heading names before its unit. */
  substanceIn(heading: string): string | undefined {
    const name = heading.slice(0, LONGEST_HEADING).replace(/ *[([,][^([]*$/, '');
    return substanceNamed(this.registry, this.options, name);
  }

  /** How two spellings stand to each other. */
  compare(from: string, to: string): 'same' | 'convertible' | 'unlike' {
    if (from === to) return 'same';
    const result = attempt(() => convert(this.registry, { ...this.options, value: '7', from, to }, 0));
    if (result instanceof EtalonError) return result.code === 'RATE_UNAVAILABLE' ? 'convertible' : 'unlike';
    return result.value === '7' ? 'same' : 'convertible';
  }

  /** A doubtful unit is one that needs an assumption, as `Min` does. */
  certaintyOf(text: string): 'certain' | 'doubtful' | false {
    if (text.length > LONGEST_UNIT || isNoValue(text) || (OPENING_NUMBER.test(text) && !SCALE.test(text))) return false;
    let certainty = this.known.get(text);
    if (certainty !== undefined || this.known.size >= MOST_LOOK_UPS) return certainty ?? false;
    const read = attempt(() => describeUnit(this.registry, { ...this.options, unit: text }));
    if (read instanceof EtalonError) certainty = read.code === 'AMBIGUOUS_INPUT' && 'doubtful';
    else certainty = read.warnings.length > 0 ? 'doubtful' : 'certain';
    this.known.set(text, certainty);
    return certainty;
  }
}

/** `0.1 mm` is a scale in one file, and a depth in another. */
export const isScaled = ({ unit }: StatedUnit): boolean => /^(?:0[.,]0*1 |1(?:[, ]?000)+)/.test(unit);

export const restated = ({ before, after }: StatedUnit, unit: string): string => before + unit + after;
