import type { Refusal, Result } from './api.js';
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

export function showResult(result: Result): void {
  const { text, exact, dimension, input, value, unit, warnings } = result;
  const isPlainNumber = [result.boolean, result.imaginary, result.components].every((part) => part === undefined);
  const fact = (term: string, content: string) =>
    element('div', {}, element('dt', {}, term), element('dd', {}, content));
  show(
    [
      element(
        'p',
        { className: 'headline' },
        element('strong', { className: text.length > LONG_TEXT ? 'long' : '' }, text),
        element('span', { className: exact ? 'badge exact' : 'badge' }, exact ? 'exact' : 'not exact'),
        element('span', { className: 'badge' }, dimension),
      ),
      element(
        'dl',
        {},
        fact('Read as', input),
        isPlainNumber && !text.startsWith(`${value} `) && fact('Value', unit === '1' ? value : `${value} ${unit}`),
      ),
      ...warnings.map(({ code, message }) =>
        element('p', { className: 'warning' }, element('b', {}, code.replaceAll('_', ' ')), ' ', message),
      ),
    ],
    result.steps,
  );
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
