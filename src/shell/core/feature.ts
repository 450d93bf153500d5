import type { ComponentType } from 'react';
import type {
  ResolvedAggregation,
  ResolvedColumn,
  ResolvedGroupColumn,
  WidgetProps,
  WidgetState,
} from '../../../state/index.ts';
import type {
  DataSourceProps,
  InfiniteTableColumn,
  InfiniteTableMenuCell,
  InfiniteTableMenuItem,
  InfiniteTableProps,
} from '../../grid/index.ts';
import type { Strings } from '../strings.ts';
import type { AdaptableApi } from '../types.ts';
import type { Shell } from './shell.ts';

/** What a grid column shows: a defined column, a group column, or a pivot's aggregation (which has a `columnId`). */
export type ShellColumn = ResolvedColumn | ResolvedGroupColumn | ResolvedAggregation;

export type GridColumn = InfiniteTableColumn<any>;
export type SourceProps = Omit<DataSourceProps<any>, 'children'>;
export type TableProps = InfiniteTableProps<any>;

/**
 * Changes one grid column; `extendColumn` chains onto what is there. It runs again only when that column or a transform changes.
 * In its group rows, a group column also takes the style, formatter and renderer of the column that it groups by.
 */
export type ColumnTransform = (column: GridColumn, source: ShellColumn) => GridColumn;

/** What a dialog gets. It is mounted for as long as it is open. */
export interface DialogProps<Argument = any> {
  argument: Argument;
  onClose: () => void;
}

/** A page of the settings panel. */
export interface SettingsSection {
  id: string;
  label: (strings: Strings) => string;
  icon: ComponentType;
  /** Made with `onDemand`. `argument` is what `showSettingsPopup` was given. */
  Content: ComponentType<{ argument?: any }>;
}

/** A kind of dashboard widget. */
export interface Widget {
  /** Its name in the Dashboard section, where users can then add it. */
  label?: (strings: Strings) => string;
  View: ComponentType<WidgetProps & { widget: WidgetState }>;
}

/**
 * One folder's contribution to the shell. Features run in the order of `features.ts`. The `use` members are hooks: memoise what
 * they add, and give back the input (or undefined) when there is nothing to add, which keeps the grid on its plain path.
 */
export interface Feature {
  /** Called once, before any rows exist. */
  api?(shell: Shell): Partial<AdaptableApi>;
  /** By type. Where several features give one type, all of them render, side by side. */
  widgets?: Partial<Record<WidgetState['type'], Widget>>;
  sections?: SettingsSection[];
  /** By the id that `shell.openDialog` takes. Each is made with `onDemand`. */
  dialogs?: Record<string, ComponentType<DialogProps>>;
  /** Gets the items so far, at first the grid's own. `columnId` is the grid's, which differs from `column.id` in a pivot. */
  columnMenu?(
    items: InfiniteTableMenuItem[],
    at: { shell: Shell; column: ShellColumn; columnId: string },
  ): InfiniteTableMenuItem[];
  /** With no items in the end, the browser's menu shows. */
  contextMenu?(
    items: InfiniteTableMenuItem[],
    at: { shell: Shell; column: ShellColumn; cell: InfiniteTableMenuCell<any> },
  ): InfiniteTableMenuItem[];
  /** Runs above the `DataSource`. */
  useColumnTransform?(): ColumnTransform | undefined;
  /** Runs above the `DataSource`. Levels, sorts and reducers are named by column id. */
  useSourceProps?(props: SourceProps): SourceProps;
  /** Runs inside the `DataSource`, while `Adaptable.UI` is mounted. */
  useTableProps?(props: TableProps): TableProps;
  /** Always mounted, inside the `DataSource`. */
  Mounted?: ComponentType;
}
