import { getOwn } from '../../../../expressions/values/index.ts';
import { clamp, Memo } from '../../../base/index.ts';
import type {
  ColumnDefinition,
  ColumnDefinitions,
  ColumnsCore,
  GridColumn,
  TableRuntime,
} from '../contract/index.ts';
import { isSameProp, isShallowEqual } from '../host/compare.ts';
import type {
  ColumnsApi,
  InfiniteTableColumnApi,
  InfiniteTablePropColumnGroups,
  InfiniteTablePropColumnSizing,
} from '../types/index.ts';
import { defineColumn } from './define.ts';
import { placeColumns, type PinSide } from './place.ts';
import { distributeWidth, type ColumnSize } from './widths.ts';

const DEFAULT_SIZE = { width: 200, min: 30, max: 2000 };
const PIN_RANK = { start: 0, false: 1, end: 2 };

/** Returns a copy of a record with one entry moved to its end, or removed if the value is undefined. */
function withEntry<Value>(
  record: Record<string, Value> | undefined,
  id: string,
  value: Value | undefined,
): Record<string, Value> {
  const others = Object.entries(record ?? {}).filter(([otherId]) => otherId !== id);
  return Object.fromEntries(value === undefined ? others : [...others, [id, value]]);
}

/** Works out which columns show, in what order and how wide. */
export class Columns<T> implements ColumnsCore<T> {
  byId = new Map<string, GridColumn<T>>();
  byField = new Map<keyof T, GridColumn<T>>();
  visible: GridColumn<T>[] = [];
  order: string[] = [];
  groups: InfiniteTablePropColumnGroups = {};
  groupDepth = 0;
  totalWidth = 0;
  pinned = { start: 0, end: 0 };

  readonly sizing;
  readonly pinning;
  readonly visibility;
  private readonly givenOrder;
  private readonly givenGroups;

  private readonly table: TableRuntime<T>;
  private readonly definitions = new Memo<ColumnDefinitions<T>>();
  private readonly layout = new Memo<void>();
  /** The `defaultWidth` and `defaultFlex` that each column had when it first appeared. */
  private readonly firstSizes = new Map<string, { width?: number; flex?: number }>();
  /** Kept until the next layout, because each cell of a paste asks for its column's. */
  private readonly columnApis = new Map<string, InfiniteTableColumnApi>();

  readonly api: ColumnsApi<T> = {
    getVisibleColumns: () => this.visible.slice(),
    getColumnOrder: () => this.order.slice(),
    setColumnOrder: (order) => this.givenOrder.set(order === true ? [...this.define().keys()] : order),
    setPinningForColumn: (id, side) => {
      const entry = side === true ? 'start' : side || undefined;
      this.pinning.set(withEntry<'start' | 'end' | boolean>(this.pinning.value, id, entry));
    },
    setVisibilityForColumn: (id, isVisible) => {
      const column = this.byId.get(id);
      const needsEntry = !isVisible || (column && this.isHiddenByFeature(column));
      this.visibility.set(withEntry(this.visibility.value, id, needsEntry ? isVisible : undefined));
    },
  };

  constructor(table: TableRuntime<T>) {
    this.table = table;
    this.sizing = table.control('columnSizing', 'defaultColumnSizing', 'onColumnSizingChange');
    this.pinning = table.control('columnPinning', 'defaultColumnPinning', 'onColumnPinningChange');
    this.visibility = table.control(
      'columnVisibility',
      'defaultColumnVisibility',
      'onColumnVisibilityChange',
    );
    this.givenOrder = table.control('columnOrder', 'defaultColumnOrder', 'onColumnOrderChange');
    this.givenGroups = table.control('columnGroups', 'defaultColumnGroups');
  }

  find(column: string | number): GridColumn<T> | undefined {
    return typeof column === 'number' ? this.visible[column] : this.byId.get(column);
  }

  getGroupPath(column: { columnGroup?: string }): string[] {
    const path: string[] = [];
    let id = column.columnGroup;
    while (id !== undefined && !path.includes(id)) {
      const group = getOwn(this.groups, id);
      if (!group) break;
      path.unshift(id);
      id = group.columnGroup;
    }
    return path;
  }

  getColumnApi(id: string): InfiniteTableColumnApi {
    const known = this.columnApis.get(id);
    if (known) return known;
    const api = Object.assign({}, ...this.table.parts.all.map((part) => part.createColumnApi?.(id)));
    this.columnApis.set(id, api);
    return api;
  }

  /** Returns the host's columns as the features have changed them. It is the same map for as long as they are equal. */
  define(): ColumnDefinitions<T> {
    const { epoch, rows } = this.table;
    return this.definitions.get([epoch, rows.pivotKeys], (previous) => {
      const columns = this.createDefinitions();
      return previous && isSameProp([...columns], [...previous]) ? previous : columns;
    });
  }

  /** Brings all the properties up to date. */
  layOut(): void {
    const { epoch, viewport, rows, parts } = this.table;
    const definitions = this.define();
    this.layout.get([epoch, definitions, viewport.width, rows.openDepth], () => {
      const featureGroups = parts.all.map((part) => part.defineColumnGroups?.());
      const groupEntries = [this.givenGroups.value, ...featureGroups].flatMap((groups) =>
        Object.entries(groups ?? {}),
      );
      this.groups = Object.fromEntries(groupEntries);
      this.columnApis.clear();
      this.order = this.getOrder(definitions);
      this.setColumns(this.place(definitions));
    });
  }

  private createDefinitions(): ColumnDefinitions<T> {
    const { props, parts } = this.table;
    if (typeof props.columns !== 'object' || !props.columns || Array.isArray(props.columns)) {
      throw new Error('The columns prop must be an object with a column under each id.');
    }
    let columns: ColumnDefinitions<T> = new Map(
      Object.entries(props.columns).map(([id, column]) => [id, defineColumn(id, column, props.columnTypes)]),
    );
    for (const part of parts.all) columns = part.defineColumns?.(columns) ?? columns;
    return columns;
  }

  /** A given order cannot know the generated columns, so those that it leaves out go first or last. */
  private getOrder(definitions: ColumnDefinitions<T>): string[] {
    const given = this.givenOrder.value;
    if (!Array.isArray(given)) return [...definitions.keys()];
    const listed = new Set(given);
    const unlisted = [...definitions.values()].filter(({ id }) => !listed.has(id));
    const first = unlisted.filter(({ generated }) => generated === 'first').map(({ id }) => id);
    const last = unlisted.filter(({ generated }) => generated === 'last').map(({ id }) => id);
    return [...first, ...given, ...last];
  }

  /** Returns all columns with their places, the visible ones first. */
  private place(definitions: ColumnDefinitions<T>): GridColumn<T>[] {
    const { viewport, parts } = this.table;
    const pinning = viewport.isPaged ? undefined : this.pinning.value;
    const getSide = ({ id }: ColumnDefinition<T>): PinSide => {
      const side = getOwn(pinning, id) ?? false;
      return side === true ? 'start' : side;
    };
    const shown = this.order
      .flatMap((id) => definitions.get(id) ?? [])
      .filter((column) => this.isVisible(column))
      .sort((a, b) => PIN_RANK[`${getSide(a)}`] - PIN_RANK[`${getSide(b)}`]);
    const shownIds = new Set(shown.map(({ id }) => id));
    const hidden = [...definitions.values()].filter(({ id }) => !shownIds.has(id));

    const { sizing = this.sizing.value, reservedWidth = 0 } =
      parts.findAnswer((part) => part.getColumnSizing?.()) ?? {};
    const canFlex = !viewport.isPaged;
    const entries = [...shown, ...hidden].map((column, index) => ({
      column,
      size: this.getSize(column, sizing, canFlex),
      side: getSide(column),
      isVisible: index < shown.length,
    }));
    const shownSizes = entries.slice(0, shown.length).map(({ size }) => size);
    distributeWidth(shownSizes, viewport.width - reservedWidth);

    const { columns, totalWidth, pinned } = placeColumns(entries, viewport.width, parts.cellParts);
    this.totalWidth = totalWidth;
    this.pinned = pinned;
    return columns;
  }

  /** Keeps each column, and the list of visible ones, if it is equal to the new one. Their cells then do not render again. */
  private setColumns(placed: GridColumn<T>[]): void {
    const previous = new Map([...this.byId.values(), ...this.visible].map((column) => [column.key, column]));
    const columns = placed.map((column) => {
      for (const part of this.table.parts.all) part.describeColumn?.(column);
      const old = previous.get(column.key);
      return old && isSameProp(old, column) ? old : column;
    });
    const visible = columns.filter((column) => column.computedVisible);
    if (!isShallowEqual(visible, this.visible)) this.visible = visible;
    this.byId = new Map(columns.filter(({ id, key }) => key === id).map((column) => [column.id, column]));
    this.byField = new Map();
    for (const column of columns.toReversed()) {
      if (column.field && !column.generated) this.byField.set(column.field, column);
    }
    this.groupDepth = visible.reduce((depth, column) => Math.max(depth, this.getGroupPath(column).length), 0);
  }

  private isHiddenByFeature(column: ColumnDefinition<T>): boolean {
    return this.table.parts.all.some((part) => part.hidesColumn?.(column));
  }

  private isVisible(column: ColumnDefinition<T>): boolean {
    const { columnGroupVisibility } = this.table.props;
    if (this.getGroupPath(column).some((id) => getOwn(columnGroupVisibility, id) === false)) return false;
    return getOwn(this.visibility.value, column.id) ?? !this.isHiddenByFeature(column);
  }

  private getSize(
    column: ColumnDefinition<T>,
    sizing: InfiniteTablePropColumnSizing | undefined,
    canFlex: boolean,
  ): ColumnSize {
    const { props } = this.table;
    const first = this.firstSizes.get(column.id) ?? { width: column.defaultWidth, flex: column.defaultFlex };
    this.firstSizes.set(column.id, first);
    const given = getOwn(sizing, column.id) ?? {};
    const fallback = { width: props.columnDefaultWidth ?? DEFAULT_SIZE.width, flex: props.columnDefaultFlex };
    const { width, flex } = [given, first].find((size) => size.flex || size.width !== undefined) ?? fallback;
    const min = given.minWidth ?? column.minWidth ?? props.columnMinWidth ?? DEFAULT_SIZE.min;
    const max = Math.max(min, given.maxWidth ?? column.maxWidth ?? props.columnMaxWidth ?? DEFAULT_SIZE.max);
    return { width: clamp(width ?? fallback.width, min, max), flex: (canFlex && flex) || 0, min, max };
  }
}
