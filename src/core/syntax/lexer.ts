import { EtalonError } from '../base/errors.js';
import { LIMITS } from '../base/limits.js';
import { newList } from '../base/new-list.js';
import { spend } from '../base/work.js';
import { CURRENCY_SIGN, labelPriceYears, withoutRestatedSigns } from './beside-currency.js';
import { plainCharacters, strayCharacter } from './characters.js';
import { readAughts, readComponentCode, readDuration, readFlatPower, warnOfPack } from './codes.js';
import { fillerAfterNumber, isFiller } from './fillers.js';
import { bracedLabelAt, type FoundName, labelAt, OPENS_FORMULA } from './label-tokens.js';
import { oneAt, readNumberWords, readPartAfterUnit, withFollowingWords } from './number-words.js';
import {
  fromSuperscript,
  matchAt,
  type Numeral,
  readNumeral,
  STARTS_NUMERAL,
  SUPERSCRIPT_INTEGER,
  textAt,
} from './numerals.js';
import {
  OPERATOR,
  OPERATOR_PHRASE,
  OPERATOR_WORDS,
  POWER_WORDS,
  phraseToken,
  STANDARD_OPERATORS,
} from './operators.js';
import { Token } from './token.js';
import type { TextKind, Vocabulary } from './vocabulary.js';
import { joinsWords, nameEnd, PLAIN_NAME, WORD } from './words.js';

const BRACKET_FOLLOWS = / *\(/y;
const FACTOR_FOLLOWS = / *[\d(.\p{Sc}¼-¾]| -\d/uy;
const ARTICLE = /(an?) +(\p{L}+)(?![\d^²³(])/iuy;
/** The ampere of `10 A min` and the year of `2 a mol-1`. The A of `10 MILES A DAY` is an article. */
const NO_ARTICLE = /A +(?:\p{Ll}|\p{Lu}{2}\p{Ll})|[aA] +\p{L}+(?:⁻|\^?-\d)/uy;
/** Spares most names the tests for what else a word can be. */
const MAY_BE_SPECIAL = /[PR]T?\d|[xX]|[aA][nN]? |to the |[defhmnoqstzDEFHMNOQSTZ][a-zA-Z]{2}/y;

export function checkLength(text: string): void {
  if (text.length > LIMITS.textLength) {
    throw new EtalonError(
      'LIMIT_EXCEEDED',
      `The text has ${text.length} characters, and at most ${LIMITS.textLength} are read. Shorten it.`,
    );
  }
}

export function tokenize(source: string, kind: TextKind, vocabulary: Vocabulary): Token[] {
  checkLength(source);
  spend(2 * source.length);
  const text = plainCharacters(source);
  const tokens = new Lexer(vocabulary.language?.inUsualOrder(text) ?? text, kind, vocabulary).run();
  if (kind === 'unit' && tokens.length > 2) labelPriceYears(tokens, vocabulary);
  return CURRENCY_SIGN.test(text) ? withoutRestatedSigns(tokens, vocabulary) : tokens;
}

class Lexer {
  private readonly tokens = newList<Token>();
  /** For each open bracket, whether it holds a function's arguments. */
  private readonly brackets: boolean[] = newList();
  private position = 0;
  private spaced = false;

  constructor(
    private text: string,
    private readonly kind: TextKind,
    private readonly vocabulary: Vocabulary,
  ) {}

  run(): Token[] {
    while (this.position < this.text.length) {
      if (!this.token(this.text.charAt(this.position))) throw strayCharacter(this.text, this.position);
    }
    this.push('end', '', this.position);
    return this.tokens;
  }

  private get last(): Token | undefined {
    return this.tokens.at(-1);
  }

  private token(first: string): boolean {
    if (first === ' ') return this.partAfterUnit() || this.skip();
    if (first === '{' && this.name(bracedLabelAt(this.text, this.position, this.vocabulary))) return true;
    if (first === '(' && this.bracketedFormula()) return true;
    if (first === '#' && this.text[this.position + 1] === '/') return this.push('name', 'count', this.position + 1);
    if (this.vocabulary.language && this.foreignWord()) return true;
    if (first === '-' && this.joinsAfterExponent()) return this.skip();
    if (first >= 'a' ? first <= 'z' : first >= 'A' && first <= 'Z')
      return this.plainName() || this.specialWord(first) || this.word();
    if (first >= '0' && first <= '9') return this.code(readComponentCode) || this.number();
    if (first < '0' && first !== '.' && first !== ',' && this.operator()) return true;
    if (textAt(STARTS_NUMERAL, this.text, this.position) && this.number()) return true;
    return this.operator() || this.superscript() || this.word();
  }

  private bracketedFormula(): boolean {
    const { text, position, tokens, vocabulary } = this;
    return !!matchAt(OPENS_FORMULA, text, position) && this.name(labelAt(text, position, '(', tokens, vocabulary));
  }

  private foreignWord(): boolean {
    const { text, kind, position: start, last, spaced, vocabulary } = this;
    const word = vocabulary.language?.tokensAt({ text, kind, start, last, spaced }, vocabulary);
    if (!word) return false;
    this.tokens.push(...word.tokens);
    this.position = word.end;
    this.spaced = word.end > (this.last?.end ?? 0);
    return true;
  }

  private skip(): true {
    this.position++;
    this.spaced = true;
    return true;
  }

  private push(type: Token['type'], text: string, end: number, numeral?: Numeral): true {
    this.tokens.push(new Token(type, text, this.position, end, this.spaced, numeral));
    this.position = end;
    this.spaced = false;
    return true;
  }

  private number(): boolean {
    const { text, position, tokens, last } = this;
    const commas = this.brackets.at(-1) !== true;
    const followsOperand = last?.endsOperand === true && !this.spaced;
    if (text[position] === ',' && (!commas || followsOperand)) return false;
    if (text[position] === '.' && followsOperand && this.vocabulary.classify(last.text) !== 'currency') return false;
    const isExponent = last?.text === '^' || (last?.text === '-' && tokens.at(-2)?.text === '^');
    const rules = { decimalMark: this.vocabulary.decimalMark, commas, spaces: !isExponent };
    const mayBeGauge = text[position + 1] === '0' || text[position + 1] === '/' || text[position + 2] === '/';
    const mayBePower = last ? last.is('*') && tokens.at(-2)?.type !== 'name' : this.kind === 'unit';
    const numeral =
      (mayBeGauge && readAughts(text, position, this.vocabulary)) ||
      (mayBePower && readFlatPower(text, position, this.kind, this.vocabulary)) ||
      readNumeral(text, position, rules);
    return isExponent
      ? this.push('number', text.slice(position, numeral.end), numeral.end, numeral)
      : this.amount(numeral);
  }

  private amount(digits: Numeral): true {
    const { text, vocabulary, last } = this;
    // As in $5M, $-5M and $5-10M.
    const sign = this.tokens.at(!last?.is('-') ? -1 : this.tokens.at(-2)?.type === 'number' ? -3 : -2);
    const followsCurrency = sign?.type === 'name' && vocabulary.classify(sign.text) === 'currency';
    const numeral = this.kind === 'unit' ? digits : withFollowingWords(text, digits, followsCurrency, vocabulary);
    const typed = text.slice(this.position, numeral.end);
    if (typed[1] === ' ') warnOfPack(text, this.position, vocabulary);
    this.push('number', typed, numeral.end, numeral);
    for (let left = fillerAfterNumber(text, numeral.end, !!last?.is('/'), vocabulary); left > 0; left--) this.skip();
    return true;
  }

  private code(read: typeof readComponentCode): boolean {
    const { last } = this;
    const opensOperand = this.kind !== 'unit' && last?.endsOperand !== true && last?.text !== '^';
    const parts = opensOperand ? read(this.text, this.position, this.vocabulary) : undefined;
    for (const { numeral, unit } of parts ?? []) {
      this.push('number', numeral.plain, numeral.end, numeral);
      this.push('name', unit, numeral.end);
    }
    return parts !== undefined;
  }

  private partAfterUnit(): boolean {
    const { text, position, last } = this;
    const part = text.startsWith('and ', position + 1) && last?.type === 'name' && readPartAfterUnit(text, position);
    if (!part || this.kind === 'unit' || /^ (?!to |in |into |as )\p{L}/u.test(text.slice(part.end))) return false;
    return this.push('operator', '+', position) && this.amount(part) && this.push('name', last.text, part.end);
  }

  /** What starts with a letter and is no name: a code, a number in words, an article, a phrase, or x for "times". */
  private specialWord(first: string): boolean {
    const { text, position, vocabulary } = this;
    if (!textAt(MAY_BE_SPECIAL, text, position)) return false;
    if (first === 'P' || first === 'R') return this.code(first === 'P' ? readDuration : readComponentCode);
    if (first === 'x' || first === 'X') return this.isTimes(first) && this.push('operator', '*', position + 1);
    const phrase = matchAt(OPERATOR_PHRASE, text, position);
    if (phrase) return this.push(...phraseToken(phrase), position + phrase[0].length);
    const opensOperand =
      this.last?.type !== 'number' &&
      !this.last?.is(')') &&
      (this.kind !== 'unit' || this.last?.text === '^' || this.last?.text === '-');
    const words = opensOperand ? readNumberWords(text, position, vocabulary) : undefined;
    if (words && !(this.last?.type === 'name' && /^an? /i.test(text.slice(position, words.end))))
      return this.amount(words);
    return this.article();
  }

  /** "A mile" is one, and "miles an hour" divides. `a` is otherwise the year. */
  private article(): boolean {
    const { text, position, vocabulary, last } = this;
    const [, article, next = ''] = matchAt(ARTICLE, text, position) ?? [];
    if (!article || vocabulary.classify(article) === 'variable' || OPERATOR_WORDS.has(next.toLowerCase())) return false;
    const end = position + article.length;
    const converts = last?.text === 'in' && this.tokens.at(-2)?.type === 'name';
    if (last?.endsOperand && !converts)
      return next.length > 2 && !matchAt(NO_ARTICLE, text, position) && this.push('operator', '/', end + 1);
    return this.kind !== 'unit' && article !== 'A' && !last?.is('/') && next !== 'in' && this.amount(oneAt(end));
  }

  /** An undefined `x` between operands multiplies; elsewhere it is a variable that was never defined. */
  private isTimes(letter: string): boolean {
    const follows = textAt(FACTOR_FOLLOWS, this.text, this.position + 1);
    const isPlaced = this.last ? this.last.endsOperand : this.kind === 'unit';
    return (
      follows !== undefined &&
      isPlaced &&
      !this.vocabulary.isExact(letter) &&
      !this.vocabulary.isExact(textAt(WORD, this.text, this.position) ?? '')
    );
  }

  private superscript(): boolean {
    const digits = textAt(SUPERSCRIPT_INTEGER, this.text, this.position);
    return !!digits && this.push('superscript', fromSuperscript(digits), this.position + digits.length);
  }

  private operator(): boolean {
    const typed = textAt(OPERATOR, this.text, this.position);
    if (typed === undefined) return false;
    if (typed === '(') this.brackets.push(this.last?.type === 'function');
    if (typed === ')') this.brackets.pop();
    return this.push('operator', STANDARD_OPERATORS.get(typed) ?? typed, this.position + typed.length);
  }

  /** Spares most units the tests of `specialWord` and `word`. Any other word may be a label, and so is left to those. */
  private plainName(): boolean {
    const { text, position, last } = this;
    const word = last?.endsOperand && last.type !== 'number' ? undefined : textAt(PLAIN_NAME, text, position);
    const mayFollowUnit = last?.type === 'number' && !last.spaced && this.tokens.length > 1;
    return (
      !!word && !this.vocabulary.mayBeLabel(word, mayFollowUnit) && this.push('name', word, position + word.length)
    );
  }

  private word(): boolean {
    const { text, position, vocabulary, last } = this;
    const isRaised = last?.type === 'name' && POWER_WORDS.has(last.text.toLowerCase());
    const isDivisor = (isRaised ? this.tokens.at(-2) : last)?.is('/') === true;
    const end = nameEnd(text, position, { isRaised, isDivisor, inUnit: this.kind === 'unit' }, vocabulary);
    if (end === undefined) return false;
    const word = text.slice(position, end);
    if (this.name(labelAt(text, position, word, this.tokens, vocabulary))) return true;
    if (word >= '㎟' && word <= '㎦' && this.squaredSign(word)) return true;
    if (word.includes('_') && joinsWords(word, vocabulary)) {
      this.text = text.slice(0, position) + word.replaceAll('_', ' ') + text.slice(end);
      return true;
    }
    const operator = OPERATOR_WORDS.get(word.toLowerCase());
    const following = text.charAt(end);
    const mayOpen = following === '(' || (following === ' ' && text.charAt(end + 1) <= '(');
    const bracket = mayOpen ? textAt(BRACKET_FOLLOWS, text, end) : undefined;
    if (bracket && this.isCall(word, bracket === '(', operator !== undefined)) return this.push('function', word, end);
    if (operator && !vocabulary.isExact(word)) this.push('operator', operator, end);
    else this.push('name', word === "''" ? '"' : word === '′′' ? '″' : word, end);
    if (isFiller(text, end, word, vocabulary) && (following !== ',' || this.brackets.length === 0)) this.skip();
    return true;
  }

  private name(found: FoundName | undefined): boolean {
    return found !== undefined && this.push('name', found.text, found.end);
  }

  /** East Asian text has single characters for a unit with its power, as ㎡. */
  private squaredSign(word: string): boolean {
    const [, name, power] = /^(\p{L}+)(\d)$/u.exec(word.normalize('NFKC')) ?? [];
    if (!name || !power) return false;
    this.push('name', name, this.position + 1);
    return this.push('superscript', power, this.position);
  }

  /** `min` and `sec` are units where a unit can stand: after a number, or glued to a slash. */
  private isCall(word: string, touchesBracket: boolean, isOperator: boolean): boolean {
    const { last, vocabulary } = this;
    if (isOperator && (last?.endsOperand || !vocabulary.isFunction(word))) return false;
    const type = vocabulary.classify(word);
    if (!vocabulary.isFunction(word)) return touchesBracket && !type;
    const opensOperand = this.kind === 'formula' && last?.endsOperand !== true && (this.spaced || !last?.is('/'));
    return touchesBracket || !type || (type === 'unit' && opensOperand);
  }

  /** After the exponent of `m2-K` a hyphen joins as it does after the name. */
  private joinsAfterExponent(): boolean {
    const [exponent, name] = [this.tokens.at(-1), this.tokens.at(this.tokens.at(-2)?.text === '^' ? -3 : -2)];
    const isExponent =
      (exponent?.type === 'number' || exponent?.type === 'superscript') && !exponent.spaced && !this.spaced;
    return isExponent && name?.type === 'name' && isFiller(this.text, this.position, name.text, this.vocabulary);
  }
}
