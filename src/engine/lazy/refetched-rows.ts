import { isDeepEqual, ValueMap } from '../../../expressions/values/index.ts';
import type { RowChange } from '../model/change.ts';

/** Remembers the rows that were loaded before a refetch, to find those that come back changed. */
export class RefetchedRows<T> {
  private readonly keyOf: (data: T) => unknown;
  private formerRows = new ValueMap<T>();

  constructor(keyOf: (data: T) => unknown) {
    this.keyOf = keyOf;
  }

  /** Rows that an earlier refetch has not brought back yet stay remembered. */
  remember(rows: readonly T[]): void {
    for (const data of rows) this.formerRows.set(this.keyOf(data), data);
  }

  forget(): void {
    if (this.formerRows.size > 0) this.formerRows = new ValueMap();
  }

  /** Reports each row once. Only updates are known: a row that came or went may just have moved among the blocks. */
  takeChanges(loadedRows: readonly T[]): RowChange<T>[] {
    const changes: RowChange<T>[] = [];
    if (this.formerRows.size === 0) return changes;
    for (const data of loadedRows) {
      const primaryKey = this.keyOf(data);
      const originalData = this.formerRows.get(primaryKey);
      if (originalData === undefined) continue;
      this.formerRows.delete(primaryKey);
      if (!isDeepEqual(originalData, data)) changes.push({ type: 'update', primaryKey, data, originalData });
    }
    return changes;
  }
}
