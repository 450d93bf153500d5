import {
  dateToText,
  isBlank,
  toDate,
  toExactNumber,
  toText,
  type DataType,
} from '../../../expressions/values/index.ts';
import { FileError } from '../common/errors.ts';
import { columnInRow, DAY_LENGTH, numberText } from './cell.ts';
import { Midnights } from './midnights.ts';
import { TextBlob } from './text-blob.ts';
import type { ExportColumn, ExportTable, MarkedRow, Writer } from './types.ts';

/** Writes BigInts and Decimal-like objects as text, since most readers of JSON would round so long a number. */
function keepDigits(_key: string, value: unknown): unknown {
  const isExact =
    typeof value === 'bigint' || (typeof value === 'object' && !Number.isNaN(toExactNumber(value)));
  return isExact ? toText(value) : value;
}

function toJson(value: unknown): string {
  if (isBlank(value)) return 'null';
  if (Number.isSafeInteger(value)) return String(value);
  if (typeof value === 'number') return Number.isFinite(value) ? numberText(value) : `"${value}"`;
  if (typeof value === 'string') return JSON.stringify(value);
  return JSON.stringify(value, keepDigits) ?? JSON.stringify(toText(value));
}

/** The time of a local midnight as ISO 8601 spells it after the day, with the offset of the zone. */
function midnightTime(date: Date): string {
  const minutes = -Math.round(date.getTimezoneOffset());
  if (minutes === 0) return 'T00:00:00.000Z';
  const hoursAndMinutes = new Date(Math.abs(minutes) * 60_000).toISOString().slice(11, 16);
  return `T00:00:00.000${minutes < 0 ? '-' : '+'}${hoursAndMinutes}`;
}

/** Writes an array with one object on each line. */
export class JsonWriter implements Writer {
  private readonly columns: readonly ExportColumn[];
  private readonly keys: string[];
  private readonly output = new TextBlob();
  private readonly midnights = new Midnights();
  private isEmpty = true;

  constructor({ columns }: ExportTable) {
    const ids = new Set<string>();
    for (const { id } of columns) {
      if (ids.has(id))
        throw new FileError(
          'option',
          `Two columns have the id "${id}", and a JSON object could keep only one.`,
        );
      ids.add(id);
    }
    this.columns = columns;
    this.keys = columns.map(({ id }, index) => `${index > 0 ? ',' : ''}${JSON.stringify(id)}:`);
    this.output.add('[');
  }

  add({ values, kind, depth = 0 }: MarkedRow): void {
    let line = this.isEmpty ? '\n{' : ',\n{';
    this.isEmpty = false;
    for (let column = 0; column < this.columns.length; column++) {
      const { dataType } = columnInRow(this.columns[column], kind);
      line += this.keys[column];
      line += this.toValue(values[column], dataType, column, this.output.length + line.length);
    }
    if (kind) line += `,"$kind":${toJson(kind)},"$depth":${toJson(depth)}`;
    this.output.add(`${line}}`);
  }

  finish(): Promise<Blob> {
    this.output.add('\n]\n');
    return this.output.finish('application/json', this.midnights.insertions);
  }

  /** `offset` is where the value will start in the file. */
  private toValue(value: unknown, type: DataType | undefined, column: number, offset: number): string {
    const isDate = value instanceof Date || (type === 'date' && typeof value === 'number');
    const date = isDate ? toDate(value) : null;
    if (!date) return toJson(value);
    const localText = dateToText(date);
    if (localText.length > DAY_LENGTH) {
      this.midnights.noteTime(column);
      return `"${date.toISOString()}"`;
    }
    // A midnight keeps its local day, which in UTC could be the day before.
    if (this.midnights.hasTimes(column)) return `"${localText}${midnightTime(date)}"`;
    this.midnights.noteDay(column, offset + 1 + DAY_LENGTH, midnightTime(date));
    return `"${localText}"`;
  }
}
