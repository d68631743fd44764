// `etalon/trade-codes`. Outside a browser bundle the codes are always there, and this changes nothing.
import { isCurrentCode } from '../core/catalog/unece/rows.js';
import { opcuaNotation, uneceNotation } from '../core/notations/unece/notations.js';
import { codeOf } from '../core/notations/unece/write.js';
import { includeTradeCodes } from './trade-codes.js';

includeTradeCodes({ isCurrentCode, uneceNotation, opcuaNotation, codeOf });
