import type { Refusal, Result, Warning } from './api.js';
import { button, byId, element } from './dom.js';
import type { Question } from './question.js';
import { type Fix, fixFor } from './suggestions.js';

const answer = byId('answer', HTMLElement);
const steps = byId('steps', HTMLElement);

/** Longer than this, a result is set in smaller type. */
const LONG_TEXT = 28;

function show(content: Node[], worked: Result['steps'] = []): void {
  answer.replaceChildren(...content);
  answer.ariaBusy = 'false';
  steps.replaceChildren(
    ...worked.map(({ type, text, source }) =>
      element('li', { className: type }, element('code', {}, text), !!source && element('small', {}, source)),
    ),
  );
}

export function showWaiting(): void {
  answer.ariaBusy = 'true';
}

export function showNothing(): void {
  show([element('p', { className: 'quiet' }, 'The answer appears here. Try an example below.')]);
}

const fact = (term: string, content: string) => element('div', {}, element('dt', {}, term), element('dd', {}, content));

/** The whole value, where the text for people has fewer digits or another form. */
function fullValue({ text, value, unit, boolean, imaginary, components }: Result): string | undefined {
  const isPlainNumber = [boolean, imaginary, components].every((part) => part === undefined);
  if (!isPlainNumber || `${text} `.startsWith(`${value} `)) return undefined;
  return unit === '1' ? value : `${value} ${unit}`;
}

export function showResult(result: Result): void {
  const { text, exact, dimension, input, warnings } = result;
  const value = fullValue(result);
  const headline = element(
    'p',
    { className: 'headline' },
    element('strong', { className: text.length > LONG_TEXT ? 'long' : '' }, text),
    // It is the value that is exact, and a shortened text must not pass for it.
    exact && !value && element('span', { className: 'badge exact' }, 'exact'),
    !exact && element('span', { className: 'badge' }, 'approximate'),
    element('span', { className: 'badge' }, dimension),
  );
  const facts = element('dl', {}, fact('Read as', input), value && fact(exact ? 'Exactly' : 'Value', value));
  show([headline, facts, ...warnings.map(describeWarning)], result.steps);
}

export function describeWarning({ code, message }: Warning): HTMLElement {
  return element('p', { className: 'warning' }, element('b', {}, code.replaceAll('_', ' ')), ' ', message);
}

export function describeRefusal({ title, detail }: Refusal): HTMLElement {
  return element('p', { className: 'refusal' }, element('strong', {}, title), ' ', detail);
}

export function showRefusal(question: Question, refusal: Refusal, onFix: (fix: Fix) => void): void {
  const suggestions = (refusal.suggestions ?? []).map((suggestion) => {
    const fix = fixFor(question, refusal, suggestion);
    return fix ? button(suggestion, () => onFix(fix)) : element('code', {}, suggestion);
  });
  show([describeRefusal(refusal), element('p', { className: 'suggestions' }, ...suggestions)]);
}
