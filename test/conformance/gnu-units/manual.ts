import { readFileSync } from 'node:fs';

const PATH = new URL('../../../docs/catalogue.md', import.meta.url);

/** The page, without the spaces that align its tables. */
export const MANUAL = readFileSync(PATH, 'utf8').replace(/ +/g, ' ');

/** The rows of the table under a heading: the symbols in the first column, and the other cells. */
export function tableUnder(heading) {
  const section = MANUAL.split(/^#+ /m).find((part) => part.startsWith(`${heading}\n`));
  return section
    .split('\n')
    .filter((line) => line.startsWith('| `'))
    .map((line) => {
      const [units, ...cells] = line.slice(2, -2).split(' | ');
      return { symbols: [...units.matchAll(/`(.+?)`/g)].map(([, symbol]) => symbol), cells };
    });
}
