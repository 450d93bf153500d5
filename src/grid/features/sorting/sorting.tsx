import type { KeyboardEvent, MouseEvent, ReactNode } from 'react';
import {
  getSortType,
  hasCommand,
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

/** Sorting by the headers. */
export class Sorting<T> implements TablePart<T> {
  private readonly grid: SortingCore<T>;
  private readonly state: SortState<T>;
  private readonly features: Dependencies<T>;

  readonly api: SortingApi = {
    getSortingForColumn: (id) => this.itemOf(this.grid.columns.byId.get(id))?.dir ?? null,
    setSortingForColumn: (id, dir) =>
      this.set(id, dir, !dir || this.grid.props.multiSortBehavior === 'append'),
    toggleSortingForColumn: (id, { multiSortBehavior = this.grid.props.multiSortBehavior } = {}) => {
      const dir = this.api.getSortingForColumn(id);
      this.set(id, dir === 1 ? -1 : dir ? null : 1, multiSortBehavior === 'append');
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

  isSortable(column: GridColumn<T> | undefined): boolean {
    const { props, columns, apis } = this.grid;
    const { sortable, columnDefaultSortable = true } = props;
    if (!column) return false;
    if (typeof sortable === 'function')
      return sortable({
        column,
        columns: columns.byId,
        api: apis.api,
        columnApi: this.grid.columns.getColumnApi(column.id),
      });
    const asked = sortable ?? column.defaultSortable;
    const hasValues = !!(column.field ?? column.valueGetter ?? column.generated ?? this.state.isRemote);
    if (!column.groupLevels) return (asked ?? columnDefaultSortable) && hasValues;
    const sources = column.groupLevels.map((level) => column.inheritsFrom![level]);
    return (
      asked ??
      (column.sortType
        ? columnDefaultSortable
        : sources.every((source) => source && (source.defaultSortable ?? columnDefaultSortable)))
    );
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
    const item = this.itemOf(column);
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
    if (column.computedSorted)
      look.attributes['aria-sort'] = column.computedSortedAsc ? 'ascending' : 'descending';
    else if (isSortable) look.attributes['aria-sort'] = 'none';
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
    const sortBy = (dir: 1 | -1 | null) => () => this.api.setSortingForColumn(column.id, dir);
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

  private fieldOf(column: GridColumn<T>): DataSourceSingleSortInfo<T>['field'] {
    if (!column.groupLevels) return column.field;
    const shown = this.features.grouping?.getLevelsShownBy(column);
    return Array.isArray(shown) ? shown.map((level) => level?.field) : shown?.field;
  }

  /** An item that names a column belongs to it alone; one that does not, to every column on its field. */
  private itemOf(column: GridColumn<T> | undefined): DataSourceSingleSortInfo<T> | undefined {
    const { data } = this.grid;
    const matches = ({ id, field }: DataSourceSingleSortInfo<T>): boolean =>
      id !== undefined && data.columns.has(id)
        ? id === column!.id
        : field !== undefined && isSameProp(field, this.fieldOf(column!));
    return column && this.state.items.find(matches);
  }

  private set(id: string, dir: 1 | -1 | null, keepOthers: boolean): void {
    const { columns } = this.grid;
    const column = columns.byId.get(id);
    const old = this.itemOf(column);
    if (!column || (!dir && !old)) return;
    const field = this.fieldOf(column);
    const types = column.groupLevels?.map(
      (level, i) => [column.sortType].flat()[i] ?? getSortType(column.inheritsFrom![level]) ?? 'default',
    );
    const type = Array.isArray(field) ? types : (types?.[0] ?? getSortType(column));
    const item = dir && {
      dir,
      id,
      ...(field !== undefined && { field }),
      ...(type !== undefined && { type }),
    };
    const { sortInfo } = this.state;
    if (!Array.isArray(sortInfo.value)) return sortInfo.set(item);
    const items = keepOthers ? this.state.items : [];
    const next = old && keepOthers ? items.map((other) => (other === old ? item : other)) : [...items, item];
    sortInfo.set(next.filter((other) => other !== null));
  }
}
