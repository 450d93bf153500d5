import { isPlainObject } from '../../../../expressions/values/index.ts';
import { AmbiguousFileError, checkOption, FileError } from '../../common/errors.ts';
import { quoted } from '../../common/messages.ts';
import { STAGE_ENDS, type Job, type RawTable } from '../core/job.ts';
import { decodeText } from '../text/decode.ts';
import { findTables, type FoundTable } from './find-tables.ts';
import { JsonText, type Cuts } from './json-text.ts';
import { readShape, RowCollector } from './read-shape.ts';

const DECODED = 0.1;
const SCANNED = 0.2;
const MAX_LISTED_MEMBERS = 20;

/** The table that the option names, or else the only one. Asks if there are several. */
function chooseTable(tables: FoundTable[], job: Job): FoundTable {
  const sheets = tables.map(({ name }) => name);
  checkOption('sheet', job.options.sheet, sheets);
  const major = tables.filter(({ isMinor }) => !isMinor);
  if (job.options.sheet === undefined && major.length > 1) {
    const choices = major.map(({ name }) => ({ value: name, label: name }));
    throw new AmbiguousFileError('The file can be read as several tables.', 'sheet', choices);
  }
  const chosen = tables.find(({ name }) => name === job.options.sheet) ?? major[0] ?? tables[0];
  job.detected.sheet = chosen.name;
  job.detected.sheets = sheets;
  if (chosen.leftOut.length > 0) {
    const listed = chosen.leftOut.slice(0, MAX_LISTED_MEMBERS).map(quoted).join(', ');
    job.warn('skipped', `The rows are those of "${chosen.name}". Left out: ${listed}.`);
  }
  return chosen;
}

/** Reads the table inside an object. An object that holds none is itself the one row. */
async function readObject(json: JsonText, cuts: Cuts, job: Job): Promise<RawTable> {
  const tables = await findTables(json, cuts);
  job.progress.startStage(STAGE_ENDS.parse);
  if (tables.length > 0) return readShape(json, chooseTable(tables, job).shape, job);
  return readShape(json, { kind: 'rows', cuts: [cuts[0] - 1, json.text.length] }, job);
}

/** Reads values that follow one another: JSON Lines, or the indented objects that jq prints. */
async function readSequence(json: JsonText, isOnePerLine: boolean, job: Job): Promise<RawTable> {
  const rows = new RowCollector(job);
  const addValue = (value: unknown, text: string): void => {
    const isPage = Array.isArray(value) && value.length > 0 && value.every(isPlainObject);
    for (const row of isPage ? value : [value]) rows.add(row, text);
  };
  job.detected.format = 'jsonl';
  if (isOnePerLine) {
    const lines = await json.cutAtLines();
    job.progress.startStage(STAGE_ENDS.parse);
    await json.forEachItem(lines, addValue);
    return rows.finish();
  }
  job.progress.startStage(STAGE_ENDS.parse);
  let start = json.skipSpaces(0);
  while (start >= 0) {
    if (!'[{'.includes(json.text[start]))
      throw json.malformed(start, 'there is more text after the last bracket.');
    const cuts = await json.cutAtCommas(start);
    const end = cuts[cuts.length - 1] + 1;
    addValue(json.parse(start, end), json.text.slice(start, end));
    await job.progress.checkpoint(end / json.text.length);
    start = json.skipSpaces(end);
  }
  return rows.finish();
}

/** Reads JSON and JSON Lines. */
export async function readJson(bytes: Uint8Array, job: Job): Promise<RawTable> {
  job.progress.startStage(DECODED);
  let text = '';
  for await (const piece of decodeText(bytes, job)) text += piece;
  job.progress.startStage(SCANNED);
  const json = new JsonText(text, job.progress);
  const open = json.skipSpaces(0);
  if (open < 0) throw new FileError('empty', 'The file is empty.');
  const isNamedLines = job.detected.format === 'jsonl';
  if (!'[{'.includes(text[open])) {
    if (isNamedLines) return readSequence(json, true, job);
    const found = quoted(text.slice(open, open + 20));
    throw json.malformed(open, `it starts with ${found}, not with an array or an object.`);
  }

  const cuts = await json.cutAtCommas(open);
  const close = cuts[cuts.length - 1];
  const next = json.skipSpaces(close + 1);
  const isOneLine = !/[\r\n]/.test(text.slice(open, close));
  if (next >= 0) return readSequence(json, isOneLine && /[\r\n]/.test(text.slice(close, next)), job);
  const isListOfObjects = text[open] === '[' && text[json.skipSpaces(open + 1)] === '{';
  if (isNamedLines && isOneLine && !isListOfObjects) return readSequence(json, true, job);
  job.detected.format = 'json';
  if (text[open] === '{') return readObject(json, cuts, job);
  job.progress.startStage(STAGE_ENDS.parse);
  return readShape(json, { kind: 'rows', cuts }, job);
}
