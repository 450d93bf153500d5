// Turns the values that Parquet stores into those of a table, without losing a digit or inventing a time zone.
import type { ParquetParsers, SchemaElement } from 'hyparquet';
import { DAY_MS, type DataType } from '../../../../expressions/values/index.ts';
import { clockToIso } from '../core/dates.ts';

/** How to read the values of one field. */
export interface ValueReader {
  /** It is not called with null. */
  read(stored: unknown): unknown;
  /** Set where every value has this type. */
  type?: DataType;
}

type TimeUnit = 'MILLIS' | 'MICROS' | 'NANOS';

const TICKS_PER_SECOND: Record<TimeUnit, bigint> = {
  MILLIS: 1000n,
  MICROS: 1_000_000n,
  NANOS: 1_000_000_000n,
};
const MAX_TIME = 8.64e15;
const MAX_CERTAIN_DIGITS = 15;
const strictUtf8 = new TextDecoder('utf-8', { fatal: true });

/** Days that a Date cannot hold, such as a database's `infinity`, stay the number that was stored. */
function daysToIso(days: number): string {
  return Math.abs(days * DAY_MS) <= MAX_TIME ? clockToIso(days * DAY_MS, false) : String(days);
}

/** Every digit of the fraction of a second is kept. */
function ticksToIso(ticks: bigint, unit: TimeUnit, zone: string): string {
  const perSecond = TICKS_PER_SECOND[unit];
  const rest = ((ticks % perSecond) + perSecond) % perSecond;
  const millis = Number((ticks - rest) / perSecond) * 1000;
  if (Math.abs(millis) > MAX_TIME) return String(ticks);
  const paddedRest = String(rest + perSecond).slice(1);
  const fraction = rest ? `.${paddedRest.replace(/(?:000)+$/, '')}` : '';
  return clockToIso(millis, true) + fraction + zone;
}

/** Equal timestamps often follow one another, and then share one string. */
function timestampReader(unit: TimeUnit, zone: string): (ticks: bigint) => string {
  let lastTicks: bigint | undefined;
  let lastText = '';
  return (ticks) => {
    if (ticks !== lastTicks) lastText = ticksToIso(ticks, unit, zone);
    lastTicks = ticks;
    return lastText;
  };
}

/** Parsers for the dates that the library decodes itself: those of the old INT96 type, of variants and of map keys. */
export function createDateParsers(): Partial<ParquetParsers> {
  return {
    dateFromDays: daysToIso,
    timestampFromMilliseconds: timestampReader('MILLIS', 'Z'),
    timestampFromMicroseconds: timestampReader('MICROS', 'Z'),
    timestampFromNanoseconds: timestampReader('NANOS', 'Z'),
  };
}

const toHex = (bytes: Uint8Array): string =>
  Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');

function bytesToText(bytes: Uint8Array): string {
  try {
    return strictUtf8.decode(bytes);
  } catch {
    return `0x${toHex(bytes)}`;
  }
}

/** A value as JSON could hold it. Integers that a double cannot hold become text. */
export function toPlainValue(value: unknown): unknown {
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (value === undefined || value === null || value === '' || Number.isNaN(value)) return null;
  if (typeof value !== 'object') return value;
  if (value instanceof Uint8Array) return bytesToText(value);
  if (Array.isArray(value)) return value.map(toPlainValue);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, toPlainValue(item)]));
}

function toBigInt(stored: unknown): bigint {
  if (stored instanceof Uint8Array) return BigInt.asIntN(stored.length * 8, BigInt(`0x0${toHex(stored)}`));
  return BigInt(stored as bigint | number);
}

/** A number when that loses no digit, and otherwise text. */
function readDecimal(units: bigint, scale: number): number | string {
  const digits = String(units < 0 ? -units : units).padStart(scale + 1, '0');
  const unsigned = scale ? `${digits.slice(0, -scale)}.${digits.slice(-scale)}` : digits;
  const text = units < 0 ? `-${unsigned}` : unsigned;
  return digits.replace(/^0+|0+$/g, '').length <= MAX_CERTAIN_DIGITS ? Number(text) : text;
}

/** The shortest number that is the same 32-bit float: 0.1, not 0.10000000149. */
function readFloat(stored: number): number | null {
  for (let digits = 6; digits <= 9; digits++) {
    const short = Number(stored.toPrecision(digits));
    if (Math.fround(short) === stored) return short;
  }
  return null;
}

/** The reader of a type that the library would round or move to UTC, if the field has such a type. */
function createExactReader(element: SchemaElement): ValueReader | undefined {
  const { logical_type: logical, scale = 0 } = element;
  const converted = element.converted_type ?? '';
  if (converted === 'DECIMAL' || logical?.type === 'DECIMAL') {
    const places = logical?.type === 'DECIMAL' ? logical.scale : scale;
    return { read: (stored) => readDecimal(toBigInt(stored), places), type: 'number' };
  }
  if (converted === 'DATE' || logical?.type === 'DATE') return { read: daysToIso, type: 'date' };
  const convertedUnit = converted.endsWith('_MILLIS') ? 'MILLIS' : 'MICROS';
  if (logical?.type === 'TIME' || converted.startsWith('TIME_')) {
    const unit = logical?.type === 'TIME' ? logical.unit : convertedUnit;
    return {
      read: (stored) => ticksToIso(toBigInt(stored), unit, '').slice('1970-01-01T'.length),
      type: 'text',
    };
  }
  // A timestamp is an instant unless its field says that it is the reading of a clock.
  if (logical?.type === 'TIMESTAMP') {
    return { read: timestampReader(logical.unit, logical.isAdjustedToUTC ? 'Z' : ''), type: 'date' };
  }
  return converted.startsWith('TIMESTAMP_')
    ? { read: timestampReader(convertedUnit, 'Z'), type: 'date' }
    : undefined;
}

/** The reader of a field that has no fields inside. It may edit the schema, so that the library hands over what is stored. */
export function createLeafReader(element: SchemaElement): ValueReader {
  const exactReader = createExactReader(element);
  if (exactReader) {
    element.converted_type = undefined;
    element.logical_type = undefined;
    return exactReader;
  }
  const { type, converted_type: converted, logical_type: logical } = element;
  if (type === 'FLOAT') return { read: readFloat, type: 'number' };
  if (type === 'DOUBLE' || type === 'INT32' || type === 'INT64')
    return { read: toPlainValue, type: 'number' };
  if (type === 'INT96') return { read: toPlainValue, type: 'date' };
  if (type === 'BOOLEAN') return { read: toPlainValue, type: 'boolean' };
  return {
    read: toPlainValue,
    type: converted === 'UTF8' || logical?.type === 'STRING' ? 'text' : undefined,
  };
}
