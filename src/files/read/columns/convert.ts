import {
  FIRST_SHORT_YEAR,
  parseDate,
  readValue,
  toText,
  type DataType,
} from '../../../../expressions/values/index.ts';
import { unguard } from '../../common/csv-guard.ts';
import { counted, quoted } from '../../common/messages.ts';
import { amountValue, countDecimals, isRounded, parseAmount, type Amount } from '../core/amounts.ts';
import {
  dateFromNumber,
  hasShortYear,
  MAX_KNOWN_DATES,
  readCompactDate,
  readInOrder,
  readPlainIso,
} from '../core/dates.ts';
import type { Job, RawTable } from '../core/job.ts';
import { Tally } from '../core/tally.ts';
import type { ColumnFormat, DateOrder, DecimalMark } from '../core/types.ts';
import { unitFormat } from '../core/unit-format.ts';

/** How one column is to be read. */
export interface ColumnPlan {
  id: string;
  type: DataType;
  /** Whether the user set the type. */
  isChosen: boolean;
  decimal: DecimalMark;
  dateOrder: DateOrder;
}

const NOUNS: Record<DataType, string> = {
  number: 'numbers',
  text: 'text',
  boolean: 'true or false',
  date: 'dates',
  array: 'lists',
};
const SHORT_YEAR_CHANGE = `given a year between ${FIRST_SHORT_YEAR} and ${FIRST_SHORT_YEAR + 99}`;

function storedType(cell: unknown): DataType {
  if (typeof cell === 'number') return 'number';
  if (typeof cell === 'boolean') return 'boolean';
  return Array.isArray(cell) ? 'array' : 'text';
}

/** Unlike `toText`, this keeps every digit of a number and the structure of a list. */
function toFullText(cell: unknown): string {
  if (typeof cell === 'number') return String(cell);
  return Array.isArray(cell) ? JSON.stringify(cell) : toText(cell);
}

/** Gives the cells of a column its type, in place, and warns of each kind of change and of what does not fit. */
export class ColumnConverter {
  private readonly cells: unknown[];
  private readonly plan: ColumnPlan;
  private readonly table: RawTable;
  private readonly misfits = new Tally();
  private readonly changes = new Map<string, Tally>();
  /** The first amount with a currency or percent sign, and how changes of such amounts are described. */
  private firstWithUnit?: { amount: Amount; change: string };
  private hasOtherUnits = false;
  /** Dates repeat, so those that need no warning are read once and share their text. */
  private readonly knownDates = new Map<string, string>();
  private hasBareNumbers = false;
  private fewestDecimals = Infinity;
  private mostDecimals = 0;

  constructor(cells: unknown[], plan: ColumnPlan, table: RawTable) {
    this.cells = cells;
    this.plan = plan;
    this.table = table;
  }

  async convert(job: Job): Promise<void> {
    const { cells } = this;
    await job.progress.forEach(cells.length, (index) => {
      if (cells[index] !== null) cells[index] = this.convertCell(cells[index], index);
    });
    this.report(job);
  }

  /** The format that shows the converted values as the file did, if they have one sign. */
  get format(): ColumnFormat | undefined {
    const amount = this.firstWithUnit?.amount;
    // A statement may write the currency only on its first line, but a bare 7 among percentages is not 700%.
    if (!amount || this.hasOtherUnits || (amount.unit === '%' && this.hasBareNumbers)) return undefined;
    return unitFormat(
      amount.unit,
      amount.isUnitFirst,
      Math.min(this.fewestDecimals, this.mostDecimals),
      this.mostDecimals,
    );
  }

  private convertCell(cell: unknown, index: number): unknown {
    const { type } = this.plan;
    const { isTyped } = this.table;
    if (isTyped && storedType(cell) === type) return cell;
    const text = isTyped ? toFullText(cell) : unguard(String(cell));
    if (!isTyped && text !== cell)
      this.noteChange('read without the mark that keeps a value as text in a spreadsheet', index);
    const value = this.readText(text, index);
    if (value === undefined) {
      this.misfits.add(index, text);
      return isTyped ? cell : text;
    }
    // Dates are text in JSON, so reading them changes no type.
    if (isTyped && type !== 'date' && value !== null) {
      this.noteChange(`stored as ${NOUNS[storedType(cell)]} and read as ${NOUNS[type]}`, index);
    }
    return value;
  }

  /** Returns undefined for text that does not fit the type. */
  private readText(text: string, index: number): unknown {
    const { type } = this.plan;
    if (type === 'text') return text;
    const trimmed = text.trim();
    if (!trimmed) return null;
    if (type === 'date') return readPlainIso(trimmed) ?? this.readDate(trimmed, index);
    return type === 'number' ? this.readNumber(trimmed, index) : readValue(trimmed, type).value;
  }

  private readNumber(text: string, index: number): number | undefined {
    const amount = parseAmount(text);
    const value = amount ? amountValue(amount, this.plan.decimal) : NaN;
    if (!amount || Number.isNaN(value)) return undefined;
    if (amount.unit) this.noteUnit(amount, index);
    else if (value !== 0) this.hasBareNumbers = true;
    if (value !== 0) {
      const decimals = countDecimals(amount, this.plan.decimal);
      this.fewestDecimals = Math.min(this.fewestDecimals, decimals);
      this.mostDecimals = Math.max(this.mostDecimals, decimals);
    }
    if (amount.side)
      this.noteChange('read as positive for a credit (CR) and negative for a debit (DR)', index);
    if (isRounded(amount)) this.noteChange('rounded to about 16 digits', index);
    return value;
  }

  private noteUnit(amount: Amount, index: number): void {
    const describe = (): string =>
      amount.unit === '%' ? 'read as a fraction (50% is 0.5)' : `read without the sign ${amount.unit}`;
    this.firstWithUnit ??= { amount, change: describe() };
    const isSameUnit = amount.unit === this.firstWithUnit.amount.unit;
    this.hasOtherUnits ||= !isSameUnit;
    this.noteChange(isSameUnit ? this.firstWithUnit.change : describe(), index);
  }

  private readDate(text: string, index: number): string | undefined {
    const known = this.knownDates.get(text);
    if (known) return known;
    const date = parseDate(text);
    const iso = date && readInOrder(date, this.plan.dateOrder);
    if (iso) {
      if (hasShortYear(date)) this.noteChange(SHORT_YEAR_CHANGE, index);
      else if (this.knownDates.size < MAX_KNOWN_DATES) this.knownDates.set(text, iso);
      return iso;
    }
    const fromNumber = this.plan.isChosen || readCompactDate(text) ? dateFromNumber(text) : undefined;
    if (fromNumber) this.noteChange(`read as ${fromNumber.counting}`, index);
    return fromNumber?.date;
  }

  private noteChange(change: string, index: number): void {
    const tally = this.changes.get(change) ?? new Tally();
    if (tally.count === 0) this.changes.set(change, tally);
    tally.add(index, tally.count === 0 ? toFullText(this.cells[index]) : '');
  }

  private report(job: Job): void {
    const { id, type } = this.plan;
    const describe = ({ count, firstPosition, firstExample }: Tally): string => {
      const example = `${quoted(firstExample)} in row ${this.table.rowNumber(firstPosition)}`;
      return `${counted(count, 'value')} (${count > 1 ? `the first is ${example}` : example})`;
    };
    for (const [change, tally] of this.changes) {
      job.warn(
        'converted',
        `In column "${id}", ${describe(tally)} ${tally.count > 1 ? 'were' : 'was'} ${change}.`,
        id,
      );
    }
    if (this.misfits.count) {
      job.warn(
        'misfit',
        `Column "${id}" holds ${NOUNS[type]}, except for ${describe(this.misfits)}, kept as written.`,
        id,
      );
    }
  }
}
