import type { Measure } from './row.js';

const { measure }: { measure: Measure } = await import(`../${process.argv[2]}.ts`);
process.send?.(await measure(), () => process.exit());
