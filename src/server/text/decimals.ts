export type DecimalMark = 'point' | 'comma';

/** A number's digits under each decimal mark, written with a point and no grouping. */
export type DecimalReadings = Readonly<Record<DecimalMark, string | undefined>>;

const CLEARLY_POINT = /^\d+\.(?:\d\d?|\d{4,})$/;
// Groups are of three digits, or of two before the last as in India, and one mark parts them all.
const WITH_POINT = /^[+-]?(?:\d*|[1-9]\d{0,2}([,' _])(?:\d{2,3}\1)*\d{3})(?:\.\d*)?(?:e[+-]?\d+)?$/i;
const WITH_COMMA = /^[+-]?(?:\d*|[1-9]\d{0,2}([.' _])(?:\d{2,3}\1)*\d{3})(?:,\d*)?(?:e[+-]?\d+)?$/i;

/** `1.5` and `1.234,5` have one reading, `15` has the same one twice, and `1,234` has two. */
export function decimalReadings(text: string): DecimalReadings {
  if (CLEARLY_POINT.test(text)) return { point: text, comma: undefined };
  const plain = text.normalize('NFKC').replace('−', '-').replaceAll('’', "'");
  if (!/^[+-]?[.,]?\d/.test(plain)) return { point: undefined, comma: undefined };
  return {
    point: WITH_POINT.test(plain) ? plain.replace(/[,' _]/g, '') : undefined,
    comma: WITH_COMMA.test(plain) ? plain.replace(/[.' _]/g, '').replace(',', '.') : undefined,
  };
}
