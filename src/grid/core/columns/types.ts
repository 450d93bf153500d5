import type { ComponentType, CSSProperties, FunctionComponent, HTMLProps, ReactNode } from 'react';
import type { DataType } from '../../../../expressions/values/index.ts';
import type { Path, Row } from '../../../engine/index.ts';
import type { CellRenderer, InfiniteTableCellParams } from '../cells/types.ts';
import type { EditingColumnProps } from '../../features/editing/types.ts';
import type { DataSourceFilterValueItem } from '../../features/filtering/types.ts';
import type {
  HeaderRenderer,
  InfiniteTableColumnHeaderParam,
  InfiniteTableHeaderStyleParams,
} from '../header/types.ts';
import type { DataSourceSingleSortInfo } from '../../features/sorting/types.ts';

/** A value, or a function that gives it. */
export type Dynamic<Value, Params> = Value | ((params: Params) => Value | undefined);

type Align = 'start' | 'center' | 'end';

/** Replacements for the parts of a column. */
export interface InfiniteTableColumnComponents {
  /** The cell's element. It spreads the props that it gets, and takes `domRef` from `useInfiniteColumnCell`. */
  ColumnCell?: ComponentType<HTMLProps<HTMLDivElement>>;
  /** The header's element. It spreads the props that it gets, and takes `domRef` from `useInfiniteHeaderCell`. */
  HeaderCell?: ComponentType<HTMLProps<HTMLDivElement>>;
  /** Reads `useInfiniteColumnEditor`. */
  Editor?: ComponentType;
  /** Reads `useInfiniteColumnFilterEditor`. */
  FilterEditor?: ComponentType;
  FilterOperatorSwitch?: ComponentType;
  MenuIcon?: ComponentType;
}

/** A column. Its id is its key in `columns`. */
export interface InfiniteTableColumn<T> extends EditingColumnProps<T> {
  field?: keyof T & string;
  /** Computes the value, for sorting and filtering too. It is never called for a group row. */
  valueGetter?: (params: { data: T; field?: keyof T }) => any;
  /** Keys of `columnTypes`, merged left to right under the column's own properties. Null opts out of `default`. */
  type?: string | string[] | null;
  /** `string`, `number`, `date`, `boolean` or `array`. It stands in for `sortType` and `filterType`. */
  dataType?: string;
  /** By default the field's name. */
  header?: ReactNode | FunctionComponent<InfiniteTableColumnHeaderParam<T>>;
  /** The column's name in labels and messages, for a `header` that is not text. */
  name?: string;
  /** A key of `columnGroups`. */
  columnGroup?: string;

  /** Counts at the first render only, as `defaultFlex` does. `columnSizing` beats both. */
  defaultWidth?: number;
  /** Another name for `defaultWidth`. */
  width?: number;
  /** A share of the width that the fixed columns leave. */
  defaultFlex?: number;
  minWidth?: number;
  maxWidth?: number;
  resizable?: boolean;
  defaultDraggable?: boolean;
  defaultSortable?: boolean;
  /** The single group column may give one for each level. */
  sortType?: string | string[];
  defaultFilterable?: boolean;
  filterType?: string;
  /** Hides the column under any grouping (`'*'`), when its own field is grouped (true), or when a named one is. */
  defaultHiddenWhenGroupedBy?: '*' | true | keyof T | { [Field in keyof T]?: true };

  /** Numbers are at the end by default. */
  align?: Align;
  headerAlign?: Align;
  verticalAlign?: Align;
  /** Cuts long text with an ellipsis. True by default. */
  cssEllipsis?: boolean;
  headerCssEllipsis?: boolean;
  /** Wraps long text, and makes each row as tall as it needs. */
  wrapText?: boolean;
  style?: Dynamic<CSSProperties, InfiniteTableCellParams<T>>;
  className?: Dynamic<string, InfiniteTableCellParams<T>>;
  headerStyle?: Dynamic<CSSProperties, InfiniteTableHeaderStyleParams<T>>;
  headerClassName?: Dynamic<string, InfiniteTableHeaderStyleParams<T>>;
  /** How many rows the cell covers, 200 at most. */
  rowspan?: (params: {
    rowInfo: Row<T>;
    data: T | Partial<T> | null;
    rowIndex: number;
    column: InfiniteTableComputedColumn<T>;
  }) => number;
  /** Lets Tab move from the grid into what the cell holds. */
  contentFocusable?: Dynamic<boolean, InfiniteTableCellParams<T>>;

  /** The second step of rendering, after `valueGetter`. The steps below follow in this order. */
  valueFormatter?: (params: InfiniteTableCellParams<T>) => any;
  renderGroupIcon?: CellRenderer<T>;
  /** True shows the icon on parents. A function is called for leaves too. */
  renderTreeIcon?: boolean | CellRenderer<T>;
  renderTreeIconForParentNode?: CellRenderer<T>;
  renderTreeIconForLeafNode?: CellRenderer<T>;
  /** Serves the header too, unless `renderHeaderSelectionCheckBox` is given. */
  renderSelectionCheckBox?: boolean | CellRenderer<T>;
  renderRowDetailIcon?: boolean | CellRenderer<T>;
  renderValue?: CellRenderer<T>;
  renderGroupValue?: CellRenderer<T, { isGroupRow: true }>;
  renderLeafValue?: CellRenderer<T, { isGroupRow: false }>;
  /** Lays out `renderBag`. */
  render?: CellRenderer<T>;

  renderSortIcon?: HeaderRenderer<T>;
  renderFilterIcon?: HeaderRenderer<T>;
  /** False hides the icon. What a function gives opens the menu when clicked. */
  renderMenuIcon?: boolean | HeaderRenderer<T>;
  renderHeaderSelectionCheckBox?: boolean | HeaderRenderer<T>;
  /** Lays out the header's `renderBag`. */
  renderHeader?: HeaderRenderer<T>;
  components?: InfiniteTableColumnComponents;
}

/** Columns by id. */
export type InfiniteTablePropColumns<T> = Record<string, InfiniteTableColumn<T>>;

/** Shared column properties by type name. `default` is the type of a column that names none. */
export type InfiniteTablePropColumnTypes<T> = Record<string, Omit<InfiniteTableColumn<T>, 'type'>>;

/** A header over the neighbouring columns that name it. */
export interface InfiniteTableColumnGroup {
  header?:
    | ReactNode
    | ((params: {
        columnGroup: InfiniteTableColumnGroup & { id: string };
        horizontalLayoutPageIndex: number | null;
      }) => ReactNode);
  /** The id of the group above. */
  columnGroup?: string;
  style?: CSSProperties;
}

/** Column groups by id. */
export type InfiniteTablePropColumnGroups = Record<string, InfiniteTableColumnGroup>;

/** Sizes by column id. They beat those of the column and its types. */
export type InfiniteTablePropColumnSizing = Record<
  string,
  { width?: number; flex?: number; minWidth?: number; maxWidth?: number }
>;

/** The pinned columns by id. True is `start`. */
export type InfiniteTablePropColumnPinning = Record<string, 'start' | 'end' | boolean>;

/** Column ids. Those left out are hidden, unknown ones are skipped and repeated ones show twice. True is the order of `columns`. */
export type InfiniteTablePropColumnOrder = string[] | true;

/** False hides a column. */
export type InfiniteTablePropColumnVisibility = Record<string, boolean>;

/** A column with its types merged in, and with what the grid has worked out for it. */
export interface InfiniteTableComputedColumn<T> extends InfiniteTableColumn<T> {
  id: string;
  computedWidth: number;
  computedMinWidth: number;
  computedMaxWidth: number;
  computedFlex: number | null;
  computedPinned: false | 'start' | 'end';
  computedVisible: boolean;
  /** -1 when hidden. */
  computedVisibleIndex: number;
  computedEditable: NonNullable<InfiniteTableColumn<T>['defaultEditable']>;
  computedSortInfo: DataSourceSingleSortInfo<T> | null;
  computedSorted: boolean;
  computedSortedAsc: boolean;
  computedSortedDesc: boolean;
  computedFiltered: boolean;
  computedFilterValue: DataSourceFilterValueItem<T> | null;
  /** The reducer whose result the column shows in group rows. */
  aggregateId?: string;
  /** In a generated pivot column, its keys. */
  pivotGroupKeys?: Path;
  /** In a generated group column, the levels (from 0) whose keys it shows. */
  groupLevels?: number[];
}

export interface ColumnsProps<T> {
  columns: InfiniteTablePropColumns<T>;
  columnTypes?: InfiniteTablePropColumnTypes<T>;
  /** 200 by default. */
  columnDefaultWidth?: number;
  columnDefaultFlex?: number;
  /** 30 by default. */
  columnMinWidth?: number;
  /** 2,000 by default. */
  columnMaxWidth?: number;
  columnSizing?: InfiniteTablePropColumnSizing;
  defaultColumnSizing?: InfiniteTablePropColumnSizing;
  /** Called when a drag ends. `resized` holds the new widths of the columns that the user changed. */
  onColumnSizingChange?: (
    sizing: InfiniteTablePropColumnSizing,
    details: { resized: Record<string, number> },
  ) => void;
  /** Width that flex columns leave free; it may be negative. Resizing changes it, unless it is given with its callback. */
  viewportReservedWidth?: number;
  onViewportReservedWidthChange?: (width: number) => void;
  resizableColumns?: boolean;
  /** A change fits the columns to the cells on screen. */
  autoSizeColumnsKey?:
    | string
    | number
    | { key: string | number; includeHeader?: boolean; columnsToSkip?: string[]; columnsToResize?: string[] };
  columnOrder?: InfiniteTablePropColumnOrder;
  defaultColumnOrder?: InfiniteTablePropColumnOrder;
  onColumnOrderChange?: (order: string[]) => void;
  /** Beats each column's `defaultDraggable`, which beats `columnDefaultDraggable`. */
  draggableColumns?: boolean;
  columnDefaultDraggable?: boolean;
  columnVisibility?: InfiniteTablePropColumnVisibility;
  defaultColumnVisibility?: InfiniteTablePropColumnVisibility;
  // A method, so that it also takes a setter of `Record<string, false>`, which is Infinite Table's type.
  onColumnVisibilityChange?(visibility: InfiniteTablePropColumnVisibility): void;
  columnPinning?: InfiniteTablePropColumnPinning;
  defaultColumnPinning?: InfiniteTablePropColumnPinning;
  onColumnPinningChange?: (pinning: InfiniteTablePropColumnPinning) => void;
  columnGroups?: InfiniteTablePropColumnGroups;
  defaultColumnGroups?: InfiniteTablePropColumnGroups;
  /** False hides a group's columns. */
  columnGroupVisibility?: Record<string, boolean>;
  /** False renders the columns outside the viewport too. */
  virtualizeColumns?: boolean;
}

export interface ColumnsApi<T> {
  /** The columns on display, in their order. */
  getVisibleColumns(): InfiniteTableComputedColumn<T>[];
  getColumnOrder(): string[];
  setColumnOrder(order: InfiniteTablePropColumnOrder): void;
  setPinningForColumn(columnId: string, side: 'start' | 'end' | boolean): void;
  setVisibilityForColumn(columnId: string, visible: boolean): void;
}

/** A column with its types merged in, or one that a feature generated. */
export interface ColumnDefinition<T>
  extends
    InfiniteTableColumn<T>,
    Pick<InfiniteTableComputedColumn<T>, 'id' | 'aggregateId' | 'pivotGroupKeys' | 'groupLevels'> {
  valueType?: DataType;
  generated?: 'group' | 'pivot';
  /** Gives the value of a cell in place of the field or getter. */
  readCell?: (row: Row<T>, column: ColumnDefinition<T>) => unknown;
  /** The columns whose look a group column takes: by level in group rows, and last in leaves. */
  inheritsFrom?: (ColumnDefinition<T> | undefined)[];
}

/** A column as the grid lays it out. It stays the same object for as long as nothing in it changes. */
export interface GridColumn<T> extends ColumnDefinition<T>, InfiniteTableComputedColumn<T> {
  /** Unique among the visible columns, where an id may repeat. */
  key: string;
  /** The distance from the first column's start. */
  offset: number;
  /** Where the column's header and cells go in their rows. */
  box: CSSProperties;
  /** The classes that pin a header or a cell. */
  pinClass: string;
  cellClass: string;
  /** The position among the sorted columns, from 1, when there are several. */
  sortRank?: number;
}
