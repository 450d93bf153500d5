import { FileError } from '../../common/errors.ts';
import { checkTableSize } from '../../common/limits.ts';
import type { Job, RawTable } from '../core/job.ts';
import type { ColumnFormat } from '../core/types.ts';
import { describeBlock, findTable, type Block } from './find-table.ts';
import { countBeforeFooter } from './footer.ts';
import { hasOnlyYears } from './header.ts';
import { isEmptyCell, shapeRows, type NumberedRow } from './rows.ts';
import { TableBuilder } from './table-builder.ts';

/** How many rows at each end of a sheet are searched for the start and the end of its table. */
export const EXAMINED_ROWS = 200;

const MAX_COVER_ROWS = 10;

/**
 * Takes the rows of a CSV file or a worksheet, and finds the table in them. Rows wait here until enough have come to show
 * the header, and again until enough have followed to show that they are no footer.
 */
export class Sheet {
  private readonly job: Job;
  private readonly builder: TableBuilder;
  private readonly skippedRows: ReadonlySet<number>;
  private waiting: NumberedRow[] = [];
  private waitingCount = 0;
  private table?: Block;
  /** Whether it has no row that is not empty. */
  isEmpty = true;

  /** `isTyped` says whether the format tells numbers from text. */
  constructor(job: Job, isTyped: boolean) {
    this.job = job;
    this.builder = new TableBuilder(job, isTyped);
    this.skippedRows = new Set(job.options.skipRows);
  }

  /** Whether it has only a few lines of one cell each, as a cover sheet does. */
  get isCover(): boolean {
    const isLine = ({ cells }: NumberedRow): boolean =>
      cells.filter((cell) => !isEmptyCell(cell)).length === 1;
    return !this.table && this.waiting.length < MAX_COVER_ROWS && this.waiting.every(isLine);
  }

  /** `number` counts from 1 and includes empty rows. */
  add(cells: unknown[], number: number): void {
    if (cells.every(isEmptyCell)) return;
    checkTableSize(0, cells.length);
    this.isEmpty = false;
    if (number < (this.job.options.headerRow ?? 0)) {
      this.builder.leaveOut({ cells, number }, 'above');
      return;
    }
    this.waiting.push({ cells, number });
    if (!this.skippedRows.has(number)) this.waitingCount++;
    if (this.waitingCount < EXAMINED_ROWS * 2) return;
    this.table ??= this.startTable();
    this.release(this.waiting.splice(0, Math.max(0, this.waiting.length - EXAMINED_ROWS)), this.table);
    this.waitingCount = this.waiting.length;
  }

  /** `formats` are those that the file declares, by the position of the column in the sheet. */
  finish(formats: (ColumnFormat | undefined)[] = []): RawTable {
    if (this.isEmpty) throw new FileError('empty', 'The file is empty.');
    const table = this.table ?? this.startTable();
    this.release(this.waiting, table, this.findFooterStart(table));
    return this.builder.finish(formats);
  }

  /** The waiting rows that the options allow in the table. */
  private get candidates(): NumberedRow[] {
    const { headerRow, lastRow = Infinity } = this.job.options;
    const isAllowed = ({ number }: NumberedRow): boolean =>
      number <= lastRow && !this.skippedRows.has(number);
    return this.waiting.filter((row) => row.number === headerRow || isAllowed(row));
  }

  /** Finds the table, and passes on its header and the rows above it. */
  private startTable(): Block {
    const { headerRow } = this.job.options;
    const sample = shapeRows(this.candidates.slice(0, EXAMINED_ROWS));
    if (headerRow && sample[0]?.number !== headerRow) {
      throw new FileError('option', `The option "headerRow" is ${headerRow}, but that row is empty.`);
    }
    if (sample.length === 0) throw new FileError('option', 'The options leave out every row of the file.');
    const table = headerRow === undefined ? findTable(sample) : describeBlock(sample, headerRow > 0);
    const { header, body } = table;
    const start = (header ?? body[0]).number;
    for (const row of this.waiting.filter(({ number }) => number < start)) {
      this.builder.leaveOut(row, this.skippedRows.has(row.number) ? 'chosen' : 'above');
    }
    if (header) this.builder.setHeader(header);
    this.waiting = this.waiting.filter(({ number }) => number >= (header ? start + 1 : start));
    this.job.detected.headerRow = header?.number ?? 0;
    if (headerRow === undefined) this.explainHeader(table);
    return table;
  }

  private explainHeader({ header, body }: Block): void {
    if (!header) {
      this.job.warn(
        'header',
        `Row ${body[0].number} looks like data, not column names, so the columns are numbered.`,
      );
    } else if (header.kinds.includes('number') && !hasOnlyYears(header)) {
      this.job.warn(
        'header',
        `Row ${header.number} was taken for the column names, although some are numbers.`,
      );
    }
  }

  /** The number of the first row of the footer, if there is one and the options do not say where the table ends. */
  private findFooterStart({ header, profile, nextStart = Infinity }: Block): number | undefined {
    if (this.job.options.lastRow !== undefined) return undefined;
    const rows = this.candidates.filter(({ number }) => number < nextStart);
    // The header takes part only so that a gap straight after it is seen, and so that rows can be measured by it.
    const lead = header && !this.table ? [header] : [];
    const shaped = shapeRows([...lead, ...rows]).slice(lead.length);
    const hasOnlyNotes =
      header && header.filled > 2 && shaped.every(({ filled }) => filled === 1) && !this.table;
    const measure = hasOnlyNotes
      ? { ...profile, filled: header.filled, width: header.cells.length }
      : profile;
    return shaped[countBeforeFooter(shaped, measure)]?.number;
  }

  private release(rows: NumberedRow[], table: Block, footerStart?: number): void {
    const lastRow = this.job.options.lastRow ?? (footerStart ?? table.nextStart ?? Infinity) - 1;
    for (const row of rows) {
      if (row.number > lastRow) this.builder.leaveOut(row, 'below');
      else if (this.skippedRows.has(row.number)) this.builder.leaveOut(row, 'chosen');
      else this.builder.addRow(row, table.profile);
    }
  }
}
