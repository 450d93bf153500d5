import {
  dateToText,
  isBlank,
  startOfDay,
  toDate,
  toText,
  type DataType,
} from '../../../expressions/values/index.ts';
import { FileError } from '../errors.ts';
import { numberText } from './cell.ts';
import { columnIn } from './cell.ts';
import { TextBlob } from './text-blob.ts';
import type { ExportTable, Writer } from './types.ts';

const withBigInts = (_key: string, value: unknown): unknown =>
  typeof value === 'bigint' ? String(value) : value;

function toJson(value: unknown, type?: DataType): string {
  if (isBlank(value)) return 'null';
  const date = value instanceof Date || (type === 'date' && typeof value === 'number') ? toDate(value) : null;
  // Local midnight is a calendar day, which in UTC could be the day before.
  if (date)
    return `"${date.getTime() === startOfDay(date.getTime()) ? dateToText(date) : date.toISOString()}"`;
  if (Number.isSafeInteger(value)) return String(value);
  if (typeof value === 'number') return Number.isFinite(value) ? numberText(value) : `"${value}"`;
  if (typeof value === 'string') return JSON.stringify(value);
  return JSON.stringify(value, withBigInts) ?? JSON.stringify(toText(value));
}

/** Writes an array with one object a line. */
export function jsonWriter({ columns }: ExportTable): Writer {
  const seen = new Set<string>();
  const keys = columns.map(({ id }) => {
    if (seen.has(id))
      throw new FileError(
        'option',
        `Two columns have the id "${id}", and a JSON object could keep only one.`,
      );
    seen.add(id);
    return `${JSON.stringify(id)}:`;
  });
  const output = new TextBlob();
  let before = '\n';
  output.add('[');
  return {
    add({ values, kind, depth = 0 }) {
      const members = columns.map(
        (column, at) => keys[at] + toJson(values[at], columnIn(column, { kind }).dataType),
      );
      if (kind) members.push(`"$kind":${toJson(kind)}`, `"$depth":${toJson(depth)}`);
      output.add(`${before}{${members.join(',')}}`);
      before = ',\n';
    },
    finish() {
      output.add('\n]\n');
      return output.finish('application/json');
    },
  };
}
