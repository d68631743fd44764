import { setImmediate as nextTurn } from 'node:timers/promises';
import { either, quote } from '../../core/base/errors.js';
import type { ReadingSettings } from '../../schema/config-outside.js';
import { decodeText } from '../text/encoding.js';
import { excerptOf, isErrorReply, isWebPage } from './excerpt.js';
import { RateFileError, type RateFormat, refuse } from './format.js';
import { CSV_FORMATS, JSON_FORMATS, XML_FORMATS } from './formats/index.js';
import { namedColumns } from './formats/named-columns.js';
import { ParsedRates } from './parsed-rates.js';

const ENTRIES_A_TURN = 4096;
const MOST_TITLES = 1000;
/** A comment or a code fence above JSON is a fault, but one to report as JSON's. */
const JSON_OPENING = /^(?:(?:\/[/*]|```)[^\n]*\n)*\s*(?:\{|\[\s*(?:[{\]]|$))/;
const KNOWN_FORMATS =
  'Use a CSV headed "date,base,quote,rate" or "Date,USD,JPY,…", a format that docs/rate-files.md lists, ' +
  'or set columns for any other CSV with a day in each row';

const isZip = (bytes: Buffer) => bytes.length >= 4 && bytes.toString('latin1', 0, 2) === 'PK' && bytes.readUInt8(2) < 8;

/** Reads rates in whichever format the content shows. Throws a RateFileError with every fault. */
export async function readRates(bytes: Buffer, settings: ReadingSettings = {}): Promise<ParsedRates> {
  const text = decodeText(isZip(bytes) ? await (await import('./zip.js')).unzip(bytes) : bytes);
  const parsed = new ParsedRates(settings);
  try {
    await fillFromText(parsed, text, settings);
  } catch (error) {
    noteFaults(parsed, error);
  }
  parsed.finish();
  return parsed;
}

/** Each parser is loaded when it is first needed, which spares a command's start. */
async function fillFromText(parsed: ParsedRates, text: string, settings: ReadingSettings): Promise<void> {
  const opening = text.trimStart().slice(0, 1024);
  if (opening === '') refuse('The content is empty');
  if (isWebPage(opening)) refuse('The content is a web page, not rates');
  if (isErrorReply(text)) refuse(`The provider answered with an error: ${excerptOf(text)}`);
  const from = async <Item>(items: AsyncIterable<Item>, formats: readonly RateFormat<Item>[]) => {
    if (await fill(parsed, items, formats, settings)) return;
    const labels = settings.columns?.map(({ label }) => quote(label));
    if (labels)
      refuse(`No CSV header has ${either(labels)}, which columns names. The content reads ${excerptOf(text)}`);
    refuse(`No known format of rates: the content reads ${excerptOf(text)}. ${KNOWN_FORMATS}`);
  };
  if (!settings.columns) {
    if (opening.startsWith('<')) return from((await import('./syntax/xml.js')).xmlElements(text), XML_FORMATS);
    if (JSON_OPENING.test(opening)) return from((await import('./syntax/json.js')).jsonRecords(text), JSON_FORMATS);
  }
  return from((await import('./syntax/csv.js')).csvRows(text), settings.columns ? [namedColumns] : CSV_FORMATS);
}

/** Returns whether one of the formats applied. */
async function fill<Item>(
  parsed: ParsedRates,
  items: AsyncIterable<Item>,
  formats: readonly RateFormat<Item>[],
  settings: ReadingSettings,
): Promise<boolean> {
  let read: ReturnType<RateFormat<Item>['recognise']>;
  let count = 0;
  const above: Item[] = [];
  for await (const item of items) {
    // Whatever comes before a known opening is a title or an envelope.
    for (const format of formats) read ??= format.recognise(item, settings, above);
    if (!read && above.length < MOST_TITLES) above.push(item);
    try {
      for (const entry of read?.(item) ?? []) {
        parsed.add(entry);
        if (++count % ENTRIES_A_TURN === 0) await nextTurn();
      }
    } catch (error) {
      noteFaults(parsed, error);
    }
    if (parsed.hopeless) break;
  }
  read?.finish?.();
  return read !== undefined;
}

function noteFaults(parsed: ParsedRates, error: unknown): void {
  if (!(error instanceof RateFileError)) throw error;
  for (const { line, message } of error.faults) parsed.report(line, message);
}
