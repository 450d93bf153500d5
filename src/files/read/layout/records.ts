import { isPlainObject, type PlainObject } from '../../../../expressions/values/index.ts';
import { checkTableSize } from '../../common/limits.ts';
import type { RawColumn } from '../core/job.ts';

const MAX_DEPTH = 8;

interface Field {
  /** The keys that lead to it from the record. */
  path: string[];
  column?: RawColumn;
  children?: Map<string, Field>;
}

/** Where the key at the end of `path` stands in the text of a record. */
function findKey(json: string, path: string[]): number {
  let position = 0;
  for (const key of path) {
    const literal = JSON.stringify(key);
    let found = json.indexOf(literal, position);
    const isKeyAt = (index: number): boolean =>
      /^\s*:/.test(json.slice(index + literal.length, index + literal.length + 8));
    while (found >= 0 && !isKeyAt(found)) found = json.indexOf(literal, found + 1);
    position = Math.max(position, found);
  }
  return position;
}

/** Collects objects into columns. The fields of a nested object become columns such as `address.city`. */
export class Records {
  count = 0;
  private readonly root: Field = { path: [] };
  /** The fields that have a column, in the order of the columns. */
  private readonly leaves: (Field & { column: RawColumn })[] = [];

  /** What is no object goes into a column named `value`. `json` is the text that the record was parsed from, if any. */
  add(record: unknown, json?: string): void {
    const knownCount = this.leaves.length;
    this.addFields(isPlainObject(record) ? record : { value: record }, this.root);
    if (json !== undefined && this.leaves.length > knownCount) this.restoreOrder(knownCount, json);
    this.count++;
    checkTableSize(this.count, this.leaves.length);
  }

  finish(): RawColumn[] {
    // A null in place of a nested object only blanks that object's columns.
    const kept = this.leaves.filter(
      ({ column, children }) => !children || column.cells.some((cell) => cell !== null),
    );
    return kept.map(({ column }) => this.padToCount(column));
  }

  /** An object lists keys such as `2024` first, wherever they stood in the text. */
  private restoreOrder(start: number, json: string): void {
    if (!this.leaves.slice(start).some(({ path }) => path.some((key) => /^\d+$/.test(key)))) return;
    const placed = this.leaves.splice(start).map((leaf) => ({ leaf, position: findKey(json, leaf.path) }));
    placed.sort((a, b) => a.position - b.position);
    this.leaves.push(...placed.map(({ leaf }) => leaf));
  }

  private padToCount(column: RawColumn): RawColumn {
    while (column.cells.length < this.count) column.cells.push(null);
    return column;
  }

  private addFields(record: PlainObject, parent: Field): void {
    parent.children ??= new Map();
    for (const key of Object.keys(record)) {
      let field = parent.children.get(key);
      if (!field) {
        field = { path: [...parent.path, key] };
        parent.children.set(key, field);
      }
      const value = record[key];
      if (!isPlainObject(value)) this.addCell(field, value === '' ? null : (value ?? null));
      else if (Object.keys(value).length === 0) this.addCell(field, null);
      else if (field.path.length < MAX_DEPTH) this.addFields(value, field);
      else this.addCell(field, JSON.stringify(value));
    }
  }

  private addCell(field: Field, cell: unknown): void {
    const column = field.column ?? this.addColumn(field);
    this.padToCount(column).cells.push(cell);
  }

  private addColumn(field: Field): RawColumn {
    const column = { name: field.path.join('.'), cells: [] };
    this.leaves.push(Object.assign(field, { column }));
    checkTableSize(this.count, this.leaves.length);
    return column;
  }
}
