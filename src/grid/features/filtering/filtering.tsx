import { Icon } from '../../core/cells/Icon.tsx';
import type { GridColumn } from '../../core/columns/types.ts';
import type { InfiniteTableHeaderRenderBag } from '../../core/header/types.ts';
import type { GridFeature } from '../../table/feature.ts';
import type { Grid } from '../../table/grid.ts';
import { ColumnFilter } from './ColumnFilter.tsx';
import { filterTypeOf, isActive } from './query.ts';
import type { DataSourceFilterValueItem, FilteringApi } from './types.ts';

type Filter = DataSourceFilterValueItem<unknown>['filter'];

/** The filter editors in the headers. */
export class Filtering<T> implements GridFeature<T> {
  private readonly grid: Grid<T>;
  /** What has been typed and is waiting for `filterDelay`, by column id. */
  private readonly drafts = new Map<string, unknown>();
  private timer?: ReturnType<typeof setTimeout>;
  private focused?: string;

  readonly api: FilteringApi = {
    setColumnFilter: (id, value) => this.apply(new Map([[id, { value }]])),
    setColumnFilterOperator: (id, operator) => this.apply(new Map([[id, { operator }]])),
    clearColumnFilter: (id) => this.apply(new Map([[id, null]])),
  };

  constructor(grid: Grid<T>) {
    this.grid = grid;
  }

  get showsEditors(): boolean {
    const { props, data, columns } = this.grid;
    return (
      props.showColumnFilters !== false &&
      !!data.state.get('filterValue') &&
      columns.visible.some((column) => this.isFilterable(column))
    );
  }

  isFilterable(column: GridColumn<T>): boolean {
    return (
      !column.generated &&
      !!(column.field ?? column.valueGetter) &&
      (column.defaultFilterable ?? this.grid.props.columnDefaultFilterable ?? true)
    );
  }

  /** The column's filter as its editor shows it, typed text included. */
  filterOf(column: GridColumn<T>): Filter {
    const { data } = this.grid;
    const type =
      [column.filterType, column.dataType, column.type]
        .flat()
        .find((name) => name && filterTypeOf(data, name)) ?? 'string';
    const { defaultOperator = '', emptyValues = [''] } = filterTypeOf(data, type) ?? {};
    const filter = this.itemOf(column)?.filter ?? { type, operator: defaultOperator, value: emptyValues[0] };
    return this.drafts.has(column.id) ? { ...filter, value: this.drafts.get(column.id) } : filter;
  }

  type(column: GridColumn<T>, value: unknown): void {
    const { filterDelay = 200 } = this.grid.data.props;
    this.drafts.set(column.id, value);
    clearTimeout(this.timer);
    if (filterDelay > 0) this.timer = setTimeout(() => this.flush(), filterDelay);
    else this.flush();
    this.grid.invalidate();
  }

  flush(): void {
    if (this.drafts.size) this.apply(new Map());
  }

  clearAll(): void {
    this.drafts.clear();
    this.grid.data.state.set('filterValue', []);
  }

  /** The column whose editor has the focus stays in the page. */
  noteFocus(columnId: string | undefined): void {
    this.focused = columnId;
  }

  describeColumn(column: GridColumn<T>): void {
    const item = this.itemOf(column);
    column.computedFilterValue = item ?? null;
    column.computedFiltered = !!item && isActive(this.grid.data, item);
  }

  headerParts(column: GridColumn<T>): Partial<InfiniteTableHeaderRenderBag> {
    return {
      filterIcon: column.computedFiltered && (
        <span className="gs-filtered" title={this.grid.strings.filtered}>
          <Icon name="filter" />
        </span>
      ),
      filterEditor: this.isFilterable(column) && <ColumnFilter grid={this.grid} column={column} />,
    };
  }

  keepMounted(): { columnIndex?: number } | undefined {
    return this.focused === undefined
      ? undefined
      : { columnIndex: this.grid.columns.byId.get(this.focused)?.computedVisibleIndex };
  }

  mount(): () => void {
    return () => this.flush();
  }

  private itemOf(column: GridColumn<T>): DataSourceFilterValueItem<T> | undefined {
    const { data } = this.grid;
    const matches = ({ id, field }: DataSourceFilterValueItem<T>): boolean =>
      id !== undefined && data.columns.has(id)
        ? id === column.id
        : field !== undefined && field === column.field && !column.generated;
    return data.state.get('filterValue')?.find(matches);
  }

  /** Reports these changes, and all that is typed, as one new value. Null removes a column's filter. */
  private apply(changes: Map<string, Partial<Filter> | null>): void {
    const { data, columns } = this.grid;
    let items = data.state.get('filterValue') ?? [];
    for (const id of new Set([...this.drafts.keys(), ...changes.keys()])) {
      const column = columns.byId.get(id);
      if (!column) continue;
      const old = this.itemOf(column);
      const filter = { ...this.filterOf(column), ...changes.get(id) };
      const item = { ...(old ?? { id, field: column.field }), filter };
      if (changes.get(id) === null) items = items.filter((other) => other !== old);
      else items = old ? items.map((other) => (other === old ? item : other)) : [...items, item];
    }
    clearTimeout(this.timer);
    this.drafts.clear();
    data.state.set('filterValue', items);
  }
}
