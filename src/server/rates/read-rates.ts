import { setImmediate as nextTurn } from 'node:timers/promises';
import type { ReadingSettings } from '../../schema/config.js';
import { decodeText } from '../text/encoding.js';
import { RateFileError, type RateFormat, refuse } from './format.js';
import { ecbCsv } from './formats/ecb-csv.js';
import { ecbXml } from './formats/ecb-xml.js';
import { fixer } from './formats/fixer.js';
import { frankfurter1 } from './formats/frankfurter-1.js';
import { frankfurter2 } from './formats/frankfurter-2.js';
import { openExchangeRates } from './formats/open-exchange-rates.js';
import { plainCsv } from './formats/plain-csv.js';
import { RateSheet } from './sheet.js';
import { csvRows } from './syntax/csv.js';
import { jsonRecords } from './syntax/json.js';
import { xmlElements } from './syntax/xml.js';
import { isZip, unzip } from './zip.js';

const CSV_FORMATS = [plainCsv, ecbCsv];
const XML_FORMATS = [ecbXml];
const JSON_FORMATS = [fixer, openExchangeRates, frankfurter1, frankfurter2];

const ENTRIES_A_TURN = 4096;
const WEB_PAGE = /<(?:!doctype\s+html|html|head|body)[\s>]/i;
/** A comment or a code fence above JSON is a fault, but one to report as JSON's. */
const JSON_OPENING = /^(?:(?:\/[/*]|```)[^\n]*\n)*\s*(?:\{|\[\s*(?:[{\]]|$))/;
const UNKNOWN_FORMAT =
  'No known format of rates: expected a CSV headed "date,base,quote,rate" or "Date,USD,JPY,…", ' +
  "the ECB's XML, or JSON from Frankfurter, Fixer or Open Exchange Rates";

/** Reads rates in whichever format the content shows. Throws a RateFileError with every fault. */
export async function readRates(bytes: Buffer, settings: ReadingSettings = {}): Promise<RateSheet> {
  const text = decodeText(isZip(bytes) ? await unzip(bytes) : bytes);
  const sheet = new RateSheet(settings);
  try {
    await fillFromText(sheet, text);
  } catch (error) {
    noteFaults(sheet, error);
  }
  sheet.finish();
  return sheet;
}

function fillFromText(sheet: RateSheet, text: string): Promise<void> {
  const opening = text.trimStart().slice(0, 1024);
  if (opening === '') refuse('The content is empty');
  if (WEB_PAGE.test(opening)) refuse('The content is a web page, not rates');
  if (opening.startsWith('<')) return fill(sheet, xmlElements(text), XML_FORMATS);
  if (JSON_OPENING.test(opening)) return fill(sheet, jsonRecords(text), JSON_FORMATS);
  return fill(sheet, csvRows(text), CSV_FORMATS);
}

async function fill<Item>(sheet: RateSheet, items: AsyncIterable<Item>, formats: readonly RateFormat<Item>[]) {
  let read: ReturnType<RateFormat<Item>['recognise']>;
  let count = 0;
  for await (const item of items) {
    // Whatever comes before a known opening is a title or an envelope.
    for (const format of formats) read ??= format.recognise(item);
    try {
      for (const entry of read?.(item) ?? []) {
        sheet.add(entry);
        if (++count % ENTRIES_A_TURN === 0) await nextTurn();
      }
    } catch (error) {
      noteFaults(sheet, error);
    }
    if (sheet.hopeless) return;
  }
  if (!read) refuse(UNKNOWN_FORMAT);
}

function noteFaults(sheet: RateSheet, error: unknown): void {
  if (!(error instanceof RateFileError)) throw error;
  for (const { line, message } of error.faults) sheet.report(line, message);
}
