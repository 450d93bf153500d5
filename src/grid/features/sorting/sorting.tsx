import type { KeyboardEvent, MouseEvent, ReactNode } from 'react';
import { hasCommand } from '../../../base/index.ts';
import {
  getSortType,
  Icon,
  isSameProp,
  type GridColumn,
  type HeaderLook,
  type HeaderPart,
  type InfiniteTableHeaderRenderBag,
  type TablePart,
} from '../../core/index.ts';
import type { Grouping } from '../grouping/index.ts';
import type { InfiniteTableMenuItem, Menus } from '../menus/index.ts';
import type { SortState } from './sort-state.ts';
import type { DataSourceSingleSortInfo, SortingApi, SortingColumnApi, SortingCore } from './types.ts';

interface Dependencies<T> {
  grouping?: Grouping<T>;
  menus?: Menus<T>;
}

type Direction = 1 | -1 | null;

/** A toggle goes from unsorted to ascending, to descending, and to unsorted again. */
function getNextDirection(dir: Direction): Direction {
  if (dir === null) return 1;
  return dir === 1 ? -1 : null;
}

/** Sorting by the headers. */
export class Sorting<T> implements TablePart<T> {
  private readonly grid: SortingCore<T>;
  private readonly state: SortState<T>;
  private readonly features: Dependencies<T>;

  readonly api: SortingApi = {
    getSortingForColumn: (id) => this.findItem(this.grid.columns.byId.get(id))?.dir ?? null,
    setSortingForColumn: (id, dir) =>
      this.set(id, dir, !dir || this.grid.props.multiSortBehavior === 'append'),
    toggleSortingForColumn: (id, { multiSortBehavior = this.grid.props.multiSortBehavior } = {}) => {
      const dir = getNextDirection(this.api.getSortingForColumn(id));
      this.set(id, dir, multiSortBehavior === 'append');
    },
  };

  readonly headerParts: HeaderPart<T>[] = [
    {
      name: 'sortIcon',
      position: 'order',
      renderStock: (column) => this.renderIcon(column),
      getRenderer: (column) => column.renderSortIcon,
    },
  ];

  constructor(grid: SortingCore<T>, state: SortState<T>, features: Dependencies<T>) {
    this.grid = grid;
    this.state = state;
    this.features = features;
    features.menus?.addColumnItems('order', (column) => this.getMenuItems(column));
  }

  private isSortable(column: GridColumn<T> | undefined): boolean {
    const { props, columns, apis } = this.grid;
    const { sortable, columnDefaultSortable = true } = props;
    if (!column) return false;
    if (typeof sortable === 'function') {
      return sortable({
        column,
        columns: columns.byId,
        api: apis.api,
        columnApi: columns.getColumnApi(column.id),
      });
    }
    const given = sortable ?? column.defaultSortable;
    if (!column.groupLevels) {
      const hasValues = Boolean(
        column.field ?? column.valueGetter ?? column.generated ?? this.state.isRemote,
      );
      return (given ?? columnDefaultSortable) && hasValues;
    }
    if (given !== undefined) return given;
    if (column.sortType) return columnDefaultSortable;
    // A group column is sortable if all the columns that it stands for are.
    const sources = column.groupLevels.map((level) => column.inheritsFrom?.[level]);
    return sources.every((source) => source && (source.defaultSortable ?? columnDefaultSortable));
  }

  onHeaderClick(column: GridColumn<T>, event: MouseEvent | KeyboardEvent): void {
    if (!this.isSortable(column)) return;
    const appends = hasCommand(event) || event.shiftKey;
    this.api.toggleSortingForColumn(column.id, appends ? { multiSortBehavior: 'append' } : {});
  }

  onHeaderKeyDown(column: GridColumn<T>, event: KeyboardEvent): boolean {
    if (event.key !== 'Enter' && event.key !== ' ') return false;
    this.onHeaderClick(column, event);
    return true;
  }

  createColumnApi(id: string): SortingColumnApi {
    return {
      setSort: (dir) => this.api.setSortingForColumn(id, dir),
      toggleSort: (options) => this.api.toggleSortingForColumn(id, options),
      clearSort: () => this.api.setSortingForColumn(id, null),
      getSortDir: () => this.api.getSortingForColumn(id),
      isSortable: () => this.isSortable(this.grid.columns.byId.get(id)),
    };
  }

  describeColumn(column: GridColumn<T>): void {
    const item = this.findItem(column);
    const { items } = this.state;
    column.computedSortInfo = item ?? null;
    column.computedSorted = item !== undefined;
    column.computedSortedAsc = item?.dir === 1;
    column.computedSortedDesc = item?.dir === -1;
    column.sortRank = item && items.length > 1 ? items.indexOf(item) + 1 : undefined;
  }

  decorateHeader(column: GridColumn<T>, look: HeaderLook): void {
    const isSortable = this.isSortable(column);
    if (isSortable) look.className += ' gs-sortable';
    if (column.computedSorted) {
      look.attributes['aria-sort'] = column.computedSortedAsc ? 'ascending' : 'descending';
    } else if (isSortable) {
      look.attributes['aria-sort'] = 'none';
    }
  }

  getHeaderContext(column: GridColumn<T>, bag: InfiniteTableHeaderRenderBag) {
    return { columnSortInfo: column.computedSortInfo, sortTool: bag.sortIcon };
  }

  private renderIcon(column: GridColumn<T>): ReactNode {
    const reservesSpace = this.grid.props.headerOptions?.alwaysReserveSpaceForSortIcon ?? true;
    if (!column.computedSorted && !(reservesSpace && this.isSortable(column))) return undefined;
    return (
      <span
        className="gs-sort"
        data-dir={column.computedSortInfo?.dir}
        data-rank={column.sortRank}
        aria-hidden="true"
      >
        <Icon name="arrow" />
      </span>
    );
  }

  private getMenuItems(column: GridColumn<T>): InfiniteTableMenuItem[] {
    if (!this.isSortable(column)) return [];
    const { strings } = this.grid;
    const sortBy = (dir: Direction) => () => this.api.setSortingForColumn(column.id, dir);
    return [
      {
        key: 'sort-asc',
        label: strings.sortAscending,
        disabled: column.computedSortedAsc,
        onAction: sortBy(1),
      },
      {
        key: 'sort-desc',
        label: strings.sortDescending,
        disabled: column.computedSortedDesc,
        onAction: sortBy(-1),
      },
      {
        key: 'sort-none',
        label: strings.clearSort,
        disabled: !column.computedSorted,
        onAction: sortBy(null),
      },
    ];
  }

  private getField(column: GridColumn<T>): DataSourceSingleSortInfo<T>['field'] {
    if (!column.groupLevels) return column.field;
    const shown = this.features.grouping?.getLevelsShownBy(column);
    return Array.isArray(shown) ? shown.map((level) => level?.field) : shown?.field;
  }

  /** An item that names a column belongs to it alone; one that does not, to every column on its field. */
  private findItem(column: GridColumn<T> | undefined): DataSourceSingleSortInfo<T> | undefined {
    if (!column) return undefined;
    return this.state.items.find(({ id, field }) => {
      if (id !== undefined && this.grid.data.columns.has(id)) return id === column.id;
      return field !== undefined && isSameProp(field, this.getField(column));
    });
  }

  private createItem(column: GridColumn<T>, dir: 1 | -1): DataSourceSingleSortInfo<T> {
    const field = this.getField(column);
    const ownTypes = [column.sortType].flat();
    const levelTypes = column.groupLevels?.map(
      (level, index) => ownTypes[index] ?? getSortType(column.inheritsFrom?.[level]) ?? 'default',
    );
    const type = Array.isArray(field) ? levelTypes : (levelTypes?.[0] ?? getSortType(column));
    const item: DataSourceSingleSortInfo<T> = { dir, id: column.id };
    if (field !== undefined) item.field = field;
    if (type !== undefined) item.type = type;
    return item;
  }

  private set(id: string, dir: Direction, keepOthers: boolean): void {
    const column = this.grid.columns.byId.get(id);
    const old = this.findItem(column);
    if (!column || (!dir && !old)) return;
    const item = dir && this.createItem(column, dir);
    if (item && old?.absolute) item.absolute = true;
    const { sortInfo } = this.state;
    if (!Array.isArray(sortInfo.value)) {
      sortInfo.set(item);
      return;
    }
    const items = keepOthers ? this.state.items : [];
    const next = old && keepOthers ? items.map((other) => (other === old ? item : other)) : [...items, item];
    sortInfo.set(next.filter((other) => other !== null));
  }
}
