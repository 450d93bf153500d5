import type { DecimalMark } from '../../../../expressions/values/index.ts';
import { isCode, isPhoneLike, type Amount } from '../core/amounts.ts';
import { Evidence } from './evidence.ts';

/** Why a column is text although its values look like numbers. */
export type NumberObstacle = 'codes' | 'dotted' | 'units' | 'sides';

/** A large number where thousands are marked by points, and elsewhere a phone number, a version or an address. */
const DOTTED = /^\d+(?:\.\d+){2,}$/;
const IP_ADDRESS = /^\d+(?:\.[12]\d\d){3}$/;
const LETTERS_AND_DIGITS = /^(?=.*\d)[\dA-Z]{5,}$/;

/** What the values of a column that look like numbers say about it. */
export class NumberSurvey {
  readonly decimal = new Evidence<DecimalMark>(['.', ',']);
  /** The currency and percent signs beside them. */
  readonly units = new Set<string>();
  private count = 0;
  private hasCodes = false;
  private hasPhoneNumbers = false;
  private hasSignedAmounts = false;
  private hasCommas = false;
  private dottedCount = 0;
  private addressCount = 0;
  private readonly sideCounts = { credit: 0, debit: 0 };
  private shortestLength = Infinity;
  private longestLength = 0;
  /** The length of the first value that mixes capitals and digits. */
  private codeLength?: number;

  addAmount(amount: Amount, text: string, index: number): void {
    const { mark, unit, sign, side } = amount;
    this.count++;
    this.hasCodes ||= isCode(amount);
    this.shortestLength = Math.min(this.shortestLength, text.length);
    this.longestLength = Math.max(this.longestLength, text.length);
    if (isPhoneLike(amount)) this.hasPhoneNumbers = true;
    else if (sign) this.hasSignedAmounts = true;
    if (unit) this.units.add(unit);
    if (side) this.sideCounts[side]++;
    if (mark === 'none') return;

    if (mark === 'either') this.decimal.doubt(index, text);
    else this.decimal.prove(mark, text);
    this.hasCommas ||= text.includes(',');
    if (mark === ',' && DOTTED.test(text)) {
      this.dottedCount++;
      if (IP_ADDRESS.test(text)) this.addressCount++;
    }
  }

  /** Notes a value that is no number. `isMarkedAsText` says that the file keeps a spreadsheet from reading it as one. */
  addText(text: string, isMarkedAsText: boolean): void {
    this.hasCodes ||= isMarkedAsText;
    if (this.codeLength === undefined && LETTERS_AND_DIGITS.test(text)) this.codeLength = text.length;
  }

  findObstacle(expectsPoint: boolean): NumberObstacle | undefined {
    // Ids of one length may have a letter in only a few of them.
    const areIds = this.codeLength === this.shortestLength && this.codeLength === this.longestLength;
    if (this.hasCodes || areIds || (this.hasPhoneNumbers && !this.hasSignedAmounts)) return 'codes';
    if (this.dottedCount > 0 && !this.hasCommas && (expectsPoint || this.addressCount === this.count))
      return 'dotted';
    if (this.units.size > 1) return 'units';
    // Where only credits are marked, the other amounts are debits, and nothing says which of the two is negative.
    const { credit, debit } = this.sideCounts;
    return credit > 0 && debit === 0 && credit < this.count && !this.hasSignedAmounts ? 'sides' : undefined;
  }
}
