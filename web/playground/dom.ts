type Child = Node | string | false | undefined;

/** Builds an element. A string child becomes a text node, so nothing that a user typed is ever read as markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<Omit<HTMLElementTagNameMap[Tag], 'innerHTML' | 'outerHTML'>> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children.filter((child) => child !== false && child !== undefined));
  return node;
}

export function button(label: string, onclick: () => void, className = ''): HTMLButtonElement {
  return element('button', { type: 'button', className, onclick }, label);
}

export function byId<Type extends HTMLElement>(id: string, type: new () => Type): Type {
  const node = document.getElementById(id);
  if (node instanceof type) return node;
  throw new Error(`The page has no ${type.name} with the id ${id}.`);
}

/** Fills `container` with buttons of which one is pressed. */
export function addSwitch<Label extends string>(
  container: HTMLElement,
  labels: readonly Label[],
  first: Label,
  onChoice: (label: Label) => void,
): void {
  const press = (label: Label) => {
    for (const each of container.children) each.setAttribute('aria-pressed', String(each.textContent === label));
  };
  const choose = (label: Label) => {
    press(label);
    onChoice(label);
  };
  container.append(...labels.map((label) => button(label, () => choose(label))));
  press(first);
}
