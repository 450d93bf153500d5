import type { CSSProperties } from 'react';
import type { DataType } from '../../../../expressions/values/index.ts';
import type { Row } from '../../../engine/index.ts';
import type { Controlled } from '../host/controlled.ts';
import type {
  Align,
  ColumnsApi,
  GroupRowBinding,
  InfiniteTableColumn,
  InfiniteTableColumnApi,
  InfiniteTableComputedColumn,
  InfiniteTablePropColumnGroups,
  InfiniteTablePropColumnSizing,
} from '../types/index.ts';

/** A column with its types merged in, or one that a feature generated. */
export interface ColumnDefinition<T> extends InfiniteTableColumn<T>, GroupRowBinding {
  id: string;
  valueType?: DataType;
  /** Set on a column that a feature made: where it goes when the host's `columnOrder` leaves it out. */
  generated?: 'first' | 'last';
  /** Returns the value of a cell, in place of the field or the getter. */
  readCell?: (row: Row<T>, column: ColumnDefinition<T>) => unknown;
  /** With `groupLevels`, the columns whose look this one takes: by level in group rows, and the last one in leaves. */
  inheritsFrom?: (ColumnDefinition<T> | undefined)[];
}

/** Columns by id, in their default order. */
export type ColumnDefinitions<T> = ReadonlyMap<string, ColumnDefinition<T>>;

/** A column as the grid lays it out. It stays the same object for as long as nothing in it changes. */
export interface GridColumn<T> extends ColumnDefinition<T>, InfiniteTableComputedColumn<T> {
  /** Unique among the visible columns, where an id may repeat. */
  key: string;
  /** The distance from the first column's start. */
  offset: number;
  /** Where the column's header and cells go in their rows. */
  box: CSSProperties;
  /** The classes that pin a header or a cell. Empty if the column scrolls. */
  pinClass: string;
  cellClass: string;
  cellAlign: Align;
  /** What a cell needs: its text alone, the host's style and format functions too, or a component of its own. */
  cellKind: 'text' | 'styled' | 'component';
}

/** The columns of a table, as of the last frame. */
export interface ColumnsCore<T> {
  /** All columns, hidden ones included. */
  readonly byId: Map<string, GridColumn<T>>;
  /** The first of the host's columns that is bound to each field. */
  readonly byField: Map<keyof T, GridColumn<T>>;
  readonly visible: GridColumn<T>[];
  /** All ids in order, before hiding and pinning. */
  readonly order: string[];
  readonly groups: InfiniteTablePropColumnGroups;
  /** The number of header rows that column groups take. */
  readonly groupDepth: number;
  readonly totalWidth: number;
  /** How much of each side of the viewport the pinned columns cover. */
  readonly pinned: { start: number; end: number };
  readonly sizing: Controlled<
    InfiniteTablePropColumnSizing | undefined,
    [{ resized: Record<string, number> }]
  >;
  readonly pinning: Pick<Controlled<unknown>, 'canChange'>;
  readonly visibility: Pick<Controlled<unknown>, 'canChange' | 'isControlled'>;
  readonly api: ColumnsApi<T>;
  /** Finds a column by its id, or by its position among the visible ones. */
  find(column: string | number): GridColumn<T> | undefined;
  /** The ids of the groups above a column, outermost first. */
  getGroupPath(column: { columnGroup?: string }): string[];
  getColumnApi(id: string): InfiniteTableColumnApi;
}

/** How a feature takes part in working out the columns. The hooks run in the order in which they are listed here. */
export interface ColumnHooks<T> {
  /** Adds, removes or changes columns. It gets what the features that it depends on have made. */
  defineColumns?(columns: ColumnDefinitions<T>): ColumnDefinitions<T>;
  /** Column groups to add to the host's. */
  defineColumnGroups?(): InfiniteTablePropColumnGroups | undefined;
  /** Hides a column, unless `columnVisibility` shows it. */
  hidesColumn?(column: ColumnDefinition<T>): boolean;
  /** Sizes in place of `columnSizing`, and a width that flex columns leave free. One feature may fill this slot. */
  getColumnSizing?(): { sizing: InfiniteTablePropColumnSizing | undefined; reservedWidth: number };
  /** Fills in the feature's members of `ComputedColumnExtension`. */
  describeColumn?(column: GridColumn<T>): void;
  /** The feature's part of a column's API. */
  createColumnApi?(id: string): Partial<InfiniteTableColumnApi>;
}
