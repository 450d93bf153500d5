import { errorText } from '../../../expressions/values/index.ts';
import { AmbiguousFileError, checkOption, FileError, quoted } from '../errors.ts';
import { decodeText } from './encoding.ts';
import { PARSED, type Job, type RawTable } from './job.ts';
import { Records } from './records.ts';
import { Sheet } from './sheet.ts';

/** The rows of a file as pieces of its text: row `n` lies between the offsets `cuts[n]` and `cuts[n + 1]`. */
type Cuts = number[];

const STRING = '"[^"\\\\]*(?:\\\\.[^"\\\\]*)*"';
const MEMBER = new RegExp(`\\s*(${STRING})\\s*:\\s*(\\[\\s*[[{\\]])?`, 'y');
const UNUSUAL_NUMBER = new RegExp(
  `${STRING}|(?<![\\w.+-])(-?\\d{16,}(?:\\.\\d+)?(?![\\d.eE])|NaN|-?Infinity)`,
  'g',
);
const [QUOTE, BACKSLASH, COMMA, OPEN_BRACE, CLOSE_BRACE, OPEN_BRACKET, CLOSE_BRACKET] = Array.from(
  '"\\,{}[]',
  (char) => char.charCodeAt(0),
);

function malformed(text: string, offset: number, problem: string): FileError {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return new FileError('malformed', `The JSON that starts on line ${line} is not valid: ${problem}`);
}

/** The offsets of the brackets and commas of the array or object at `open`. `JSON.parse` on all of it would freeze the page. */
async function cutAtCommas(text: string, open: number, { pace }: Job): Promise<Cuts> {
  const cuts = [open];
  let depth = 0;
  let inString = false;
  for (let at = open; at < text.length;) {
    for (const end = Math.min(at + 65_536, text.length); at < end; at++) {
      const char = text.charCodeAt(at);
      if (char === QUOTE) inString = !inString;
      else if (inString) at += char === BACKSLASH ? 1 : 0;
      else if (char === COMMA && depth === 1) cuts.push(at);
      else if (char === OPEN_BRACE || char === OPEN_BRACKET) depth++;
      else if ((char === CLOSE_BRACE || char === CLOSE_BRACKET) && --depth === 0) {
        cuts.push(at);
        return cuts;
      }
    }
    await pace.tick(at / text.length);
  }
  throw malformed(text, open, 'a bracket or quote is never closed. The file may be cut short.');
}

async function cutAtLines(text: string, { pace }: Job): Promise<Cuts> {
  const lineEnd = text.includes('\n') ? '\n' : '\r';
  const cuts = [-1];
  for (let at = text.indexOf(lineEnd); at >= 0; at = text.indexOf(lineEnd, at + 1)) {
    if (cuts.push(at) % 4096 === 0) await pace.tick(at / text.length);
  }
  cuts.push(text.length);
  return cuts;
}

/** The rows of `{ "data": [...] }` and the like. An object with no array of rows is itself the one row. */
async function cutWrapped(text: string, members: Cuts, job: Job): Promise<Cuts> {
  const found = members.slice(0, -1).flatMap((cut) => {
    MEMBER.lastIndex = cut + 1;
    const [, key, opening] = MEMBER.exec(text) ?? [];
    return key
      ? [{ name: JSON.parse(key) as string, opening, at: MEMBER.lastIndex - (opening?.length ?? 0) }]
      : [];
  });
  const arrays = found.filter(({ opening }) => opening);
  if (!arrays.length) return [members[0] - 1, text.length];
  const sheets = arrays.map(({ name }) => name);
  checkOption('sheet', job.options.sheet, sheets);
  const filled = arrays.filter(({ opening }) => !opening.endsWith(']'));
  if (job.options.sheet === undefined && filled.length > 1) {
    const choices = filled.map(({ name }) => ({ value: name, label: name }));
    throw new AmbiguousFileError('The file holds several lists of rows.', 'sheet', choices);
  }
  const chosen = arrays.find(({ name }) => name === job.options.sheet) ?? filled[0] ?? arrays[0];
  Object.assign(job.detected, { sheet: chosen.name, sheets });
  const others = found.filter((member) => member !== chosen).map(({ name }) => quoted(name));
  if (others.length)
    job.warn(
      'skipped',
      `The rows are those of "${chosen.name}". Left out: ${others.slice(0, 20).join(', ')}.`,
    );
  const cuts = await cutAtCommas(text, chosen.at, job);
  const end = cuts.at(-1)! + 1;
  if (
    text
      .slice(
        end,
        members.find((cut) => cut >= end),
      )
      .trim()
  )
    throw malformed(text, end, 'a comma is missing after the rows.');
  return cuts;
}

async function cutRows(text: string, job: Job): Promise<Cuts> {
  const open = text.search(/\S/);
  if (open < 0) throw new FileError('empty', 'The file is empty.');
  if (job.detected.format === 'jsonl' && !/^\s*\[\s*\{/.test(text)) return cutAtLines(text, job);
  if (text[open] !== '[' && text[open] !== '{') {
    throw malformed(
      text,
      open,
      `it starts with ${quoted(text.slice(open, open + 20))}, not with an array or an object.`,
    );
  }
  const cuts = await cutAtCommas(text, open, job);
  const close = cuts.at(-1)!;
  const rest = text.slice(close + 1).search(/\S/);
  job.detected.format = rest < 0 ? 'json' : 'jsonl';
  if (rest < 0) return text[open] === '[' ? cuts : cutWrapped(text, cuts, job);
  if (text.slice(open, close).includes('\n'))
    throw malformed(text, close + 1 + rest, 'there is more text after the last bracket.');
  return cutAtLines(text, job);
}

/** Numbers with more whole digits than a double holds, and the NaN and Infinity that Python writes, are put in quotes to keep them. */
function parseExactly(json: string): unknown {
  if (!/\d{16}|NaN|Infinity/.test(json)) return JSON.parse(json);
  const keep = (match: string, number?: string): string =>
    number && !Number.isSafeInteger(Number(number)) ? `"${number}"` : match;
  return JSON.parse(json.replace(UNUSUAL_NUMBER, keep));
}

const toCell = (value: unknown): unknown =>
  typeof value === 'object' && value && !Array.isArray(value) ? JSON.stringify(value) : value;

/** Reads JSON and JSON Lines whose rows are objects, or arrays as in a sheet. */
export async function readJson(bytes: Uint8Array, job: Job): Promise<RawTable> {
  job.pace.stage(0.1);
  let text = '';
  for await (const piece of decodeText(bytes, job)) text += piece;
  job.pace.stage(0.2);
  const cuts = await cutRows(text, job);

  const records = new Records();
  const sheet = new Sheet(job, true);
  let asSheet: boolean | undefined;
  let count = 0;
  const addRow = (offset: number, json: string): void => {
    let row: unknown;
    try {
      row = parseExactly(json);
    } catch (error) {
      throw malformed(text, offset + json.search(/\S/), errorText(error));
    }
    asSheet ??= Array.isArray(row);
    if (asSheet) sheet.add([row].flat().map(toCell), ++count);
    else records.add(row);
  };
  const addRows = (start: number, end: number): void => {
    for (let index = start; index < end; index++) {
      const json = text.slice(cuts[index] + 1, cuts[index + 1]);
      if (json.trim()) addRow(cuts[index] + 1, json);
    }
  };
  job.pace.stage(PARSED);
  await job.pace.blocks(cuts.length - 1, addRows, text.length / cuts.length / 16);
  return asSheet
    ? sheet.finish()
    : { columns: records.finish(), rowCount: records.count, typed: true, rowNumber: (index) => index + 1 };
}
