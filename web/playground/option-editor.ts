import { button, byId, element } from './dom.js';
import { isList, OPTIONS, type Option } from './question.js';

type Control = HTMLInputElement | HTMLSelectElement;

function choicesOf(name: string): readonly string[] | undefined {
  const field = OPTIONS.get(name);
  return field?.type === 'boolean' ? ['true', 'false'] : (field?.items ?? field)?.enum;
}

function controlFor([name, value]: Option): Control {
  const choices = choicesOf(name);
  if (choices) {
    const entries = [...new Set([...choices, value])].map(
      (choice) => new Option(choice, choice, false, choice === value),
    );
    return element('select', { name }, ...entries);
  }
  const field = OPTIONS.get(name);
  const placeholder = (field?.items ?? field)?.examples?.[0] ?? '';
  const inputMode = field?.type === 'integer' ? 'numeric' : 'text';
  return element('input', { name, value, placeholder, inputMode, spellcheck: false, autocapitalize: 'off' });
}

/** The options of the question, each as a chip that can be edited or removed, and a menu to add one. */
export class OptionEditor {
  readonly #chips = byId('options', HTMLElement);
  readonly #menu = byId('add-option', HTMLSelectElement);

  constructor(private readonly onChange: () => void) {
    const entries = [...OPTIONS].map(([name, field]) => element('option', { title: field.description ?? '' }, name));
    this.#menu.append(new Option('Add an option…', ''), ...entries);
    this.#chips.addEventListener('input', onChange);
    this.#menu.addEventListener('change', () => {
      const name = this.#menu.value;
      this.#menu.value = '';
      if (isList(name) || !this.options.some(([other]) => other === name)) {
        this.#chips.append(this.#chip([name, choicesOf(name)?.[0] ?? '']));
      }
      this.focus(name);
      onChange();
    });
  }

  get options(): Option[] {
    return this.#controls().map(({ name, value }) => [name, value]);
  }

  set options(options: readonly Option[]) {
    this.#chips.replaceChildren(...options.map((option) => this.#chip(option)));
  }

  focus(name: string, hint?: string): void {
    const control = this.#controls().findLast((each) => each.name === name);
    if (hint) control?.setAttribute('placeholder', hint);
    control?.focus();
  }

  #controls(): Control[] {
    return [...this.#chips.querySelectorAll<Control>('input, select')];
  }

  #chip(option: Option): HTMLElement {
    const [name] = option;
    const remove = button('×', () => {
      chip.remove();
      this.#menu.focus();
      this.onChange();
    });
    remove.ariaLabel = `Remove ${name}`;
    const label = element('label', { title: OPTIONS.get(name)?.description ?? '' }, name, controlFor(option));
    const chip = element('span', { className: 'option' }, label, remove);
    return chip;
  }
}
