// What the values of a column show about the conventions that they are written in.
import type { DateOrder, DecimalMark, WrittenDate } from '../../../../expressions/values/index.ts';
import { hasShortYear, readInOrder } from '../core/dates.ts';
import { Tally } from '../core/tally.ts';

/** What a column shows about one convention. */
export interface Verdict<Form> {
  /** The forms that its values leave possible. It is empty if no value depends on the form. */
  forms: Form[];
  /** The first value that depends on the form, and its index. */
  example: Tally;
  /** Values that are written in opposite ways, if there are such. */
  conflict?: string[];
  /** Whether every date can be read with the year first, however unlikely that is. */
  allowsYearFirst?: boolean;
}

/** The evidence for a convention that has two forms. */
export class Evidence<Form extends DecimalMark | DateOrder> {
  private readonly forms: Form[];
  /** For each form, a value that can be read only that way. */
  private readonly proofs = new Map<Form, string>();
  private readonly doubtful = new Tally();

  constructor(forms: Form[]) {
    this.forms = forms;
  }

  prove(form: Form, example: string): void {
    if (!this.proofs.has(form)) this.proofs.set(form, example);
  }

  /** Notes a value that means something else in each form. */
  doubt(index: number, example: string): void {
    this.doubtful.add(index, example);
  }

  get verdict(): Verdict<Form> {
    const example = this.doubtful;
    if (this.proofs.size > 1) return { forms: this.forms, example, conflict: [...this.proofs.values()] };
    if (this.proofs.size === 1) return { forms: [...this.proofs.keys()], example };
    return { forms: example.count ? this.forms : [], example };
  }
}

/** The evidence for the order of dates. A date with a year of two digits may have the year first, too. */
export class DateEvidence {
  /** The dates in digits whose year has two digits. */
  readonly shortDates = new Tally();
  private readonly dayOrMonth = new Evidence<DateOrder>(['day-first', 'month-first']);
  private allFitYearFirst = true;
  private someNeedYearFirst = false;
  private hasHyphens = false;
  private readonly firstNumbers = new Set<string>();
  private readonly lastNumbers = new Set<string>();

  /** Returns whether it is a date in some order. */
  add(date: WrittenDate, text: string, index: number): boolean {
    const dayFirst = readInOrder(date, 'day-first');
    if (date.monthName || date.numbers[0].length > 2) return dayFirst !== undefined;
    const monthFirst = readInOrder(date, 'month-first');
    const yearFirst = hasShortYear(date) ? readInOrder(date, 'year-first') : undefined;
    if (!dayFirst && !monthFirst && !yearFirst) return false;

    if (dayFirst && !monthFirst) this.dayOrMonth.prove('day-first', text);
    else if (monthFirst && !dayFirst) this.dayOrMonth.prove('month-first', text);
    else if (dayFirst !== monthFirst) this.dayOrMonth.doubt(index, text);
    this.allFitYearFirst &&= yearFirst !== undefined;
    this.someNeedYearFirst ||= !dayFirst && !monthFirst;
    if (hasShortYear(date)) {
      this.shortDates.add(index, text);
      this.hasHyphens ||= date.mark === '-';
      this.firstNumbers.add(date.numbers[0]);
      this.lastNumbers.add(date.numbers[2]);
    }
    return true;
  }

  get verdict(): Verdict<DateOrder> {
    const verdict = this.dayOrMonth.verdict;
    if (this.shortDates.count === 0 || !this.allFitYearFirst) return verdict;
    if (this.someNeedYearFirst) return { forms: ['year-first'], example: this.shortDates };
    // The year is the field that changes least. Hyphens, as in ISO dates, tip the balance.
    const extraChanges = this.lastNumbers.size - this.firstNumbers.size;
    if (extraChanges < 0 || (extraChanges === 0 && !this.hasHyphens))
      return { ...verdict, allowsYearFirst: true };
    const others: DateOrder[] = verdict.forms.length > 0 ? verdict.forms : ['day-first'];
    return { forms: [...others, 'year-first'], example: this.shortDates };
  }
}
