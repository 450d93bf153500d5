import { parseDate, type DataType } from '../../../../expressions/values/index.ts';
import { isTextConstant } from '../../common/csv-guard.ts';
import type { Progress } from '../../common/progress.ts';
import { parseAmount } from '../core/amounts.ts';
import { MAX_KNOWN_DATES, readCompactDate, readPlainIso } from '../core/dates.ts';
import type { RawTable } from '../core/job.ts';
import { Tally } from '../core/tally.ts';
import { isBooleanWord, isCodeName, isDateName, isPlaceholder } from '../core/words.ts';
import { DateEvidence } from './evidence.ts';
import { NumberSurvey, type NumberObstacle } from './number-survey.ts';

/** Why a column is text although most of its values look like another type. */
export type Obstacle = NumberObstacle | 'dateLikeCodes' | 'storedAsText' | 'strays';

/** Three pairs of digits, such as the sort code of a bank. */
const THREE_PAIRS = /^\d\d[-.]\d\d[-.]\d\d$/;
const VALUE_TYPES = ['date', 'number', 'boolean', 'array'] as const;

/** The kinds of value in one column. */
export class Survey {
  readonly numbers = new NumberSurvey();
  readonly dates = new DateEvidence();
  /** The values that are none of number, date, boolean and array. */
  readonly texts = new Tally();
  private readonly counts: Record<DataType, number> = { number: 0, date: 0, boolean: 0, array: 0, text: 0 };
  private readonly name: string;
  private readonly table: RawTable;
  private readonly expectsPoint: boolean;
  /** Dates repeat, and a repeat adds no evidence. */
  private readonly knownDates = new Set<string>();
  private nativeCount = 0;
  private threePairsCount = 0;
  private compactDateCount = 0;

  /** `expectsPoint` says that the file's decimal mark is known to be a point. */
  constructor(name: string, table: RawTable, expectsPoint: boolean) {
    this.name = name;
    this.table = table;
    this.expectsPoint = expectsPoint;
  }

  /** Looks at every cell, unless `mayStopEarly` is set and the column is already sure to be text. */
  async read(cells: unknown[], progress: Progress, mayStopEarly: boolean): Promise<void> {
    await progress.forEach(cells.length, (index) => {
      const cell = cells[index];
      if (typeof cell === 'string') this.addText(cell.trim(), index);
      else if (cell !== null) this.addNative(cell);
      return !mayStopEarly || this.counts.text <= cells.length / 2;
    });
  }

  /** The most common kind other than text, with its count and that of all the rest. */
  get leader(): { type: DataType; count: number; others: number } {
    const { counts } = this;
    const type = VALUE_TYPES.reduce((best, other) => (counts[other] > counts[best] ? other : best));
    const total = Object.values(counts).reduce((sum, count) => sum + count);
    return { type, count: counts[type], others: total - counts[type] };
  }

  /** Whether every number could be a date such as 20240315. */
  get hasCompactDates(): boolean {
    return this.compactDateCount > 0 && this.compactDateCount === this.counts.number;
  }

  get obstacle(): Obstacle | undefined {
    const { type, count, others } = this.leader;
    const numberObstacle = type === 'number' ? this.numbers.findObstacle(this.expectsPoint) : undefined;
    if (numberObstacle) return numberObstacle;
    if (type === 'date' && this.threePairsCount === count && !isDateName(this.name)) {
      if (this.table.isTyped || isCodeName(this.name)) return 'dateLikeCodes';
    }
    if (this.table.isTyped && type !== 'date' && this.nativeCount === 0) return 'storedAsText';
    return others > Math.max(1, count / 9) ? 'strays' : undefined;
  }

  /** A column keeps its type with one stray value, or up to a tenth. Placeholders such as `n/a` are not counted. */
  get type(): DataType {
    const { type, count, others } = this.leader;
    if (count <= others) return 'text';
    if (type === 'number' && others === 0 && this.hasCompactDates && isDateName(this.name)) return 'date';
    return this.obstacle ? 'text' : type;
  }

  private addNative(cell: unknown): void {
    this.nativeCount++;
    if (typeof cell !== 'number') {
      this.counts[typeof cell === 'boolean' ? 'boolean' : 'array']++;
      return;
    }
    if (this.mayBeCompactDates() && readCompactDate(String(cell))) this.compactDateCount++;
    this.counts.number++;
  }

  private mayBeCompactDates(): boolean {
    return this.compactDateCount === this.counts.number;
  }

  private addText(text: string, index: number): void {
    if (readPlainIso(text) || (this.knownDates.size > 0 && this.knownDates.has(text))) {
      this.counts.date++;
      return;
    }
    const amount = parseAmount(text);
    if (amount) {
      if (this.mayBeCompactDates() && readCompactDate(text)) this.compactDateCount++;
      this.counts.number++;
      this.numbers.addAmount(amount, text, index);
      return;
    }
    const date = parseDate(text);
    if ((date && this.dates.add(date, text, index)) || readCompactDate(text)) {
      this.counts.date++;
      if (THREE_PAIRS.test(text)) this.threePairsCount++;
      else if (this.knownDates.size < MAX_KNOWN_DATES) this.knownDates.add(text);
    } else if (isBooleanWord(text)) {
      this.counts.boolean++;
    } else if (!isPlaceholder(text) && !this.isLabel(index)) {
      this.counts.text++;
      this.texts.add(index, text);
      this.numbers.addText(text, isTextConstant(text));
    }
  }

  private isLabel(index: number): boolean {
    return Boolean(this.table.totalRows?.has(index) || this.table.headingRows?.has(index));
  }
}
