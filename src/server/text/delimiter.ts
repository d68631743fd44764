/** In order of preference: commas also turn up inside numbers and prose, so they win no tie. */
export const DELIMITERS = ['\t', ';', '|', ','] as const;
const SAMPLE_LENGTH = 16_384;
const SAMPLE_ROWS = 50;

export type Delimiter = (typeof DELIMITERS)[number];

/** The delimiter that Excel's `sep=` line names, or else the one that cuts most rows into equally many cells. */
export function sniffDelimiter(text: string): Delimiter {
  const declared = /^"?sep=(.)/i.exec(text)?.[1];
  const rows = text
    .slice(0, SAMPLE_LENGTH)
    .replaceAll(/"[^"]*"/g, '')
    .split(/[\r\n]+/, SAMPLE_ROWS);
  let best: { delimiter: Delimiter; rows: number } = { delimiter: ',', rows: 0 };
  for (const delimiter of DELIMITERS) {
    if (delimiter === declared) return delimiter;
    const agreeing = rowsAgreeing(rows, delimiter);
    if (agreeing > best.rows) best = { delimiter, rows: agreeing };
  }
  return best.delimiter;
}

function rowsAgreeing(rows: readonly string[], delimiter: Delimiter): number {
  const rowsByWidth = new Map<number, number>();
  for (const row of rows) {
    const width = row.split(delimiter).length;
    if (width > 1) rowsByWidth.set(width, (rowsByWidth.get(width) ?? 0) + 1);
  }
  return Math.max(0, ...rowsByWidth.values());
}
