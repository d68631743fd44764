import type { Field } from '../../src/schema/json-schema.js';
import { button, element } from './dom.js';
import type { Option } from './question.js';

type Control = HTMLInputElement | HTMLSelectElement;

const choicesOf = (field?: Field) => (field?.type === 'boolean' ? ['true', 'false'] : (field?.items ?? field)?.enum);

function controlFor([name, value]: Option, field?: Field): Control {
  const choices = choicesOf(field);
  if (choices) {
    const entries = [...new Set([...choices, value])].map((each) => new Option(each, each, false, each === value));
    return element('select', { name }, ...entries);
  }
  const placeholder = (field?.items ?? field)?.examples?.[0] ?? '';
  const inputMode = field?.type === 'integer' ? 'numeric' : 'text';
  return element('input', { name, value, placeholder, inputMode, spellcheck: false, autocapitalize: 'off' });
}

/** The options of a request, each as a chip that can be edited or removed, and a menu to add one. */
export class OptionEditor {
  readonly #chips = element('div', { className: 'chips' });
  readonly #menu = element('select', { ariaLabel: 'Add an option' }, new Option('Add an option…', ''));

  constructor(
    container: HTMLElement,
    private readonly fields: ReadonlyMap<string, Field>,
    private readonly onChange = () => {},
  ) {
    container.prepend(this.#chips, this.#menu);
    for (const [name, { description = '' }] of [...fields].sort(([a], [b]) => a.localeCompare(b)))
      this.#menu.append(element('option', { title: description }, name));
    this.#chips.addEventListener('input', onChange);
    this.#menu.addEventListener('change', () => this.#add(this.#menu.value));
    // On a closed menu an arrow key would choose the first option, and not let the user look at the rest.
    this.#menu.addEventListener('keydown', (event) => {
      if (!event.key.startsWith('Arrow') || !this.#menu.showPicker) return;
      event.preventDefault();
      this.#menu.showPicker();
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

  #add(name: string): void {
    const field = this.fields.get(name);
    this.#menu.value = '';
    if (field?.type === 'array' || !this.options.some(([other]) => other === name)) {
      this.#chips.append(this.#chip([name, choicesOf(field)?.[0] ?? '']));
    }
    this.focus(name);
    this.onChange();
  }

  #controls(): Control[] {
    return [...this.#chips.querySelectorAll<Control>('input, select')];
  }

  #chip(option: Option): HTMLElement {
    const [name] = option;
    const field = this.fields.get(name);
    const remove = button('×', () => {
      chip.remove();
      this.#menu.focus();
      this.onChange();
    });
    remove.ariaLabel = `Remove ${name}`;
    const label = element('label', { title: field?.description ?? '' }, name, controlFor(option, field));
    const chip = element('span', { className: 'option' }, label, remove);
    return chip;
  }
}
