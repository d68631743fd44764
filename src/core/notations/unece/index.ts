// A browser bundle has src/browser/trade-codes.ts in place of this file.
export { opcuaNotation, uneceNotation } from './notations.js';
export { codeOf } from './write.js';
