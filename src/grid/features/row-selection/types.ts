import type { ComponentType, ReactNode } from 'react';
import type { Path } from '../../../engine/index.ts';
import type { CellRenderer, DataSourceApi, HeaderRenderer, TableCorePick } from '../../core/index.ts';
import type { CheckBoxProps } from './CheckBox.tsx';
import type { RowSelectionStrings } from './strings.ts';

/**
 * The norm and its exceptions, by primary key. With `useGroupKeysForMultiRowSelection` an entry may also be a group's
 * keys, or those followed by a primary key. The deepest entry wins.
 *
 * When the user selects all under a local filter, the rows that pass it are listed, so no more are selected when the
 * filter goes. With no filter, under a server's filter and through `selectAll()`, `defaultSelection` is true, which
 * also covers rows that appear later.
 */
export interface DataSourcePropRowSelection_MultiRow {
  /** Whether what is not listed is selected. */
  defaultSelection: boolean;
  /** The rows that are selected. */
  selectedRows?: any[];
  /** The rows that are not selected. */
  deselectedRows?: any[];
}

/** One primary key (or null) in `single-row` mode, else the norm and its exceptions. */
export type DataSourcePropRowSelection = DataSourcePropRowSelection_MultiRow | string | number | null;

/** The norm and its exceptions. A path covers the node's descendants, and the deepest entry wins. */
export interface TreeSelectionValue {
  /** Whether what is not listed is selected. */
  defaultSelection: boolean;
  /** The nodes that are selected. */
  selectedPaths?: Path[];
  /** The nodes that are not selected. */
  deselectedPaths?: Path[];
}

/** What clicks select. */
export type DataSourcePropSelectionMode = 'single-row' | 'multi-row' | 'multi-cell' | false;

export interface RowSelectionProps {
  /**
   * By default it follows from the selection that is given. Given a row and a cell selection, checkboxes select the
   * rows. So do Space and Shift+Space.
   */
  selectionMode?: DataSourcePropSelectionMode;
  /**
   * The selected rows, controlled. A row that is removed, or that new data lacks, leaves the selection, and that
   * change is reported. A key that was never among the rows stays, so a selection may come before its data. A row that
   * a server's filter hides stays selected too, except in a tree.
   */
  rowSelection?: DataSourcePropRowSelection;
  /** The initially selected rows, when `rowSelection` is not given. */
  defaultRowSelection?: DataSourcePropRowSelection;
  /** Called with a primary key or null in `single-row` mode, else with a `DataSourcePropRowSelection_MultiRow`. */
  onRowSelectionChange?: (rowSelection: any, selectionMode: any) => void;
  /**
   * Stores a selected group by its keys, not by its leaves. Lazily loaded groups always are. An entry is then
   * `['Rates']` for a group, or `['Rates', 7]` for a leaf.
   */
  useGroupKeysForMultiRowSelection?: boolean;
}

export interface TreeSelectionProps<T> {
  /** The selected nodes, controlled. */
  treeSelection?: TreeSelectionValue;
  /** The initially selected nodes, when `treeSelection` is not given. */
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
  /** Whether every row is selected. */
  readonly allRowsSelected: boolean;
  /** The selected rows that pass the filters, and those that are selected by their own key. */
  getSelectedPrimaryKeys(rowSelection?: DataSourcePropRowSelection_MultiRow): any[];
  /** Every selected row, those that are filtered out too. Local rows must exist. In a tree, a parent counts if all beneath it do. */
  getAllSelectedPrimaryKeys(): any[];
  /** Selects these rows, and no others. */
  setSelectedPrimaryKeys(primaryKeys: readonly unknown[]): void;
  /** Selects or deselects several rows in one change. */
  setRowsSelected(primaryKeys: readonly unknown[], isSelected: boolean): void;
  /** Selects every row. */
  selectAll(): void;
  /** Deselects every row. */
  deselectAll(): void;
  /** Whether a row is selected. */
  isRowSelected(primaryKey: unknown, groupKeys?: Path): boolean;
  /** Whether a row is not selected. */
  isRowDeselected(primaryKey: unknown, groupKeys?: Path): boolean;
  /** Selects a row. */
  selectRow(primaryKey: unknown, groupKeys?: Path): void;
  /** Deselects a row. */
  deselectRow(primaryKey: unknown, groupKeys?: Path): void;
  /** Selects a row that is not selected, and deselects one that is. */
  toggleRowSelection(primaryKey: unknown, groupKeys?: Path): void;
  /** Null when only some of its rows are selected. */
  getGroupRowSelectionState(groupKeys: Path): boolean | null;
  /** Selects all rows of a group. */
  selectGroupRow(groupKeys: Path): void;
  /** Deselects all rows of a group. */
  deselectGroupRow(groupKeys: Path): void;
  /** Deselects a group that is wholly selected, and selects any other. */
  toggleGroupRowSelection(groupKeys: Path): void;
}

/** What a cell's render functions get from row selection. */
export interface RowSelectionCellContext {
  /** Selects or deselects the cell's row. */
  toggleCurrentRowSelection(): void;
  /** The same as `toggleCurrentRowSelection`. */
  toggleCurrentGroupRowSelection(): void;
  /** Selects the cell's row. */
  selectCurrentRow(): void;
  /** Deselects the cell's row. */
  deselectCurrentRow(): void;
  /** Selects a row, by default the cell's own. */
  selectRow(primaryKey?: unknown, groupKeys?: Path): void;
  /** Deselects a row, by default the cell's own. */
  deselectRow(primaryKey?: unknown, groupKeys?: Path): void;
}

declare module '../../core/types/extensions.ts' {
  interface FlatSourcePropsExtension<T> extends RowSelectionProps {}
  interface TreeSourcePropsExtension<T>
    extends TreeSelectionProps<T>, Pick<RowSelectionProps, 'selectionMode'> {}
  interface SourceApiExtension<T> {
    /** Reads and changes which rows are selected, with or without a table. */
    readonly rowSelectionApi: InfiniteTableRowSelectionApi;
  }
  interface TablePropsExtension<T> {
    /**
     * Lets a click select its row even where it selects a cell too, unless a column has checkboxes.
     * @default false
     */
    selectRowsWithCells?: boolean;
    /**
     * Whether keys change the selection, of rows or of cells.
     * @default true
     */
    keyboardSelection?: boolean;
  }
  interface TableApiExtension<T> {
    /** Reads and changes which rows are selected. */
    readonly rowSelectionApi: InfiniteTableRowSelectionApi;
    /** The older name of `rowSelectionApi`. */
    readonly selectionApi: InfiniteTableRowSelectionApi;
  }
  interface InfiniteTableComponents {
    /** The checkbox that selects rows. */
    CheckBox?: ComponentType<CheckBoxProps>;
  }
  interface ColumnExtension<T> {
    /**
     * Shows the checkbox that selects the row. It serves the header too, unless `renderHeaderSelectionCheckBox` is
     * given. Checkboxes select in place of clicks. Under multi-row selection a single group column has them unless
     * this is false.
     */
    renderSelectionCheckBox?: boolean | CellRenderer<T>;
    /** Shows the checkbox that selects all rows. */
    renderHeaderSelectionCheckBox?: boolean | HeaderRenderer<T>;
  }
  interface CellPartsExtension {
    /** The checkbox that selects the row. */
    selectionCheckBox?: ReactNode;
  }
  interface CellContextExtension<T> extends RowSelectionCellContext {}
  interface HeaderPartsExtension {
    /** The checkbox that selects all rows. */
    selectionCheckBox?: ReactNode;
  }
  interface HeaderContextExtension {
    /** Whether every row is selected. */
    allRowsSelected: boolean;
    /** Whether any row is selected. */
    someRowsSelected: boolean;
  }
  interface StringsExtension extends RowSelectionStrings {}
}

/** What this feature uses of the table. */
export type RowSelectionCore<T> = TableCorePick<
  T,
  'props' | 'strings' | 'data' | 'rows' | 'columns' | 'view'
>;
