import { guard } from '../common/csv-guard.ts';
import { FileError } from '../common/errors.ts';
import { columnInRow, DAY_LENGTH, numberText, toCell, type Cell, type DateCell } from './cell.ts';
import { lengthProblem, sizeProblem } from './excel-limits.ts';
import { Midnights } from './midnights.ts';
import { TextBlob } from './text-blob.ts';
import type { ExportColumn, ExportTable, MarkedRow, WriteOptions, Writer } from './types.ts';

/** Every usual separator is quoted, as a spreadsheet set up for another one would otherwise start a new cell there. */
const NEEDS_QUOTES = /[",;\t|\r\n]|^\s|\s$/;
const BYTE_ORDER_MARK = '\uFEFF';
const MIDNIGHT = ' 00:00:00';

/** Writes CSV that a spreadsheet opens without running formulas or rewriting ids. */
export class CsvWriter implements Writer {
  private readonly columns: readonly ExportColumn[];
  private readonly options: WriteOptions;
  private readonly decimal: string;
  private readonly separator: string;
  private readonly output = new TextBlob();
  private readonly midnights = new Midnights();
  private lineCount = 0;
  private firstLengthProblem?: string;

  constructor({ columns }: ExportTable, options: WriteOptions) {
    this.columns = columns;
    this.options = options;
    this.decimal = options.decimal ?? '.';
    this.separator = options.separator ?? (this.decimal === ',' ? ';' : ',');
    if (this.separator === this.decimal) {
      throw new FileError('option', 'The options "separator" and "decimal" have to differ.');
    }
    if (!options.plain) this.output.add(BYTE_ORDER_MARK);
    this.addLine(columns.map(({ id, label = id }) => label));
  }

  add({ values, kind }: MarkedRow): void {
    this.addLine(
      this.columns.map((column, index) => toCell(values[index], columnInRow(column, kind).dataType)),
    );
  }

  finish(): Promise<Blob> {
    const problem = sizeProblem(this.lineCount - 1, this.columns.length) ?? this.firstLengthProblem;
    if (problem)
      this.options.onWarning?.(`${problem} The CSV file is complete, but Excel will not show all of it.`);
    return this.output.finish('text/csv;charset=utf-8', this.midnights.insertions);
  }

  private addLine(cells: Cell[]): void {
    this.lineCount++;
    let line = '';
    for (let column = 0; column < cells.length; column++) {
      if (column > 0) line += this.separator;
      line += this.toField(cells[column], column, this.output.length + line.length);
    }
    // An empty line would be taken for no row at all.
    this.output.add(`${line || '""'}\r\n`);
  }

  /** `offset` is where the field will start in the file. */
  private toField(cell: Cell, column: number, offset: number): string {
    if (cell === null) return '';
    if (typeof cell === 'number') return this.quote(numberText(cell).replace('.', this.decimal), false);
    if (typeof cell === 'boolean') return this.quote(String(cell), false);
    if (typeof cell === 'string') return this.toTextField(cell, column);
    if (cell.kind === 'longNumber') return this.toTextField(cell.text.replace('.', this.decimal), column);
    return this.toDateField(cell, column, offset);
  }

  private toTextField(text: string, column: number): string {
    this.firstLengthProblem ??= lengthProblem(text, this.lineCount, this.columns[column].id);
    const guarded = this.options.plain ? text : guard(text);
    return this.quote(guarded, NEEDS_QUOTES.test(guarded));
  }

  private toDateField({ text, mayBeMidnight }: DateCell, column: number, offset: number): string {
    if (text.length > DAY_LENGTH) this.midnights.noteTime(column);
    if (!mayBeMidnight) return this.quote(text, false);
    if (this.midnights.hasTimes(column)) return this.quote(text + MIDNIGHT, false);
    const field = this.quote(text, MIDNIGHT.includes(this.separator));
    this.midnights.noteDay(column, offset + field.indexOf(text) + text.length, MIDNIGHT);
    return field;
  }

  private quote(text: string, isNeeded: boolean): string {
    return isNeeded || text.includes(this.separator) ? `"${text.replaceAll('"', '""')}"` : text;
  }
}
