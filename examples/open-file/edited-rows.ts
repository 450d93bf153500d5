import type { AdaptableChanges } from 'gridshell';
import type { Table } from 'gridshell/files';
import type { Row, Step } from './kept-file.ts';

/** The rows of a file with the user's edits laid over them. */
export class EditedRows {
  /** A field that is not in the file, so that every column can be edited. It starts as a copy of the file's own key. */
  readonly keyField: string;
  private readonly table: Table;
  /** By key, all the values that differ from the file. A deleted row keeps them, and its place, for undo. */
  private readonly changed = new Map<unknown, Row>();
  private readonly deleted = new Set<unknown>();
  private newRowCount = 0;

  /** Adds the key field to the table's rows. */
  constructor(table: Table) {
    this.table = table;
    let keyField = '#';
    while (table.columnOrder.includes(keyField)) keyField += '#';
    this.keyField = keyField;
    for (const [index, row] of table.rows.entries())
      row[keyField] = table.primaryKey ? row[table.primaryKey] : index + 1;
  }

  /** A row with every field blank, as the reader would give it. */
  createRow(): Row {
    return Object.fromEntries(this.table.columnOrder.map((id) => [id, null]));
  }

  /** Describes a gesture as a step, and gives its new rows with their keys. It changes no row. */
  toStep({ updated, added, removed }: AdaptableChanges<Row>): { step: Step; added: Row[] } {
    const keyed = added.map((row) => ({
      ...this.createRow(),
      ...row,
      [this.keyField]: row[this.keyField] ?? this.createKey(),
    }));
    const step: Step = new Map(keyed.map((row) => [row[this.keyField], row]));
    for (const { primaryKey, field, value } of updated)
      step.set(primaryKey, { ...step.get(primaryKey), [field]: value });
    for (const key of removed) step.set(key, null);
    return { step, added: keyed };
  }

  apply(step: Step): void {
    for (const [key, values] of step) {
      if (values) {
        this.changed.set(key, { ...this.changed.get(key), ...values });
        this.deleted.delete(key);
      } else {
        this.deleted.add(key);
      }
    }
  }

  /** The rows in the file's order, and then the new ones. */
  list(): Row[] {
    const unplaced = new Map(this.changed);
    const rows = this.table.rows.map((row) => {
      const values = unplaced.get(row[this.keyField]);
      unplaced.delete(row[this.keyField]);
      return values ? { ...row, ...values } : row;
    });
    return rows.concat([...unplaced.values()]).filter((row) => !this.deleted.has(row[this.keyField]));
  }

  private createKey(): string {
    const isTaken = (key: string): boolean =>
      this.changed.has(key) || this.table.rows.some((row) => row[this.keyField] === key);
    let key: string;
    do {
      this.newRowCount++;
      key = `new ${this.newRowCount}`;
    } while (isTaken(key));
    return key;
  }
}
