import { guard } from '../csv-guard.ts';
import { FileError } from '../errors.ts';
import { columnIn, numberText, toCell, type Cell } from './cell.ts';
import { lengthProblem, sizeProblem } from './excel-limits.ts';
import { TextBlob } from './text-blob.ts';
import type { ExportTable, WriteOptions, Writer } from './types.ts';

/** Every usual separator is quoted, as a spreadsheet set up for another one would otherwise start a new cell there. */
const NEEDS_QUOTES = /[",;\t|\r\n]|^\s|\s$/;

export function csvWriter({ columns }: ExportTable, options: WriteOptions): Writer {
  const { decimal = '.', separator = decimal === ',' ? ';' : ',', plain = false } = options;
  if (separator === decimal)
    throw new FileError('option', 'The options "separator" and "decimal" have to differ.');
  const output = new TextBlob();
  let lines = 0;
  let tooLong: string | undefined;

  const quote = (text: string, needed: boolean): string =>
    needed || text.includes(separator) ? `"${text.replaceAll('"', '""')}"` : text;
  const field = (cell: Cell, at: number): string => {
    if (cell === null) return '';
    if (typeof cell === 'number') return quote(numberText(cell).replace('.', decimal), false);
    if (typeof cell !== 'string') return quote(typeof cell === 'boolean' ? String(cell) : cell.date, false);
    tooLong ??= lengthProblem(cell, lines, columns[at].id);
    const text = plain ? cell : guard(cell);
    return quote(text, NEEDS_QUOTES.test(text));
  };
  const addLine = (cells: Cell[]): void => {
    lines++;
    output.add(`${cells.map(field).join(separator) || '""'}\r\n`);
  };

  if (!plain) output.add('\uFEFF');
  addLine(columns.map(({ id, label = id }) => label));
  return {
    add: (row) =>
      addLine(columns.map((column, at) => toCell(row.values[at], columnIn(column, row).dataType))),
    finish() {
      const problem = sizeProblem(lines - 1, columns.length) ?? tooLong;
      if (problem)
        options.onWarning?.(`${problem} The CSV file is complete, but Excel will not show all of it.`);
      return output.finish('text/csv;charset=utf-8');
    },
  };
}
