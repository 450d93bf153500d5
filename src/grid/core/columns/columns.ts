import { entryOf, Memo, same } from '../props/same.ts';
import type { Grid } from '../../table/grid.ts';
import { defineColumn, type Definitions } from './define.ts';
import { placeColumns } from './place.ts';
import type { ColumnDefinition, ColumnsApi, GridColumn, InfiniteTablePropColumnGroups } from './types.ts';
import { clamp, distribute, type Size } from './widths.ts';

const PIN_RANK = { start: 0, false: 1, end: 2 };

/** Works out which columns show, in what order and how wide. */
export class Columns<T> {
  /** Hidden ones too. */
  byId = new Map<string, GridColumn<T>>();
  byField = new Map<keyof T, GridColumn<T>>();
  visible: GridColumn<T>[] = [];
  /** All ids in order, before hiding and pinning. */
  order: string[] = [];
  groups: InfiniteTablePropColumnGroups = {};
  /** The number of header rows that column groups take. */
  groupDepth = 0;
  totalWidth = 0;
  /** How much of each side of the viewport the pinned columns cover. */
  pinned = { start: 0, end: 0 };

  private readonly grid: Grid<T>;
  private readonly defined = new Memo<Definitions<T>>();
  private readonly laidOut = new Memo<void>();
  private readonly firstSizes = new Map<string, { width?: number; flex?: number }>();

  readonly api: ColumnsApi<T> = {
    getVisibleColumns: () => this.visible.slice(),
    getColumnOrder: () => this.order.slice(),
    setColumnOrder: (order) =>
      this.grid.state.set('columnOrder', order === true ? [...this.grid.data.columns.keys()] : order),
    setPinningForColumn: (id, side) => {
      const others = Object.entries(this.grid.state.get('columnPinning') ?? {}).filter(
        ([other]) => other !== id,
      );
      this.grid.state.set(
        'columnPinning',
        Object.fromEntries(side ? [...others, [id, side === true ? 'start' : side]] : others),
      );
    },
    setVisibilityForColumn: (id, visible) => {
      const others = Object.entries(this.grid.state.get('columnVisibility') ?? {}).filter(
        ([other]) => other !== id,
      );
      const column = this.byId.get(id);
      const needsEntry = !visible || (column && this.isHiddenByFeature(column));
      this.grid.state.set(
        'columnVisibility',
        Object.fromEntries(needsEntry ? [...others, [id, visible]] : others),
      );
    },
  };

  constructor(grid: Grid<T>) {
    this.grid = grid;
  }

  /** By id, or by position among the visible ones. */
  find(column: string | number): GridColumn<T> | undefined {
    return typeof column === 'number' ? this.visible[column] : this.byId.get(column);
  }

  /** The ids of the groups above a column, outermost first. */
  groupPath(column: { columnGroup?: string }): string[] {
    const path: string[] = [];
    for (
      let id = column.columnGroup;
      entryOf(this.groups, id) && !path.includes(id!);
      id = this.groups[id!].columnGroup
    )
      path.unshift(id!);
    return path;
  }

  update(): void {
    const { data, epoch, viewport } = this.grid;
    const definitions = this.defined.get([epoch, data.pivot.columns], () => this.define());
    data.setColumns(definitions);
    data.rows.refresh();
    this.laidOut.get([epoch, definitions, viewport.width, data.rows.openDepth], () =>
      this.layOut(definitions),
    );
  }

  private define(): Definitions<T> {
    const { props, state, featureList, data } = this.grid;
    if (typeof props.columns !== 'object' || !props.columns || Array.isArray(props.columns)) {
      throw new Error('The columns prop must be an object with a column under each id.');
    }
    const own = Object.entries(props.columns).map(
      ([id, column]) => [id, defineColumn(id, column, props.columnTypes)] as const,
    );
    const defined = featureList.reduce<Definitions<T>>(
      (columns, feature) => feature.defineColumns?.(columns) ?? columns,
      new Map(own),
    );
    this.groups = {
      ...state.get('columnGroups'),
      ...(props.pivotColumnGroups ?? data.pivot.columns.pivotColumnGroups),
    };
    return same([...defined], [...data.columns]) ? data.columns : defined;
  }

  private layOut(definitions: Definitions<T>): void {
    const { state, props, viewport, features } = this.grid;
    const pinning = props.wrapRowsHorizontally ? undefined : state.get('columnPinning');
    const sideOf = ({ id }: ColumnDefinition<T>): 'start' | 'end' | false => {
      const side = entryOf(pinning, id) ?? false;
      return side === true ? 'start' : side;
    };
    this.order = this.orderOf(definitions);
    const shown = this.order
      .flatMap((id) => definitions.get(id) ?? [])
      .filter((column) => this.isVisible(column))
      .sort((a, b) => PIN_RANK[`${sideOf(a)}`] - PIN_RANK[`${sideOf(b)}`]);
    const shownIds = new Set(shown.map(({ id }) => id));
    const all = [...shown, ...[...definitions.values()].filter(({ id }) => !shownIds.has(id))];
    const sizes = all.map((column) => this.sizeOf(column));
    distribute(sizes.slice(0, shown.length), viewport.width - features.resizing.reservedWidth);

    const entries = all.map((column, i) => ({
      column,
      size: sizes[i],
      side: sideOf(column),
      visible: i < shown.length,
    }));
    const placed = placeColumns(entries, viewport.width);
    const previous = new Map([...this.byId.values(), ...this.visible].map((column) => [column.key, column]));
    const columns = placed.columns.map((column) => {
      for (const feature of this.grid.featureList) feature.describeColumn?.(column);
      return same(previous.get(column.key), column) ? previous.get(column.key)! : column;
    });
    this.totalWidth = placed.totalWidth;
    this.pinned = placed.pinned;
    const visible = columns.slice(0, shown.length);
    if (!same(visible, this.visible, 1)) this.visible = visible;
    this.byId = new Map(columns.filter(({ id, key }) => key === id).map((column) => [column.id, column]));
    this.byField = new Map(
      columns
        .toReversed()
        .flatMap((column) => (column.field && !column.generated ? [[column.field, column]] : [])),
    );
    this.groupDepth = visible.reduce((depth, column) => Math.max(depth, this.groupPath(column).length), 0);
  }

  /** A given order cannot know the generated columns: group columns that it leaves out go first, and pivot columns last. */
  private orderOf(definitions: Definitions<T>): string[] {
    const given = this.grid.state.get('columnOrder');
    if (!Array.isArray(given)) return [...definitions.keys()];
    const listed = new Set(given);
    const unlisted = (kind: string): string[] =>
      [...definitions.values()]
        .filter(({ id, generated }) => generated === kind && !listed.has(id))
        .map(({ id }) => id);
    return [...unlisted('group'), ...given, ...unlisted('pivot')];
  }

  private isHiddenByFeature(column: ColumnDefinition<T>): boolean {
    return this.grid.featureList.some((feature) => feature.hidesColumn?.(column));
  }

  private isVisible(column: ColumnDefinition<T>): boolean {
    const { state, props } = this.grid;
    if (this.groupPath(column).some((id) => entryOf(props.columnGroupVisibility, id) === false)) return false;
    return entryOf(state.get('columnVisibility'), column.id) ?? !this.isHiddenByFeature(column);
  }

  private sizeOf(column: ColumnDefinition<T>): Size {
    const { props, features } = this.grid;
    if (!this.firstSizes.has(column.id))
      this.firstSizes.set(column.id, { width: column.defaultWidth, flex: column.defaultFlex });
    const sizing = entryOf(features.resizing.sizing, column.id) ?? {};
    const fallback = { width: props.columnDefaultWidth ?? 200, flex: props.columnDefaultFlex };
    const { width, flex } =
      [sizing, this.firstSizes.get(column.id)!].find((size) => size.flex || size.width !== undefined) ??
      fallback;
    const min = sizing.minWidth ?? column.minWidth ?? props.columnMinWidth ?? 30;
    const max = Math.max(min, sizing.maxWidth ?? column.maxWidth ?? props.columnMaxWidth ?? 2000);
    return {
      width: clamp(width ?? fallback.width, min, max),
      flex: (!props.wrapRowsHorizontally && flex) || null,
      min,
      max,
    };
  }
}
