import { type EtalonError, located, quote, type Span } from '../base/errors.js';
import { newList } from '../base/new-list.js';
import type { OwnOptions } from '../base/options.js';
import { assumed, type Caveat } from '../base/warnings.js';
import type { Registry } from '../registry/registry.js';
import type { SyntaxDoubt } from '../syntax/vocabulary.js';
import type { Unit } from '../units/unit.js';
import type { Chooser } from './chooser.js';

export interface InterpretationSettings {
  readonly registry: Registry;
  readonly options: OwnOptions;
  readonly chooser: Chooser;
  /** The text is the catalogue's or a configuration's, which must load as it always has. */
  readonly isTrusted?: boolean;
}

/** An assumption that needs no warning once a target has confirmed it, or where `concerns` says that the result is unaffected. */
interface Provisional {
  readonly caveat: () => Caveat;
  readonly concerns: (result: Unit) => boolean;
}

/** One trial at understanding a request: which field is being read, and what has been assumed so far. */
export class Interpretation {
  readonly registry: Registry;
  readonly options: OwnOptions;
  readonly chooser: Chooser;
  readonly isTrusted: boolean;
  readonly caveats: Caveat[] = newList();
  field: string | undefined = undefined;
  text = '';
  /** What is converted, once it has been read. */
  source: string | undefined = undefined;
  private provisional: Provisional[] = newList();

  constructor({ registry, options, chooser, isTrusted = false }: InterpretationSettings) {
    this.registry = registry;
    this.options = options;
    this.chooser = chooser;
    this.isTrusted = isTrusted;
  }

  /** Reads a field's text, so that errors and doubts say where they are. */
  within<T>(field: string | undefined, text: string, read: () => T): T {
    const { field: outerField, text: outerText } = this;
    this.field = field;
    this.text = text;
    if (field === 'from' || field === 'value' || field === 'expression') this.source = text;
    try {
      return read();
    } catch (error) {
      throw field === undefined ? error : located(error, { field, span: { start: 0, end: text.length } });
    } finally {
      this.field = outerField;
      this.text = outerText;
    }
  }

  assume(message: string, span?: Span, suggestions?: readonly string[]): void {
    this.caveats.push(assumed(message, { field: this.field, span, suggestions }));
  }

  assumeUnlessConfirmed(message: () => string, span: Span, concerns: Provisional['concerns'] = () => true): void {
    const { field } = this;
    this.provisional.push({ caveat: () => assumed(message(), { field, span }), concerns });
  }

  /** A conversion to a unit that the caller named has succeeded. */
  confirm(): void {
    this.provisional.length = 0;
  }

  /** No target confirms how the request was read, and this is the unit that it ends in. */
  leaveUnconfirmed(result: Unit): void {
    for (const { caveat, concerns } of this.provisional) if (concerns(result)) this.caveats.push(caveat());
  }

  /** Refuses text that can be computed and that nobody means. A stored definition only gets a notice. */
  reject(error: EtalonError): void {
    if (!this.isTrusted) throw error;
    this.assume(error.message, error.span);
  }

  takesSecond({ span, ways, warns }: SyntaxDoubt): boolean {
    const { field, chooser, text } = this;
    const index = chooser.pick(`${field} ${span.start} ${span.end} ${text.slice(0, 40)}`, 2);
    const typed = text.slice(span.start, span.end);
    const [meaning, other] = index === 0 ? ways(typed) : ways(typed).toReversed();
    chooser.record({ typed, field, span, meaning: `${meaning}` }, index);
    const message = () =>
      other === typed
        ? `${quote(typed)} is read as ${meaning}. Write that to say so.`
        : `${quote(typed)} is read as ${meaning === typed ? 'written' : meaning}, not as ${other}. Write the one you mean.`;
    if (warns === 'always' || (index > 0 && warns?.startsWith('second'))) this.assume(message(), span, ways(typed));
    else if (warns?.endsWith('unconfirmed')) this.assumeUnlessConfirmed(message, span);
    return index > 0;
  }
}
