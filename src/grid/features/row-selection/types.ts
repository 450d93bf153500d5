import type { Path } from '../../../engine/index.ts';
import type { DataSourceApi } from '../../core/data/types.ts';

/**
 * The norm and its exceptions, by primary key. With `useGroupKeysForMultiRowSelection` an entry may also be a group's keys,
 * or those followed by a primary key. The deepest entry wins.
 */
export interface DataSourcePropRowSelection_MultiRow {
  defaultSelection: boolean;
  selectedRows?: any[];
  deselectedRows?: any[];
}

/** One primary key (or null) in `single-row` mode, else the norm and its exceptions. */
export type DataSourcePropRowSelection = DataSourcePropRowSelection_MultiRow | string | number | null;

/** The norm and its exceptions. A path covers the node's descendants, and the deepest entry wins. */
export interface TreeSelectionValue {
  defaultSelection: boolean;
  selectedPaths?: Path[];
  deselectedPaths?: Path[];
}

/** What clicks select. */
export type DataSourcePropSelectionMode = 'single-row' | 'multi-row' | 'multi-cell' | false;

export interface RowSelectionProps {
  /** By default it follows from the selection that is given. Given a row and a cell selection, checkboxes select the rows. */
  selectionMode?: DataSourcePropSelectionMode;
  rowSelection?: DataSourcePropRowSelection;
  defaultRowSelection?: DataSourcePropRowSelection;
  /** Called with a primary key or null in `single-row` mode, else with a `DataSourcePropRowSelection_MultiRow`. */
  onRowSelectionChange?: (rowSelection: any, selectionMode: any) => void;
  /** Stores a selected group by its keys, not by its leaves. Lazily loaded groups always are. */
  useGroupKeysForMultiRowSelection?: boolean;
}

export interface TreeSelectionProps<T> {
  treeSelection?: TreeSelectionValue;
  defaultTreeSelection?: TreeSelectionValue;
  /** `lastUpdatedNodePath` is null after selecting or deselecting all. */
  onTreeSelectionChange?: (
    treeSelection: TreeSelectionValue,
    context: {
      selectionMode: 'multi-row' | 'single-row';
      lastUpdatedNodePath: Path | null;
      dataSourceApi: DataSourceApi<T>;
    },
  ) => void;
}

/** Reads and changes which rows are selected. `groupKeys` need only be given for a lazily loaded row that is not loaded. */
export interface InfiniteTableRowSelectionApi {
  readonly allRowsSelected: boolean;
  /** The selected rows that pass the filters, and those that are selected by their own key. */
  getSelectedPrimaryKeys(rowSelection?: DataSourcePropRowSelection_MultiRow): any[];
  selectAll(): void;
  deselectAll(): void;
  isRowSelected(primaryKey: unknown, groupKeys?: Path): boolean;
  isRowDeselected(primaryKey: unknown, groupKeys?: Path): boolean;
  selectRow(primaryKey: unknown, groupKeys?: Path): void;
  deselectRow(primaryKey: unknown, groupKeys?: Path): void;
  toggleRowSelection(primaryKey: unknown, groupKeys?: Path): void;
  /** Null when only some of its rows are selected. */
  getGroupRowSelectionState(groupKeys: Path): boolean | null;
  selectGroupRow(groupKeys: Path): void;
  deselectGroupRow(groupKeys: Path): void;
  toggleGroupRowSelection(groupKeys: Path): void;
}
