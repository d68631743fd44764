import type { ConstantDeclaration } from '../declaration.js';

const ABBREVIATIONS = new Map([
  ['mag', 'magnetic'],
  ['gyromag', 'gyromagnetic'],
  ['mom', 'moment'],
]);

/** A constant whose value is given: measured, or fixed by definition. It also answers to its name spelled out. */
export function given(name: string, definition: string, ...aliases: string[]): ConstantDeclaration {
  const spelledOut = name.replace(/[^_]+/g, (word) => ABBREVIATIONS.get(word) ?? word);
  return { name, definition, aliases: spelledOut === name ? aliases : [spelledOut, ...aliases], source: 'CODATA 2022' };
}

/** An exact constant that follows from others, and is shown in `unit`. */
export function derived(name: string, formula: string, unit: string, ...aliases: string[]): ConstantDeclaration {
  return { ...given(name, formula, ...aliases), unit };
}
