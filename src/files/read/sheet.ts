import { toText } from '../../../expressions/values/index.ts';
import { unguard } from '../csv-guard.ts';
import { counted, FileError, quoted } from '../errors.ts';
import { checkTableSize } from '../limits.ts';
import { findHeader, isEmptyCell, type NumberedRow } from './header.ts';
import { Tally, type Job, type RawTable } from './job.ts';

const SAMPLE_ROWS = 80;
const TOTAL = /^(?:grand |sub)?(?:totals?|sum|summe|gesamt|totale|totaal|итого|合計|合计):?$/i;

/** Collects the rows of a CSV file or worksheet into columns, finding the header and leaving out what is not data. */
export class Sheet {
  private readonly job: Job;
  private readonly typed: boolean;
  /** The first rows, held back until the header is found. */
  private sample?: NumberedRow[] = [];
  private header: unknown[] = [];
  private headerWidth = 0;
  private readonly columns: unknown[][] = [];
  private readonly used: boolean[] = [];
  private readonly rowNumbers: number[] = [];
  private lastNumber = 0;
  private readonly above = new Tally();
  private readonly repeats = new Tally();
  private readonly short = new Tally();
  private readonly long = new Tally();
  private emptyRows = 0;

  constructor(job: Job, typed: boolean) {
    this.job = job;
    this.typed = typed;
  }

  get isEmpty(): boolean {
    return this.sample?.length === 0 && !this.above.count;
  }

  /** Whether it has only a few lines of one cell each, as a cover sheet does. */
  get isNote(): boolean {
    const { sample } = this;
    return (
      !!sample &&
      sample.length < 10 &&
      sample.every(({ cells }) => cells.filter((cell) => !isEmptyCell(cell)).length === 1)
    );
  }

  /** `number` counts from 1 and includes empty rows. */
  add(cells: unknown[], number: number): void {
    if (cells.every(isEmptyCell)) return;
    checkTableSize(0, cells.length);
    if (number < (this.job.options.headerRow ?? 0)) this.skipAbove({ cells, number });
    else if (!this.sample) this.addData(cells, number);
    else if (this.sample.push({ cells, number }) === SAMPLE_ROWS) this.settleHeader(this.sample);
  }

  finish(): RawTable {
    if (this.isEmpty) throw new FileError('empty', 'The file is empty.');
    if (this.sample) this.settleHeader(this.sample);
    this.report();
    const columns = this.columns
      .map((cells, at) => ({
        cells,
        name: this.typed ? toText(this.header[at]) : unguard(toText(this.header[at])),
      }))
      .filter(({ name }, at) => name.trim() || this.used[at]);
    return {
      columns,
      rowCount: this.rowNumbers.length,
      typed: this.typed,
      rowNumber: (index) => this.rowNumbers[index],
    };
  }

  private skipAbove({ cells, number }: NumberedRow): void {
    this.above.add(number, toText(cells.filter((cell) => !isEmptyCell(cell))));
  }

  private settleHeader(sample: NumberedRow[]): void {
    const { headerRow } = this.job.options;
    if (headerRow && sample[0]?.number !== headerRow) {
      throw new FileError('option', `The option "headerRow" is ${headerRow}, but that row is empty.`);
    }
    const { index, named } =
      headerRow === undefined ? findHeader(sample) : { index: 0, named: headerRow > 0 };
    this.sample = undefined;
    this.job.detected.headerRow = named ? sample[index].number : 0;
    for (const row of sample.slice(0, index)) this.skipAbove(row);
    this.lastNumber = sample[index].number - (named ? 0 : 1);
    if (named) {
      this.header = sample[index].cells;
      this.headerWidth = this.header.findLastIndex((cell) => !isEmptyCell(cell)) + 1;
      this.widen(this.headerWidth);
    } else if (headerRow === undefined) {
      this.job.warn(
        'header',
        `Row ${sample[index].number} looks like data, not column names, so the columns are numbered.`,
      );
    }
    for (const { cells, number } of sample.slice(named ? index + 1 : index)) this.addData(cells, number);
  }

  private widen(width: number): void {
    checkTableSize(this.rowNumbers.length, width);
    while (this.columns.length < width) this.columns.push(new Array(this.rowNumbers.length).fill(null));
  }

  private repeatsHeader(cells: unknown[]): boolean {
    if (this.headerWidth < 2) return false;
    for (let at = 0; at < Math.max(cells.length, this.headerWidth); at++) {
      const cell = cells[at] ?? '';
      // Joining files leaves the byte-order mark of each before its header.
      if (
        (at === 0 && typeof cell === 'string' ? cell.replace('\uFEFF', '') : cell) !== (this.header[at] ?? '')
      )
        return false;
    }
    return true;
  }

  private addData(cells: unknown[], number: number): void {
    this.emptyRows += number - this.lastNumber - 1;
    this.lastNumber = number;
    if (this.repeatsHeader(cells)) return this.repeats.add(number);
    let extent = cells.length;
    while (extent > this.headerWidth && isEmptyCell(cells[extent - 1])) extent--;
    if (!this.typed && cells.length < this.headerWidth) this.short.add(number);
    if (this.headerWidth && extent > this.headerWidth) this.long.add(number);
    this.widen(Math.max(extent, this.columns.length));
    for (let at = 0; at < this.columns.length; at++) {
      const cell = cells[at] === '' ? null : (cells[at] ?? null);
      this.columns[at].push(cell);
      if (cell !== null) this.used[at] = true;
    }
    this.rowNumbers.push(number);
  }

  private report(): void {
    const { job, above, repeats, short, long, emptyRows } = this;
    const rows = ({ count, first }: Tally): string =>
      count === 1 ? `row ${first}` : `${counted(count, 'row')} from row ${first} on`;
    if (above.count) {
      job.warn(
        'skipped',
        `Left out ${counted(above.count, 'row')} above the table, starting with ${quoted(above.example)}.`,
      );
    }
    if (emptyRows) job.warn('skipped', `Left out ${counted(emptyRows, 'empty row')}.`);
    if (repeats.count) job.warn('skipped', `Left out the repeated header in ${rows(repeats)}.`);
    if (short.count)
      job.warn(
        'ragged',
        `There are fewer values than column names in ${rows(short)}. The missing ones are blank.`,
      );
    if (long.count)
      job.warn(
        'ragged',
        `There are more values than column names in ${rows(long)}. They are in numbered columns.`,
      );
    const label = this.columns.map((cells) => cells.at(-1)).find((cell) => !isEmptyCell(cell));
    if (typeof label === 'string' && TOTAL.test(label)) {
      job.warn(
        'total-row',
        `Row ${this.rowNumbers.at(-1)} looks like a total. It was kept, so a sum over the table includes it.`,
      );
    }
  }
}
