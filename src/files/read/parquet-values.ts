import type { ParquetParsers, SchemaElement } from 'hyparquet';
import type { DataType } from '../../../expressions/values/index.ts';
import { DAY_MS } from '../excel.ts';
import { clockToIso } from './dates.ts';

const strictUtf8 = new TextDecoder('utf-8', { fatal: true });
const PER_SECOND = { MILLIS: 1000n, MICROS: 1_000_000n, NANOS: 1_000_000_000n };

/** Days that a Date cannot hold, such as a database's `infinity`, stay the number that was stored. */
const isoOrStored = (millis: number, withTime: boolean, stored: number | bigint): string =>
  Math.abs(millis) <= 8.64e15 ? clockToIso(millis, withTime) : String(stored);

/** Every digit of the fraction of a second is kept. */
function timestamp(ticks: bigint, perSecond: bigint, zone: string): string {
  const rest = ((ticks % perSecond) + perSecond) % perSecond;
  const fraction = rest
    ? `.${String(rest + perSecond)
        .slice(1)
        .replace(/(?:000)+$/, '')}`
    : '';
  return isoOrStored(Number((ticks - rest) / perSecond) * 1000, true, ticks) + fraction + zone;
}

/** Parsers that give ISO text. A timestamp is an instant unless its column says that it is a clock reading. */
export function dateParsers({ logical_type: logical }: SchemaElement): Partial<ParquetParsers> {
  const zone = logical?.type === 'TIMESTAMP' && !logical.isAdjustedToUTC ? '' : 'Z';
  const parser = (perSecond: bigint): ((ticks: bigint) => string) => {
    let last: bigint | undefined;
    let text = '';
    return (ticks) => (ticks === last ? text : (text = timestamp((last = ticks), perSecond, zone)));
  };
  return {
    dateFromDays: (days) => isoOrStored(days * DAY_MS, false, days),
    timestampFromMilliseconds: parser(PER_SECOND.MILLIS),
    timestampFromMicroseconds: parser(PER_SECOND.MICROS),
    timestampFromNanoseconds: parser(PER_SECOND.NANOS),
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
function plain(value: unknown): unknown {
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (value === undefined || value === null || value === '' || Number.isNaN(value)) return null;
  if (typeof value !== 'object') return value;
  if (value instanceof Uint8Array) return bytesToText(value);
  if (Array.isArray(value)) return value.map(plain);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, plain(item)]));
}

/** A number when that loses no digit, else text. */
function decimal(stored: Uint8Array | bigint | number, scale: number): number | string {
  const units =
    stored instanceof Uint8Array
      ? BigInt.asIntN(stored.length * 8, BigInt(`0x0${toHex(stored)}`))
      : BigInt(stored);
  const digits = String(units < 0 ? -units : units).padStart(scale + 1, '0');
  const text = `${units < 0 ? '-' : ''}${scale ? `${digits.slice(0, -scale)}.${digits.slice(-scale)}` : digits}`;
  return digits.replace(/^0+|0+$/g, '').length <= 15 ? Number(text) : text;
}

/** The shortest number that is the same 32-bit float: 0.1, not 0.10000000149. */
function shortFloat(value: number): number | null {
  for (let digits = 6; digits <= 9; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return null;
}

function unlessNull<T>(read: (value: T) => unknown): (value: unknown) => unknown {
  return (value) => (value === null || value === undefined ? null : read(value as T));
}

/** How to read a top-level column. For a decimal this edits the schema, so that the library does not round it first. */
export function columnReader(element: SchemaElement): {
  read: (value: unknown) => unknown;
  declared?: DataType;
} {
  const { type, converted_type: converted = '', logical_type: logical } = element;
  if (converted === 'DECIMAL' || logical?.type === 'DECIMAL') {
    const scale = logical?.type === 'DECIMAL' ? logical.scale : (element.scale ?? 0);
    element.converted_type = element.logical_type = undefined;
    return { read: unlessNull((stored: bigint) => decimal(stored, scale)), declared: 'number' };
  }
  if (logical?.type === 'TIME' || converted.startsWith('TIME_')) {
    const perSecond =
      PER_SECOND[logical?.type === 'TIME' ? logical.unit : converted === 'TIME_MILLIS' ? 'MILLIS' : 'MICROS'];
    return {
      read: unlessNull((ticks: bigint) => timestamp(BigInt(ticks), perSecond, '').slice(11)),
      declared: 'text',
    };
  }
  if (type === 'INT96' || /^(?:DATE|TIMESTAMP)/.test(logical?.type ?? converted)) {
    if (logical?.type === 'DATE') element.converted_type = 'DATE';
    return { read: plain, declared: 'date' };
  }
  if (type === 'FLOAT') return { read: unlessNull(shortFloat), declared: 'number' };
  if (type === 'DOUBLE' || type === 'INT32' || type === 'INT64') return { read: plain, declared: 'number' };
  if (type === 'BOOLEAN') return { read: plain, declared: 'boolean' };
  return { read: plain, declared: converted === 'UTF8' || logical?.type === 'STRING' ? 'text' : undefined };
}
