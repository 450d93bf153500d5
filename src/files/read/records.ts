import { checkTableSize } from '../limits.ts';
import type { RawColumn } from './job.ts';

const DEEPEST_FIELD = 8;

interface Field {
  name: string;
  column?: RawColumn;
  children?: Map<string, Field>;
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Collects objects into columns. The fields of a nested object become columns such as `address.city`. */
export class Records {
  count = 0;
  private readonly root: Field = { name: '' };
  private readonly fields: Field[] = [];

  /** What is no object goes into a column named `value`. */
  add(record: unknown): void {
    this.addFields(isRecord(record) ? record : { value: record }, this.root, 1);
    checkTableSize(++this.count, this.fields.length);
  }

  finish(): RawColumn[] {
    // A null in place of a nested object only blanks that object's columns.
    const kept = this.fields.filter(
      ({ column, children }) => !children || column!.cells.some((cell) => cell !== null),
    );
    return kept.map(({ column }) => this.fillUp(column!));
  }

  private fillUp(column: RawColumn): RawColumn {
    while (column.cells.length < this.count) column.cells.push(null);
    return column;
  }

  private addFields(record: Record<string, unknown>, parent: Field, depth: number): void {
    const children = (parent.children ??= new Map());
    for (const key of Object.keys(record)) {
      let field: Field | undefined = children.get(key);
      if (!field) children.set(key, (field = { name: depth > 1 ? `${parent.name}.${key}` : key }));
      const value = record[key];
      if (!isRecord(value)) this.addCell(field, value === '' ? null : (value ?? null));
      else if (depth < DEEPEST_FIELD && Object.keys(value).length) this.addFields(value, field, depth + 1);
      else this.addCell(field, Object.keys(value).length ? JSON.stringify(value) : null);
    }
  }

  private addCell(field: Field, cell: unknown): void {
    if (!field.column) {
      field.column = { name: field.name, cells: [] };
      checkTableSize(this.count, this.fields.push(field));
    }
    this.fillUp(field.column).cells.push(cell);
  }
}
