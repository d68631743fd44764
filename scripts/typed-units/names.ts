const RESERVED = new Set(['default', 'in', 'let', 'new', 'one', 'parse', 'unit', 'var']);

const capitalised = (word: string) => word.charAt(0).toUpperCase() + word.slice(1);

/** `inch of mercury (32 °F)` as `inchOfMercury32F`, and `US gallon` as `usGallon`. */
export function identifier(name: string): string {
  const plain = name
    .normalize('NFD')
    .replaceAll('ø', 'o')
    .replace(/[\p{M}']/gu, '');
  const [first = '', ...rest] = plain.split(/[^A-Za-z0-9]+/).filter(Boolean);
  return first.toLowerCase() + rest.map(capitalised).join('');
}

export const typeName = (name: string) => capitalised(identifier(name));

const american = (name: string) => name.replace(/(met|lit)re/g, '$1er');

/** The identifiers of a unit with these names, the US spelling of each before the UK one. */
export function identifiers(names: readonly string[]): string[] {
  const all = names.flatMap((name) => [american(name), name]).map(identifier);
  return [...new Set(all)].filter((name) => /^[a-z]/.test(name) && !RESERVED.has(name));
}
