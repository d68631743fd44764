import type { UnitNameReader } from '../core/output/locale-names.js';

/** A bundle has no files to read, and is left with the names that `Intl` has. */
export const readUnitNames: UnitNameReader = () => undefined;
