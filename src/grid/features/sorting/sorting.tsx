import { Icon } from '../../core/cells/Icon.tsx';
import type { GridColumn } from '../../core/columns/types.ts';
import type { InfiniteTableHeaderRenderBag } from '../../core/header/types.ts';
import { same } from '../../core/props/same.ts';
import { columnApiOf } from '../../table/api.ts';
import type { GridFeature } from '../../table/feature.ts';
import type { Grid } from '../../table/grid.ts';
import { sortItems, sortTypeOf } from './query.ts';
import type { DataSourceSingleSortInfo, SortingApi } from './types.ts';

/** Sorting by the headers. */
export class Sorting<T> implements GridFeature<T> {
  private readonly grid: Grid<T>;

  readonly api: SortingApi = {
    getSortingForColumn: (id) => this.itemOf(this.grid.columns.byId.get(id))?.dir ?? null,
    setSortingForColumn: (id, dir) =>
      this.set(id, dir, !dir || this.grid.props.multiSortBehavior === 'append'),
    toggleSortingForColumn: (id, { multiSortBehavior = this.grid.props.multiSortBehavior } = {}) => {
      const dir = this.api.getSortingForColumn(id);
      this.set(id, dir === 1 ? -1 : dir ? null : 1, multiSortBehavior === 'append');
    },
  };

  constructor(grid: Grid<T>) {
    this.grid = grid;
  }

  isSortable(column: GridColumn<T> | undefined): boolean {
    const { props, columns, api, data } = this.grid;
    const { sortable, columnDefaultSortable = true } = props;
    if (!column) return false;
    if (typeof sortable === 'function')
      return sortable({ column, columns: columns.byId, api, columnApi: columnApiOf(this.grid, column.id) });
    const asked = sortable ?? column.defaultSortable;
    const hasValues = !!(column.field ?? column.valueGetter ?? column.generated ?? data.isRemote('sortInfo'));
    if (!column.groupLevels) return (asked ?? columnDefaultSortable) && hasValues;
    const sources = column.groupLevels.map((level) => column.inheritsFrom![level]);
    return (
      asked ??
      (column.sortType
        ? columnDefaultSortable
        : sources.every((source) => source && (source.defaultSortable ?? columnDefaultSortable)))
    );
  }

  onHeaderPress(column: GridColumn<T>, append: boolean): void {
    if (this.isSortable(column))
      this.api.toggleSortingForColumn(column.id, append ? { multiSortBehavior: 'append' } : {});
  }

  describeColumn(column: GridColumn<T>): void {
    const item = this.itemOf(column);
    if (!item) return;
    const items = sortItems(this.grid.data);
    column.computedSortInfo = item;
    column.computedSorted = true;
    column.computedSortedAsc = item.dir === 1;
    column.computedSortedDesc = item.dir === -1;
    column.sortRank = items.length > 1 ? items.indexOf(item) + 1 : undefined;
  }

  headerParts(column: GridColumn<T>): Partial<InfiniteTableHeaderRenderBag> {
    const reserve = this.grid.props.headerOptions?.alwaysReserveSpaceForSortIcon ?? true;
    if (!column.computedSorted && !(reserve && this.isSortable(column))) return {};
    return {
      sortIcon: (
        <span
          className="gs-sort"
          data-dir={column.computedSortInfo?.dir}
          data-rank={column.sortRank}
          aria-hidden="true"
        >
          <Icon name="arrow" />
        </span>
      ),
    };
  }

  private fieldOf(column: GridColumn<T>): DataSourceSingleSortInfo<T>['field'] {
    const fields = column.groupLevels?.map((level) => this.grid.data.groupBy[level]?.field);
    return fields
      ? this.grid.features.grouping.strategy === 'single-column'
        ? fields
        : fields[0]
      : column.field;
  }

  /** An item that names a column belongs to it alone; one that does not, to every column on its field. */
  private itemOf(column: GridColumn<T> | undefined): DataSourceSingleSortInfo<T> | undefined {
    const { data } = this.grid;
    const matches = ({ id, field }: DataSourceSingleSortInfo<T>): boolean =>
      id !== undefined && data.columns.has(id)
        ? id === column!.id
        : field !== undefined && same(field, this.fieldOf(column!));
    return column && sortItems(data).find(matches);
  }

  private set(id: string, dir: 1 | -1 | null, keepOthers: boolean): void {
    const { data, columns } = this.grid;
    const column = columns.byId.get(id);
    const old = this.itemOf(column);
    if (!column || (!dir && !old)) return;
    const field = this.fieldOf(column);
    const types = column.groupLevels?.map(
      (level, i) => [column.sortType].flat()[i] ?? sortTypeOf(column.inheritsFrom![level]) ?? 'default',
    );
    const type = Array.isArray(field) ? types : (types?.[0] ?? sortTypeOf(column));
    const item = dir && {
      dir,
      id,
      ...(field !== undefined && { field }),
      ...(type !== undefined && { type }),
    };
    if (!Array.isArray(data.state.get('sortInfo'))) return data.state.set('sortInfo', item);
    const items = keepOthers ? sortItems(data) : [];
    const next = old && keepOthers ? items.map((other) => (other === old ? item : other)) : [...items, item];
    data.state.set(
      'sortInfo',
      next.filter((other) => other !== null),
    );
  }
}
