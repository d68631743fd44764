const IS_BARE = /^[!-&(-<>-~][ -~]*[!-~]$|^\w?$/;

/** Drops invisible characters, and the `="…"` and `'…` that make a spreadsheet keep a cell as text. */
export function bareCell(cell: string): string {
  return IS_BARE.test(cell) ? cell : cell.replace(/^="(.*)"$|^'|[\u200b\ufeff]/g, '$1').trim();
}
