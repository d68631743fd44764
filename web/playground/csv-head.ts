const HEAD_BYTES = 65_536;
const DELIMITERS = [',', ';', '\t', '|'];

function decode(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder('utf-16le').decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes, { stream: true });
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

function cellsOf(line: string, delimiter: string): string[] {
  const cells = line.match(new RegExp(`(?:"[^"]*"|[^"${delimiter}])+`, 'g')) ?? [];
  return cells.map((cell) => cell.trim().replace(/^"|"$/g, '').replaceAll('""', '"'));
}

export async function firstLines(file: Blob): Promise<string[]> {
  const text = decode(new Uint8Array(await file.slice(0, HEAD_BYTES).arrayBuffer()));
  return text.split(/[\r\n]/).filter((line) => line.trim() !== '');
}

/** The likely names of a file's columns. They are only offered: the service is what reads the file. */
export async function columnNames(file: Blob): Promise<string[]> {
  const header = (await firstLines(file)).find((line) => !/^sep=.$/i.test(line)) ?? '';
  const readings = DELIMITERS.map((delimiter) => cellsOf(header, delimiter));
  return readings.reduce((best, each) => (each.length > best.length ? each : best));
}
