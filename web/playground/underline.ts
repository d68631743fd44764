import type { Refusal } from './api.js';
import { byId, element } from './dom.js';

/** An input cannot style part of its text, so an invisible copy lies behind it and carries the mark. */
export function createUnderline(input: HTMLInputElement): (refusal?: Refusal) => void {
  const copy = byId('underline', HTMLElement);
  const align = () => {
    copy.scrollLeft = input.scrollLeft;
  };
  for (const event of ['scroll', 'keyup', 'blur']) input.addEventListener(event, align);

  return (refusal) => {
    const span = refusal?.field === 'expression' ? refusal.span : undefined;
    input.ariaInvalid = String(span !== undefined);
    if (!span) return copy.replaceChildren();
    const { value } = input;
    const marked = element('mark', {}, value.slice(span.start, span.end) || ' ');
    copy.replaceChildren(value.slice(0, span.start), marked, value.slice(span.end));
    align();
  };
}
