// Writes CSV and TSV as the opened file was written. `writeTable` would make a spreadsheet's export of it instead, with
// its own quotes, line ends, and spelling of numbers and dates.
import { readTable, type DecimalMark, type Table } from 'gridshell/files';
import Papa from 'papaparse';
import type { Row } from './kept-file.ts';
import type { FileToSave, WrittenFile } from './write-file.ts';
import { findSpelling } from './spelling.ts';

const BYTE_ORDER_MARK = '\uFEFF';
const MAX_EXAMPLE_LENGTH = 80;
/** The marks with which a file keeps a spreadsheet from running `=1+1` and from shortening `00420`. */
const FORMULA_GUARD = /(?:^|[,;\t|])"?'[=+\-@]/m;
const DIGITS_GUARD = /(?:^|[,;\t|])"?=""?\d/m;

/** A column's name in the file, which is empty where the reader made one up. */
function headerOf({ columns, excerpt }: Table, id: string): string {
  const header = excerpt?.find(({ role }) => role === 'header');
  const isMadeUp = /^Column \d+$/.test(id) && header?.cells.every((cell) => cell.trim() !== id);
  return isMadeUp ? '' : (columns[id].label ?? id);
}

const toPlainText = (value: unknown): string =>
  Array.isArray(value) ? value.join(', ') : String(value ?? '');

const withLineFeeds = (text: string): string => text.replace(/\r\n?/g, '\n');

/** The first line of `written` that the original does not have in that place. Lines that were left out are passed over. */
function findChangedLine(original: string, written: string): string | undefined {
  const text = `\n${withLineFeeds(original.replace(BYTE_ORDER_MARK, ''))}\n`;
  let position = 0;
  for (const line of withLineFeeds(written).split('\n')) {
    const start = text.indexOf(`\n${line}\n`, position);
    if (start < 0) return line;
    position = start + 1 + line.length;
  }
  return undefined;
}

/** Whether the last line has only separators, as a spreadsheet writes a row that was cleared. Reading does not report it. */
function endsInEmptyRow(original: string, separator: string): boolean {
  const end = original.trimEnd();
  const lastLine = end.slice(Math.max(end.lastIndexOf('\n'), end.lastIndexOf('\r')) + 1);
  return lastLine.replaceAll(separator, '').trim() === '';
}

export async function writeText({ source, table, rows, keyField }: FileToSave): Promise<WrittenFile> {
  const { columns, columnOrder, detected, formats = {} } = table;
  const { separator = ',', encoding = 'utf-8' } = detected;
  const decimal: DecimalMark = detected.decimal ?? (separator === ';' ? ',' : '.');
  const original = new TextDecoder(encoding, { ignoreBOM: true }).decode(await source.file.arrayBuffer());
  const guardsFormulas = FORMULA_GUARD.test(original);
  const guardsDigits = DIGITS_GUARD.test(original);
  const types = Object.fromEntries(columnOrder.map((id) => [id, 'text' as const]));
  const asWritten = await readTable(source.file, { ...source.options, types });
  const positions = new Map(table.rows.map((row, position) => [row[keyField], position]));
  const rowPositions = rows.map((row) => positions.get(row[keyField]) ?? -1);
  const notes: string[] = [];

  function guard(text: string): string {
    if (guardsDigits && /^(0\d+|\d{12,})$/.test(text)) return `="${text}"`;
    return (guardsFormulas || guardsDigits) && /^['\s]*[=+\-@][^]/.test(text) ? `'${text}` : text;
  }

  /** A cell of the opened file, by its row's position there. */
  function writeUnedited(id: string, position: number): string {
    const text = toPlainText(asWritten.rows[position][id]);
    return typeof table.rows[position][id] === 'string' ? guard(text) : text;
  }

  function writeColumn(id: string): string[] {
    const { dataType, label = id } = columns[id];
    const values = table.rows.map((row) => row[id]);
    const texts = asWritten.rows.map((row) => toPlainText(row[id]));
    const isUntouched = (row: Row, index: number): boolean => row[id] === values[rowPositions[index]];
    const writeOld = (index: number): string => writeUnedited(id, rowPositions[index]);
    if (rows.every(isUntouched)) return rows.map((_, index) => writeOld(index));

    const { spell, isOwn } = findSpelling({ dataType, format: formats[id], values, texts }, decimal);
    // Two spellings in one column could be misread, so if the file's own is not known, the whole column gets ours.
    const cells = rows.map((row, index) =>
      isOwn && isUntouched(row, index) ? writeOld(index) : (spell(row[id]) ?? guard(toPlainText(row[id]))),
    );
    const respelled = rows.findIndex(
      (row, index) => isUntouched(row, index) && cells[index] !== writeOld(index),
    );
    if (respelled >= 0)
      notes.push(
        `In “${label}”, values such as ${texts[rowPositions[respelled]]} are written as ${cells[respelled]}.`,
      );
    return cells;
  }

  const header = detected.headerRow === 0 ? [] : [columnOrder.map((id) => guard(headerOf(table, id)))];
  const newline = /\r\n|\n|\r/.exec(original)?.[0] ?? '\r\n';
  const hint = /^\uFEFF?(sep=.)\r?\n/i.exec(original)?.[1];
  // An empty line would be taken for no row at all.
  const quotes = (cell: unknown): boolean => columnOrder.length === 1 && cell === '';
  const toText = (lines: string[][]): string =>
    Papa.unparse([...header, ...lines], { delimiter: separator, newline, quotes });

  const cellsByColumn = columnOrder.map(writeColumn);
  const text = toText(rows.map((_, index) => cellsByColumn.map((cells) => cells[index])));

  // Writing the file without its edits shows whatever reading has dropped from its lines.
  const unedited = table.rows.map((_, position) => columnOrder.map((id) => writeUnedited(id, position)));
  const changedLine = findChangedLine(original, toText(unedited));
  if (changedLine !== undefined) {
    notes.push(
      'Lines that you did not edit change too. Spaces around values and empty columns with no name are dropped, ' +
        'short rows are filled up, and quotes stand only where they are needed. ' +
        `The first such line becomes: ${changedLine.slice(0, MAX_EXAMPLE_LENGTH)}`,
    );
  }

  if (endsInEmptyRow(original, separator)) notes.push('The empty rows at the end are left out.');

  const isUtf8 = new TextDecoder(encoding).encoding === 'utf-8';
  if (!isUtf8) notes.push(`The encoding is UTF-8, where the file had ${encoding}.`);
  if (detected.quotes === 'literal')
    notes.push('Values that hold quotes are enclosed in quotes, as is standard.');
  const start = !isUtf8 || original.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : '';
  const blob = new Blob([start, hint ? hint + newline : '', text, newline], {
    type: 'text/csv;charset=utf-8',
  });
  return { name: source.file.name, blob, notes };
}
