import { vi } from 'vitest';
import { main } from '../../../src/server/cli/main.js';

/** Runs a command line in process. Words in double quotes are one argument, as in a shell. */
export async function etalon(line) {
  const args = (line.match(/"[^"]*"|\S+/g) ?? []).map((word) => word.replace(/^"(.*)"$/s, '$1'));
  const spies = ['log', 'error'].map((method) => vi.spyOn(console, method).mockImplementation(() => {}));
  try {
    const code = await main(args);
    const [stdout, stderr] = spies.map(({ mock }) => mock.calls.join('\n'));
    return { code, stdout, stderr };
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}
