// Turns a number or a time from a request into values of a column's own type, so that the column is compared bare.
import {
  compareNumbers,
  DAY_MS,
  parseDecimal,
  printDecimal,
  toNumberKey,
} from '../../../expressions/values/index.ts';
import type { DateType, ExactType } from '../core/stored-type.ts';

/**
 * Where a value falls among those that a type holds. If the type has no equal value, `first` comes just after `last`.
 * Each is the text of a literal.
 */
export interface Bounds {
  /** The least value of the type that is not less. Undefined if all are less. */
  first: string | undefined;
  /** The greatest value of the type that is not greater. Undefined if all are greater. */
  last: string | undefined;
  /** Whether the type has an equal value. */
  isHeld: boolean;
}

function floorDivide(dividend: bigint, divisor: bigint): bigint {
  const quotient = dividend / divisor;
  return quotient * divisor > dividend ? quotient - 1n : quotient;
}

export function exactBounds(digits: string, { range }: ExactType): Bounds {
  const decimal = parseDecimal(digits);
  if (!decimal || !range) {
    const literal = decimal ? printDecimal(decimal) : digits;
    return { first: literal, last: literal, isHeld: !range };
  }
  const { scale, least, most } = range;
  const dividend = decimal.units * 10n ** BigInt(scale);
  const divisor = 10n ** BigInt(decimal.scale);
  const floor = floorDivide(dividend, divisor);
  const ceiling = -floorDivide(-dividend, divisor);
  const print = (units: bigint): string => printDecimal({ units, scale });
  return {
    first: ceiling > most ? undefined : print(ceiling < least ? least : ceiling),
    last: floor < least ? undefined : print(floor > most ? most : floor),
    isHeld: floor === ceiling && floor >= least && floor <= most,
  };
}

/** The last double, from `value` in a direction, that is still shown as `value` is. */
function lastShownAlike(value: number, direction: 1 | -1): number {
  let inside = value;
  let outside = value + direction * Math.abs(value) * 4e-14;
  for (;;) {
    const middle = inside + (outside - inside) / 2;
    if (middle === inside || middle === outside || !Number.isFinite(middle)) return inside;
    if (compareNumbers(middle, value) === 0) inside = middle;
    else outside = middle;
  }
}

/** Doubles are compared at 15 significant digits, so a number equals a short range of them. */
export function doubleBounds(value: number): Bounds {
  return { first: String(lastShownAlike(value, -1)), last: String(lastShownAlike(value, 1)), isHeld: true };
}

/** The number that a single-precision value shows: the shortest that reads back as that value. */
export function shownSingle(value: number): number {
  const single = Math.fround(value);
  for (let digits = 1; digits < 9; digits++) {
    const shown = Number(single.toPrecision(digits));
    if (Math.fround(shown) === single) return shown;
  }
  return Number(single.toPrecision(9));
}

/** The neighbour of a single-precision value. */
function nextSingle(single: number, direction: 1 | -1): number {
  if (single === 0) return direction * 2 ** -149;
  const floats = new Float32Array([single]);
  new Int32Array(floats.buffer)[0] += single > 0 ? direction : -direction;
  return floats[0];
}

export function singleBounds(value: number): Bounds {
  const nearest = Math.fround(value);
  const order = compareNumbers(shownSingle(nearest), toNumberKey(value));
  return {
    first: String(order < 0 ? nextSingle(nearest, 1) : nearest),
    last: String(order > 0 ? nextSingle(nearest, -1) : nearest),
    isHeld: order === 0,
  };
}

/** From the year 1 to just after the year 9999. Databases write earlier years in ways of their own. */
const CALENDAR = [Date.parse('0001-01-01T00:00Z'), Date.parse('+010000-01-03T00:00Z')];

function timeLiteral(time: number, { step, hasZone }: DateType): string {
  const [day, clock] = new Date(time)
    .toISOString()
    .replace(/^\+0*|Z$/g, '')
    .split('T');
  if (step === DAY_MS) return day;
  return `${day} ${step === 1000 ? clock.slice(0, 8) : clock}${hasZone ? '+00' : ''}`;
}

/** The first value of a type that is not before a time, or undefined if all are. */
export function firstDateFrom(time: number, type: DateType): string | undefined {
  const [earliest, latest] = type.range ?? CALENDAR;
  const step = Math.max(type.step, 1);
  const first = Math.ceil(Math.max(time, earliest) / step) * step;
  return first > latest ? undefined : timeLiteral(first, type);
}

/** The one value of a type that is within the millisecond of a time, if the type is no finer than that and has one. */
export function heldDate(time: number, type: DateType): string | undefined {
  if (!Number.isFinite(time)) return type.hasInfinity ? String(time).toLowerCase() : undefined;
  const first = firstDateFrom(time, type);
  return first === timeLiteral(time, type) && time % type.step === 0 ? first : undefined;
}
