import { showNothing, showRefusal, showResult, showWaiting } from './answer.js';
import { evaluate, isRefusal, setApiKey } from './api.js';
import { addAutocomplete } from './autocomplete.js';
import { copyOnClick } from './clipboard.js';
import { createCodePanel } from './code-panel.js';
import { byId } from './dom.js';
import { addExamples, FIRST_EXAMPLE } from './examples.js';
import { createHistory } from './history.js';
import { Latest, pause } from './latest.js';
import { OptionEditor } from './option-editor.js';
import { fromFragment, OPTIONS, type Question, toFragment } from './question.js';
import type { Fix } from './suggestions.js';
import { addTablePanel } from './table-panel.js';
import { createUnderline } from './underline.js';

/** In milliseconds. Half-typed input is mostly wrong, so a refusal waits longer for the next key than a result does. */
const TYPING = { beforeAsking: 60, beforeRefusing: 350 };
const AT_ONCE = { beforeAsking: 0, beforeRefusing: 0 };

const input = byId('expression', HTMLInputElement);
const keyForm = byId('key-form', HTMLFormElement);
const editor = new OptionEditor(byId('options', HTMLElement), OPTIONS, () => answer(TYPING));
const current = (): Question => ({ expression: input.value, options: editor.options });
const underline = createUnderline(input);
const showHistory = createHistory();
const refreshCode = createCodePanel(current);
const asking = new Latest();

function answer({ beforeAsking, beforeRefusing } = AT_ONCE): void {
  const question = current();
  underline();
  refreshCode();
  showWaiting();
  asking.run(async (signal) => {
    await pause(beforeAsking, signal);
    history.replaceState(null, '', toFragment(question));
    if (question.expression.trim() === '') {
      showHistory();
      return showNothing();
    }
    const reply = await evaluate(question, signal);
    keyForm.hidden = !isRefusal(reply) || reply.status !== 401;
    if (!isRefusal(reply)) {
      showHistory(reply);
      return showResult(reply);
    }
    await pause(beforeRefusing, signal);
    showHistory();
    underline(reply);
    showRefusal(question, reply, applyFix);
  });
}

function ask({ expression, options }: Question): void {
  input.value = expression;
  editor.options = options;
  answer();
}

function applyFix({ question, blank }: Fix): void {
  ask(question);
  if (blank) editor.focus(blank.name, blank.hint);
  else input.focus();
}

const askFromLink = () => ask(fromFragment(location.hash) ?? FIRST_EXAMPLE);

input.addEventListener('input', () => answer(TYPING));
input.addEventListener('keydown', ({ key }) => key === 'Enter' && answer());
keyForm.addEventListener('submit', (event) => {
  event.preventDefault();
  setApiKey(byId('key', HTMLInputElement).value.trim());
  answer();
});
addEventListener('hashchange', askFromLink);
addAutocomplete(input, answer);
addExamples((example) => {
  ask(example);
  input.scrollIntoView({ block: 'nearest' });
});
addTablePanel();
copyOnClick(byId('share', HTMLButtonElement), () => new URL(toFragment(current()), location.href).href);

askFromLink();
// On a touch screen the keyboard would hide the answer.
if (matchMedia('(pointer: fine)').matches) input.focus();
