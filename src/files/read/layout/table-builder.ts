import { toText } from '../../../../expressions/values/index.ts';
import { unguard } from '../../common/csv-guard.ts';
import { checkTableSize } from '../../common/limits.ts';
import { counted, quoted } from '../../common/messages.ts';
import type { Job, RawColumn, RawTable } from '../core/job.ts';
import { Tally } from '../core/tally.ts';
import type { ColumnFormat } from '../core/types.ts';
import { Excerpt } from './excerpt.ts';
import { isHeadingRow, isTotalRow } from './footer.ts';
import { haveSameCells, isEmptyCell, type NumberedRow, type Profile } from './rows.ts';

/** Why a row is not in the table. */
export type Omission = 'above' | 'below' | 'chosen' | 'repeatedHeader';

function describeRows({ count, firstPosition }: Tally): string {
  return count === 1 ? `row ${firstPosition}` : `${counted(count, 'row')} from row ${firstPosition} on`;
}

/** Turns the rows of a sheet into columns, and reports each row that was left out or is irregular. Rows arrive in order. */
export class TableBuilder {
  private readonly job: Job;
  private readonly isTyped: boolean;
  private header: unknown[] = [];
  private headerWidth = 0;
  private readonly columns: unknown[][] = [];
  private readonly isColumnUsed: boolean[] = [];
  private readonly rowNumbers: number[] = [];
  private readonly totalRows = new Set<number>();
  private readonly headingRows = new Set<number>();
  private readonly excerpt = new Excerpt();
  private readonly omitted: Record<Omission, Tally> = {
    above: new Tally(),
    below: new Tally(),
    chosen: new Tally(),
    repeatedHeader: new Tally(),
  };
  private readonly shortRows = new Tally();
  private readonly longRows = new Tally();
  private emptyRowCount = 0;
  /** The number of the latest row within the table, whether it was kept or not. */
  private latestNumber?: number;

  constructor(job: Job, isTyped: boolean) {
    this.job = job;
    this.isTyped = isTyped;
  }

  setHeader(row: NumberedRow): void {
    this.header = row.cells;
    this.headerWidth = row.cells.findLastIndex((cell) => !isEmptyCell(cell)) + 1;
    this.latestNumber = row.number;
    this.widen(this.headerWidth);
    this.excerpt.add(row, 'header');
  }

  leaveOut(row: NumberedRow, reason: Omission): void {
    const tally = this.omitted[reason];
    const example = tally.count ? '' : toText(row.cells.filter((cell) => !isEmptyCell(cell)));
    tally.add(row.number, example);
    if (this.latestNumber !== undefined && reason !== 'below') this.countEmptyRowsBefore(row);
    this.excerpt.add(row, 'left-out');
  }

  addRow(row: NumberedRow, profile: Profile): void {
    const { cells, number } = row;
    if (this.headerWidth > 1 && haveSameCells(cells, this.header)) {
      this.leaveOut(row, 'repeatedHeader');
      return;
    }
    this.countEmptyRowsBefore(row);
    const isTotal = isTotalRow(row, profile);
    if (isTotal) this.totalRows.add(this.rowNumbers.length);
    else if (isHeadingRow(row, profile)) this.headingRows.add(this.rowNumbers.length);
    this.excerpt.add(row, isTotal ? 'total' : 'data');

    let extent = cells.length;
    while (extent > this.headerWidth && isEmptyCell(cells[extent - 1])) extent--;
    if (!this.isTyped && cells.length < this.headerWidth) this.shortRows.add(number);
    if (this.headerWidth > 0 && extent > this.headerWidth) this.longRows.add(number);
    this.widen(Math.max(extent, this.columns.length));
    for (let column = 0; column < this.columns.length; column++) {
      const cell = cells[column] === '' ? null : (cells[column] ?? null);
      this.columns[column].push(cell);
      if (cell !== null) this.isColumnUsed[column] = true;
    }
    this.rowNumbers.push(number);
  }

  /** `formats` are those that the file declares, by the position of the column in the sheet. */
  finish(formats: (ColumnFormat | undefined)[]): RawTable {
    this.report();
    const columns = this.columns.map((cells, position): RawColumn => {
      const name = toText(this.header[position]);
      return { cells, name: this.isTyped ? name : unguard(name), declaredFormat: formats[position] };
    });
    const { rowNumbers, isTyped, totalRows, headingRows } = this;
    return {
      columns: columns.filter(({ name }, position) => name.trim() || this.isColumnUsed[position]),
      rowCount: rowNumbers.length,
      isTyped,
      rowNumber: (index) => rowNumbers[index],
      totalRows,
      headingRows,
      excerpt: this.excerpt.finish(),
    };
  }

  private countEmptyRowsBefore({ number }: NumberedRow): void {
    this.emptyRowCount += number - (this.latestNumber ?? number - 1) - 1;
    this.latestNumber = number;
  }

  private widen(width: number): void {
    checkTableSize(this.rowNumbers.length, width);
    while (this.columns.length < width) this.columns.push(new Array(this.rowNumbers.length).fill(null));
  }

  private report(): void {
    const { job, omitted, shortRows, longRows } = this;
    for (const side of ['above', 'below'] as const) {
      const { count, firstExample } = omitted[side];
      if (count === 0) continue;
      job.warn(
        'skipped',
        `Left out ${counted(count, 'row')} ${side} the table, starting with ${quoted(firstExample)}.`,
      );
    }
    if (omitted.below.count) job.detected.lastRow = this.latestNumber;
    if (omitted.chosen.count) job.warn('skipped', `Left out ${describeRows(omitted.chosen)}, as chosen.`);
    if (this.emptyRowCount) job.warn('skipped', `Left out ${counted(this.emptyRowCount, 'empty row')}.`);
    if (omitted.repeatedHeader.count) {
      job.warn('skipped', `Left out the repeated header in ${describeRows(omitted.repeatedHeader)}.`);
    }
    if (shortRows.count) {
      const where = describeRows(shortRows);
      job.warn('ragged', `There are fewer values than column names in ${where}. The missing ones are blank.`);
    }
    if (longRows.count) {
      const where = describeRows(longRows);
      job.warn(
        'ragged',
        `There are more values than column names in ${where}. They are in numbered columns.`,
      );
    }
  }
}
