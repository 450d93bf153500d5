import type { ComponentType, CSSProperties, FunctionComponent, HTMLProps, ReactNode } from 'react';
import type { Path } from '../../../engine/index.ts';
import type { CellRenderer, InfiniteTableCellParams } from './cells.ts';
import type { ColumnComponentsExtension, ColumnExtension, ComputedColumnExtension } from './extensions.ts';
import type {
  HeaderRenderer,
  InfiniteTableColumnHeaderParam,
  InfiniteTableHeaderStyleParams,
} from './header.ts';
import type { Align, Dynamic, HostValue, ValueGetter } from './values.ts';

/** Replacements for the parts of a column. */
export interface InfiniteTableColumnComponents extends ColumnComponentsExtension {
  /** The cell's element. It spreads the props that it gets, and takes `domRef` from `useInfiniteColumnCell`. */
  ColumnCell?: ComponentType<HTMLProps<HTMLDivElement>>;
  /** The header's element. It spreads the props that it gets, and takes `domRef` from `useInfiniteHeaderCell`. */
  HeaderCell?: ComponentType<HTMLProps<HTMLDivElement>>;
}

/** A column. Its id is its key in `columns`. */
export interface InfiniteTableColumn<T> extends ColumnExtension<T> {
  /**
   * The field of the rows that the column shows. In development, a field that no row has gets one warning in the
   * console, with the nearest name.
   */
  field?: keyof T & string;
  /** Computes the value, for sorting and filtering too. It is never called for a group row. */
  valueGetter?: ValueGetter<T>;
  /**
   * The field that `valueGetter` reads, with dots for a nested one. Its numbers then count as stored, so they are not
   * shortened as computed fractions are, and in development a field that no row has gets a warning.
   */
  readsField?: string;
  /**
   * Keys of `columnTypes`, merged left to right under the column's own properties. Null opts out of all. `components`
   * merge by name. `number`, `date` and `boolean` also pick the column's order and filter, and `date` shows dates in
   * the grid's locale.
   * @default 'default'
   */
  type?: string | string[] | null;
  /**
   * `string`, `number`, `date`, `boolean` or `array`. It stands in for `sortType` and `filterType`. With `date`, dates
   * show as ISO text. A value that a number or date column cannot read is shown as it is, and the grid reports one
   * sample: from all rows if the column is sorted, grouped, pivoted or aggregated, and otherwise from those in view.
   */
  dataType?: string;
  /** The order of the values: a data type, or a key of `sortTypes`. The single group column may give one for each level. */
  sortType?: string | string[];
  /**
   * What the header shows.
   * @default the field's name
   */
  header?: ReactNode | FunctionComponent<InfiniteTableColumnHeaderParam<T>>;
  /** The column's name in labels and messages, for a `header` that is not text. */
  name?: string;
  /** A key of `columnGroups`. An unknown one is ignored. */
  columnGroup?: string;

  /** The width in pixels. Only the first value counts, as for `defaultFlex`, and `columnSizing` overrides both. */
  defaultWidth?: number;
  /** Another name for `defaultWidth`. */
  width?: number;
  /** A share of the width that the fixed columns leave. */
  defaultFlex?: number;
  /**
   * The least width in pixels.
   * @default the grid's `columnMinWidth`
   */
  minWidth?: number;
  /**
   * The greatest width in pixels.
   * @default the grid's `columnMaxWidth`
   */
  maxWidth?: number;

  /**
   * The horizontal alignment of the cells.
   * @default 'end' for numbers, otherwise 'start'
   */
  align?: Align;
  /**
   * The horizontal alignment of the header.
   * @default the value of `align`
   */
  headerAlign?: Align;
  /**
   * The vertical alignment of the cells.
   * @default 'center'
   */
  verticalAlign?: Align;
  /**
   * Cuts long text with an ellipsis.
   * @default true
   */
  cssEllipsis?: boolean;
  /**
   * Cuts a long header with an ellipsis.
   * @default the value of `cssEllipsis`
   */
  headerCssEllipsis?: boolean;
  /**
   * Wraps long text, and makes each row as tall as it needs. Numbers are then wrapped too, instead of being rounded or
   * shown as `###`.
   * @default false
   */
  wrapText?: boolean;
  /**
   * Shows a placeholder in each cell, and reads no value for it, while the values are still being worked out.
   * @default false
   */
  loading?: boolean;
  /** The style of each cell. */
  style?: Dynamic<CSSProperties, InfiniteTableCellParams<T>>;
  /** The class of each cell. */
  className?: Dynamic<string, InfiniteTableCellParams<T>>;
  /** The style of the header. */
  headerStyle?: Dynamic<CSSProperties, InfiniteTableHeaderStyleParams<T>>;
  /** The class of the header. */
  headerClassName?: Dynamic<string, InfiniteTableHeaderStyleParams<T>>;
  /**
   * Lets Tab and Enter reach an element in the active cell that is no tab stop. Buttons, links and fields are reached
   * without it. Escape returns to the grid.
   * @default false
   */
  contentFocusable?: Dynamic<boolean, InfiniteTableCellParams<T>>;

  /** Formats the value. It runs after `valueGetter`, and before the renderers of icons and the steps below. */
  valueFormatter?: (params: InfiniteTableCellParams<T>) => HostValue;
  /**
   * Says that `valueFormatter` gives the names of codes. They are then copied as shown, and laid out as text.
   * @default false
   */
  showsLabels?: boolean;
  /** Renders the value, in every kind of row. */
  renderValue?: CellRenderer<T>;
  /** Renders the value in group rows, after `renderValue`. */
  renderGroupValue?: CellRenderer<T, { isGroupRow: true }>;
  /** Renders the value in all other rows, after `renderValue`. */
  renderLeafValue?: CellRenderer<T, { isGroupRow: false }>;
  /** Lays out the parts in `renderBag`. It runs last. */
  render?: CellRenderer<T>;
  /**
   * Lays out the parts in the header's `renderBag`. It runs after the renderers of the icons and the checkbox, and
   * after `header`.
   */
  renderHeader?: HeaderRenderer<T>;
  /** Replacements for the parts of this column. */
  components?: InfiniteTableColumnComponents;
}

/** Columns by id. */
export type InfiniteTablePropColumns<T> = Record<string, InfiniteTableColumn<T>>;

/** Shared column properties by type name. `default` is the type of a column that names none. */
export type InfiniteTablePropColumnTypes<T> = Record<string, Omit<InfiniteTableColumn<T>, 'type'>>;

/** A header over the neighbouring columns that name it. */
export interface InfiniteTableColumnGroup {
  /**
   * What the header shows.
   * @default the group's id
   */
  header?:
    | ReactNode
    | ((params: {
        columnGroup: InfiniteTableColumnGroup & { id: string };
        horizontalLayoutPageIndex: number | null;
      }) => ReactNode);
  /** The id of the group above. */
  columnGroup?: string;
  /** The style of the header. */
  style?: CSSProperties;
}

/** Column groups by id. */
export type InfiniteTablePropColumnGroups = Record<string, InfiniteTableColumnGroup>;

/**
 * Sizes by column id. They override those of the column and its types. An entry with a `fitKey` is widened beyond its
 * `width` to fit the header and the first rows, and again when the key changes. That width is estimated from the text,
 * and is not reported.
 */
export type InfiniteTablePropColumnSizing = Record<
  string,
  {
    width?: number;
    flex?: number;
    minWidth?: number;
    maxWidth?: number;
    /** Widens the column beyond `width` to fit its header and first rows, and again when the key changes. It is not reported. */
    fitKey?: string;
  }
>;

/** The pinned columns by id. True means `start`. */
export type InfiniteTablePropColumnPinning = Record<string, 'start' | 'end' | boolean>;

/**
 * Column ids. Those left out are hidden, unknown ones are skipped and repeated ones show twice. True means the order of
 * `columns`.
 */
export type InfiniteTablePropColumnOrder = string[] | true;

/** Visibility by column id. False hides a column. */
export type InfiniteTablePropColumnVisibility = Record<string, boolean>;

/** Which values of a group row a column shows. */
export interface GroupRowBinding {
  /** The reducer whose result the column shows in group rows. */
  aggregateId?: string;
  /** In a generated pivot column, the keys under which that result is taken. */
  pivotGroupKeys?: Path;
  /** In a generated group column, the levels (from 0) whose keys it shows. */
  groupLevels?: number[];
}

/** A column with its types merged in, and with what the grid has worked out for it. */
export interface InfiniteTableComputedColumn<T>
  extends InfiniteTableColumn<T>, GroupRowBinding, ComputedColumnExtension<T> {
  /** The column's key in `columns`, or the id that it was generated with. */
  id: string;
  /** The width in pixels. */
  computedWidth: number;
  /** The least width in pixels. */
  computedMinWidth: number;
  /** The greatest width in pixels. */
  computedMaxWidth: number;
  /** The column's share of the free width, or null if its width is fixed. */
  computedFlex: number | null;
  /** The side that the column is pinned to. */
  computedPinned: false | 'start' | 'end';
  /** Whether the column is on display. */
  computedVisible: boolean;
  /** The position among the visible columns, or -1 when hidden. */
  computedVisibleIndex: number;
}

/** The props that say which columns a grid has, and how they are laid out. */
export interface ColumnsProps<T> {
  /** The columns by id. */
  columns: InfiniteTablePropColumns<T>;
  /** Properties that columns share by naming them in `type`. */
  columnTypes?: InfiniteTablePropColumnTypes<T>;
  /**
   * The width of a column that gives none, in pixels.
   * @default 200
   */
  columnDefaultWidth?: number;
  /** Makes the columns that give no size share the free width. */
  columnDefaultFlex?: number;
  /**
   * The least width of a column, in pixels.
   * @default 30
   */
  columnMinWidth?: number;
  /**
   * The greatest width of a column, in pixels.
   * @default 2000
   */
  columnMaxWidth?: number;
  /** The sizes of columns, controlled. */
  columnSizing?: InfiniteTablePropColumnSizing;
  /** The initial sizes, when `columnSizing` is not given. */
  defaultColumnSizing?: InfiniteTablePropColumnSizing;
  /** Called when a drag ends. `resized` holds the new widths of the columns that the user changed. */
  onColumnSizingChange?: (
    sizing: InfiniteTablePropColumnSizing,
    details: { resized: Record<string, number> },
  ) => void;
  /** The order of the columns, controlled. */
  columnOrder?: InfiniteTablePropColumnOrder;
  /**
   * The initial order, when `columnOrder` is not given.
   * @default true
   */
  defaultColumnOrder?: InfiniteTablePropColumnOrder;
  /** Called when the user or the API moves a column. */
  onColumnOrderChange?: (order: string[]) => void;
  /** Which columns are hidden, controlled. */
  columnVisibility?: InfiniteTablePropColumnVisibility;
  /** The initially hidden columns, when `columnVisibility` is not given. */
  defaultColumnVisibility?: InfiniteTablePropColumnVisibility;
  /** Called when the user or the API hides or shows a column. */
  // It is a method, so that it also takes a setter of `Record<string, false>`, which is Infinite Table's type.
  onColumnVisibilityChange?(visibility: InfiniteTablePropColumnVisibility): void;
  /**
   * Which columns are pinned, controlled. Pinned columns that would leave under 80 pixels for the others scroll along
   * with them.
   */
  columnPinning?: InfiniteTablePropColumnPinning;
  /** The initially pinned columns, when `columnPinning` is not given. */
  defaultColumnPinning?: InfiniteTablePropColumnPinning;
  /** Called when the user or the API pins or unpins a column. */
  onColumnPinningChange?: (pinning: InfiniteTablePropColumnPinning) => void;
  /** The headers above the columns' own, by id. */
  columnGroups?: InfiniteTablePropColumnGroups;
  /** Column groups that are read once, when `columnGroups` is not given. */
  defaultColumnGroups?: InfiniteTablePropColumnGroups;
  /** Visibility by group id. False hides a group's columns. */
  columnGroupVisibility?: Record<string, boolean>;
  /**
   * Renders only the columns in and near the viewport.
   * @default true
   */
  virtualizeColumns?: boolean;
}

/** Reads and changes the layout of the columns. */
export interface ColumnsApi<T> {
  /** Returns the columns on display, in their order. */
  getVisibleColumns(): InfiniteTableComputedColumn<T>[];
  /** Returns all ids in order, before hiding and pinning. */
  getColumnOrder(): string[];
  /** Puts the columns in this order. */
  setColumnOrder(order: InfiniteTablePropColumnOrder): void;
  /** Pins a column to a side. True means `start`, and false unpins it. */
  setPinningForColumn(columnId: string, side: 'start' | 'end' | boolean): void;
  /** Shows or hides a column. */
  setVisibilityForColumn(columnId: string, visible: boolean): void;
}
