import { writeFileSync } from 'node:fs';
import { GENERATED_FILES } from './generated-files.js';

for (const [path, contents] of Object.entries(GENERATED_FILES)) {
  writeFileSync(new URL(`../${path}`, import.meta.url), await contents());
}
