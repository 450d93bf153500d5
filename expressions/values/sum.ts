import { addDecimals, parseDecimal, printDecimal, type Decimal } from './decimal.ts';
import { toExactNumber } from './exact.ts';
import { roundToDecimals } from './numbers.ts';

/** A total: a double where one holds all its digits. Otherwise it is a BigInt if BigInts were added, or decimal text. */
export type Total = number | bigint | string;

/**
 * Removes from a total the error that its terms brought with them: 0.1 is stored as a little more than a tenth, so even
 * a perfect sum of 0.1, 0.2 and -0.3 is not zero. If a shorter decimal lies within that error, it is the total.
 * `magnitude` is the sum of the absolute values of the terms that are not whole.
 */
export function withoutSumNoise(total: number, magnitude: number): number {
  if (magnitude === 0 || !Number.isFinite(total)) return total;
  const error = Number.EPSILON * Math.max(magnitude, Math.abs(total));
  const decimals = -Math.ceil(Math.log10(2 * error));
  const rounded = roundToDecimals(total, decimals);
  // Adding zero turns -0 into 0.
  return Math.abs(rounded - total) <= error ? rounded + 0 : total;
}

/** Lets one number take the path of many, without a new array each time. */
const ONE_DOUBLE = new Float64Array(1);

/**
 * The one sum of the package. Doubles are added with their rounding error carried along (Knuth's two-sum), so a million
 * cents make whole cents in any order. Numbers that are too long for a double are added exactly.
 */
export class Sum {
  /** How many numbers were added. */
  count = 0;
  private roundedTotal = 0;
  private roundingError = 0;
  private magnitude = 0;
  private longTotal?: Decimal;
  private hasBigInts = false;

  /** Adds a number, a BigInt, plain decimal text or a Decimal-like object. Skips anything else, and blanks. */
  add(value: unknown): void {
    if (typeof value === 'number') {
      this.addDouble(value);
      return;
    }
    const exact = toExactNumber(value);
    if (Number.isNaN(exact)) return;
    this.hasBigInts ||= typeof value === 'bigint';
    const decimal = parseDecimal(String(exact));
    if (!decimal) {
      this.addDouble(Number(exact));
      return;
    }
    this.longTotal = this.longTotal ? addDecimals(this.longTotal, decimal) : decimal;
    this.count++;
  }

  /** As `add`, for a double. Skips NaN. */
  addDouble(value: number): void {
    ONE_DOUBLE[0] = value;
    this.addDoubles(ONE_DOUBLE, 0, 1);
  }

  /** As `addDouble`, for a range of an array. The state is in local variables meanwhile, which is much faster. */
  addDoubles(values: Float64Array, from: number, to: number): void {
    let { roundedTotal, roundingError, magnitude, count } = this;
    for (let index = from; index < to; index++) {
      const value = values[index];
      if (Number.isNaN(value)) continue;
      const after = roundedTotal + value;
      const added = after - roundedTotal;
      roundingError += roundedTotal - (after - added) + (value - added);
      roundedTotal = after;
      if (!Number.isInteger(value)) magnitude += Math.abs(value);
      count++;
    }
    this.roundedTotal = roundedTotal;
    this.roundingError = roundingError;
    this.magnitude = magnitude;
    this.count = count;
  }

  /** The total, or null if no number was added. */
  get total(): Total | null {
    if (this.count === 0) return null;
    if (!Number.isFinite(this.roundedTotal)) return this.roundedTotal;
    const doubles = withoutSumNoise(this.roundedTotal + this.roundingError, this.magnitude);
    const rest = this.longTotal && parseDecimal(String(doubles));
    if (!this.longTotal || !rest) return doubles;
    const text = printDecimal(addDecimals(this.longTotal, rest));
    const exact = toExactNumber(text);
    const isLongInteger = !text.includes('.') && !Number.isSafeInteger(exact);
    return this.hasBigInts && isLongInteger ? BigInt(text) : exact;
  }

  /** The mean, as a double, or null if no number was added. */
  get mean(): number | null {
    return this.count === 0 ? null : Number(this.total) / this.count;
  }
}
