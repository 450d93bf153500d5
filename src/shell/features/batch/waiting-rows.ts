import { ValueMap } from '../../../../expressions/values/index.ts';
import { patchRow } from '../../../base/index.ts';
import { flattenRows } from '../../core/services/data-source.ts';
import type { RowData } from '../../core/services/grid-types.ts';
import type { Services } from '../../core/services/services.ts';
import {
  insertRows,
  isSameContent,
  readField,
  removeRows,
  withFields,
  writeFields,
  type FieldValue,
  type HeldRows,
} from '../changes/index.ts';
import type { WaitingCell, WaitingRow } from './types.ts';

export const isInConflict = ({ original, theirs }: WaitingCell): boolean => !isSameContent(original, theirs);

/** A change to a row that waits. Undefined means that it no longer does. */
export type RowUpdate = [key: unknown, row: WaitingRow | undefined];

/**
 * The rows of a batch. The data source shows the user's values, so that sorts, filters, totals and calculated columns
 * follow them, and this class remembers the stored ones.
 */
export class WaitingRows implements HeldRows {
  private readonly services: Services<'dataSource' | 'store' | 'host'>;
  private readonly rows = new ValueMap<WaitingRow>();
  /** The keys that stand in for those that the host will give to new rows. None is used twice. */
  readonly provisionalKeys = new Set<unknown>();

  constructor(services: Services<'dataSource' | 'store' | 'host'>) {
    this.services = services;
  }

  get size(): number {
    return this.rows.size;
  }

  get(key: unknown): WaitingRow | undefined {
    return this.rows.get(key);
  }

  list(): WaitingRow[] {
    return [...this.rows.values()];
  }

  getAdded(key: unknown): object | undefined {
    const row = this.rows.get(key);
    return row?.kind === 'added' ? row.data : undefined;
  }

  isRemoved(key: unknown): boolean {
    return this.rows.get(key)?.kind === 'removed';
  }

  isProvisional(key: unknown): boolean {
    return this.provisionalKeys.has(key);
  }

  /** Gives a new row a key until the host does. It is of the same type as the others, so that its column can sort it. */
  withProvisionalKey(data: RowData): RowData {
    const { dataSource, store } = this.services;
    const { primaryKey, api } = dataSource;
    const isNumeric = Object.values(store.view.columnsById).some(
      ({ field, dataType }) => field === primaryKey && dataType === 'number',
    );
    for (let number = this.provisionalKeys.size + 1; ; number++) {
      const key = isNumeric ? -number : `new-${number}`;
      if (this.isProvisional(key) || api.getDataByPrimaryKey(key)) continue;
      this.provisionalKeys.add(key);
      return patchRow(data, { [primaryKey]: key });
    }
  }

  /** Returns how a new row of an earlier batch waits in this one. A stored row may have taken its key meanwhile. */
  adopt(row: WaitingRow, hasProvisionalKey: boolean): RowUpdate {
    if (!hasProvisionalKey) return [row.key, this.compare(row)];
    const data = this.withProvisionalKey(row.data);
    const key = this.services.dataSource.keyOf(data);
    return [key, { ...row, key, data }];
  }

  /** Notes how a row waits, and writes nothing. A cell that has its stored value again is no change. */
  note(key: unknown, row: WaitingRow | undefined): WaitingRow | undefined {
    const cells = [...(row?.cells ?? [])].filter(([, { value, theirs }]) => !isSameContent(value, theirs));
    if (!row || (row.kind === 'updated' && cells.length === 0)) this.rows.delete(key);
    else this.rows.set(key, { ...row, cells: new Map(cells) });
    return this.rows.get(key);
  }

  /**
   * Lets go of the cells to which others have given the user's value, since a server that compares old values would refuse
   * them for ever. `compare` cannot tell such a value from the user's own, so this takes rows that are known to be stored.
   * One that is among `shownRows` is the batch's own row, which the host has only handed back.
   */
  dropStoredCells(storedRows: readonly RowData[], shownRows: ReadonlySet<RowData>): void {
    const { dataSource, host } = this.services;
    for (const data of flattenRows(storedRows, host.props.nodesKey, 'all')) {
      const row = this.rows.get(dataSource.keyOf(data));
      if (row?.kind !== 'updated' || shownRows.has(data)) continue;
      const cells = [...row.cells].filter(
        ([field, { value }]) => !isSameContent(readField(data, field), value),
      );
      this.note(row.key, { ...row, cells: new Map(cells) });
    }
  }

  /** Changes how rows wait, and shows that in the data source. A new row goes before the one that `nextKeyOf` names. */
  update(updates: readonly RowUpdate[], nextKeyOf?: (key: unknown) => unknown): void {
    const { dataSource } = this.services;
    const inserted: RowData[] = [];
    const removedKeys: unknown[] = [];
    for (const [key, row] of updates) {
      const previous = this.rows.get(key);
      const values = new Map<string, FieldValue>();
      for (const { field, theirs } of previous?.cells.values() ?? [])
        values.set(field, { field, value: theirs });
      for (const cell of row?.cells.values() ?? []) values.set(cell.field, cell);
      this.note(
        key,
        row && { ...row, data: withFields(row.data, row.kind === 'added' ? [] : values.values()) },
      );
      if (row?.kind === 'added') inserted.push(row.data);
      else if (previous?.kind === 'added') removedKeys.push(key);
      else if (values.size > 0) writeFields(dataSource, key, values.values());
    }
    removeRows(dataSource, removedKeys);
    insertRows(dataSource, inserted, nextKeyOf && inserted.map((data) => nextKeyOf(dataSource.keyOf(data))));
  }

  /**
   * Returns a waiting row with what the data source has of it now: a value that is not the user's has come from a feed or
   * from new data. It returns `row` itself if there is nothing to write or to tell the user.
   */
  compare(row: WaitingRow): WaitingRow {
    const { api, isLazy } = this.services.dataSource;
    const data = api.getDataByPrimaryKey(row.key);
    if (!data) {
      // A server's row that is not loaded says nothing, and a new row has to be put back.
      if (isLazy || row.isGone) return row;
      return { ...row, isGone: row.kind !== 'added' };
    }
    if (row.kind === 'added') return this.compareAdded(row, data);

    const overwritten = [...row.cells.values()].filter(
      ({ field, value }) => !isSameContent(readField(data, field), value),
    );
    if (overwritten.length === 0 && !row.isGone) return row;
    const cells = new Map(row.cells);
    for (const cell of overwritten) cells.set(cell.field, { ...cell, theirs: readField(data, cell.field) });
    return { ...row, data, cells, isGone: false };
  }

  /**
   * A feed may fill in a new row's other fields. If it differs in what users edit, and its key is a real one, a stored row
   * has come with that key, and each such field is a conflict.
   */
  private compareAdded(row: WaitingRow, data: RowData): WaitingRow {
    const cells = new Map<string, WaitingCell>();
    for (const { id, field, editable } of Object.values(this.services.store.view.columnsById)) {
      if (!editable || field === undefined) continue;
      const value = readField(row.data, field);
      const theirs = readField(data, field);
      if (!isSameContent(value, theirs))
        cells.set(field, { columnId: id, field, value, original: value, theirs });
    }
    if (cells.size === 0) {
      this.note(row.key, { ...row, data });
      return row;
    }
    if (this.isProvisional(row.key)) return { ...row, data: withFields(data, cells.values()) };
    // The row is no longer ours to take out of the data source.
    this.rows.delete(row.key);
    return { key: row.key, kind: 'updated', data, cells };
  }
}
