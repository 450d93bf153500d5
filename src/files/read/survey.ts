import type { DataType } from '../../../expressions/values/index.ts';
import { isTextConstant } from '../csv-guard.ts';
import type { Pace } from '../pace.ts';
import { parseDate } from './dates.ts';
import { Tally } from './job.ts';
import { parseNumeral } from './numerals.ts';
import type { DateOrder, DecimalMark } from './types.ts';

/** What the values of a column say about a convention that has two forms. */
export class Evidence<Form extends string> {
  /** For each form, a value that can be read only that way. */
  readonly proofs = new Map<Form, string>();
  /** The values whose meaning depends on the form. */
  readonly open = new Tally();

  prove(form: Form, example: string): void {
    if (!this.proofs.has(form)) this.proofs.set(form, example);
  }
}

const BOOLEAN = /^(?:true|false)$/i;
/** A large number where thousands are marked by points, and elsewhere a phone number, a version or an address. */
const DOTTED = /^\d+(?:\.\d+){2,}$/;
const ADDRESS = /^\d+(?:\.[12]\d\d){3}$/;
const PLACEHOLDER =
  /^(?:[-–—?.]+|n\/?a|n\.a\.|nan|nat|null|none|nil|\\n|[+-]?inf(?:inity)?|#[a-z/0]+[!?]?)?$/i;

/** The kinds of value in one column. */
export class Survey {
  readonly counts: Record<DataType, number> = { number: 0, date: 0, boolean: 0, array: 0, text: 0 };
  readonly decimal = new Evidence<DecimalMark>();
  readonly dateOrder = new Evidence<DateOrder>();
  /** The currency and percent signs beside numbers. */
  readonly units = new Set<string>();
  /** The values that are none of number, date, boolean and array. */
  readonly texts = new Tally();
  private hasCodes = false;
  private nativeValues = 0;
  private readonly typed: boolean;
  private readonly expectsPoint: boolean;
  private dotted = 0;
  private addresses = 0;
  private hasCommas = false;

  constructor(typed: boolean, expectsPoint: boolean) {
    this.typed = typed;
    this.expectsPoint = expectsPoint;
  }

  /** Looks at every cell, unless `mayStop` and the column is already sure to be text. */
  async read(cells: unknown[], pace: Pace, mayStop: boolean): Promise<void> {
    await pace.blocks(cells.length, (start, end) => {
      for (let index = start; index < end; index++) if (cells[index] !== null) this.add(cells[index], index);
      return !mayStop || this.counts.text <= cells.length / 2;
    });
  }

  /** The most common kind other than text, with its count and that of all the rest. */
  get leader(): { type: DataType; count: number; others: number } {
    const { number, date, boolean, array, text } = this.counts;
    const count = Math.max(number, date, boolean, array);
    const type =
      count === date ? 'date' : count === number ? 'number' : count === boolean ? 'boolean' : 'array';
    return { type, count, others: number + date + boolean + array + text - count };
  }

  /** Why the column is text although most of its values look like the leading kind, if that is so. */
  get obstacle(): 'codes' | 'dotted' | 'units' | 'stored as text' | 'strays' | undefined {
    const { type, count, others } = this.leader;
    if (type === 'number' && this.hasCodes) return 'codes';
    if (
      type === 'number' &&
      this.dotted &&
      !this.hasCommas &&
      (this.expectsPoint || this.addresses === count)
    )
      return 'dotted';
    if (type === 'number' && this.units.size > 1) return 'units';
    if (this.typed && type !== 'date' && !this.nativeValues) return 'stored as text';
    return others > Math.max(1, count / 9) ? 'strays' : undefined;
  }

  /** A column keeps its type with one stray value, or up to a tenth. Placeholders such as `n/a` are not counted. */
  get type(): DataType {
    const { type, count, others } = this.leader;
    return count > others && !this.obstacle ? type : 'text';
  }

  private add(cell: unknown, index: number): void {
    if (typeof cell === 'string') return this.addText(cell.trim(), index);
    this.nativeValues++;
    this.counts[typeof cell === 'number' ? 'number' : typeof cell === 'boolean' ? 'boolean' : 'array']++;
  }

  private addText(text: string, index: number): void {
    const numeral = parseNumeral(text);
    if (numeral) {
      this.counts.number++;
      this.hasCodes ||= numeral.code;
      if (numeral.mark === ',' && DOTTED.test(text)) {
        this.dotted++;
        if (ADDRESS.test(text)) this.addresses++;
      } else this.hasCommas ||= numeral.mark !== 'none' && text.includes(',');
      if (numeral.unit) this.units.add(numeral.unit);
      if (numeral.mark === 'either') this.decimal.open.add(index, text);
      else if (numeral.mark !== 'none') this.decimal.prove(numeral.mark, text);
      return;
    }
    const date = parseDate(text);
    if (date) {
      this.counts.date++;
      if (!date['month-first']) this.dateOrder.prove('day-first', text);
      else if (!date['day-first']) this.dateOrder.prove('month-first', text);
      else if (date['day-first'] !== date['month-first']) this.dateOrder.open.add(index, text);
    } else if (BOOLEAN.test(text)) {
      this.counts.boolean++;
    } else if (!PLACEHOLDER.test(text)) {
      this.counts.text++;
      this.hasCodes ||= isTextConstant(text);
      this.texts.add(index, text);
    }
  }
}
