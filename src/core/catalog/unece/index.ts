// A browser bundle has src/browser/trade-codes.ts in place of this file.
export { isCurrentCode } from './rows.js';
