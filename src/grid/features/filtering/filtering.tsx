import type { CSSProperties, KeyboardEvent } from 'react';
import {
  findHeaderElement,
  FOCUSABLE,
  Icon,
  isTyping,
  type GridColumn,
  type HeaderFooter,
  type HeaderPart,
  type KeptCell,
  type TablePart,
} from '../../core/index.ts';
import type { Menus } from '../menus/index.ts';
import type { Navigation } from '../navigation/index.ts';
import { ColumnFilter } from './ColumnFilter.tsx';
import type { FilterState } from './filter-state.ts';
import type { DataSourceFilterValueItem, FilteringApi, FilteringCore } from './types.ts';

type Filter = DataSourceFilterValueItem<unknown>['filter'];

const EDITOR_HEIGHT = 32;

interface Dependencies<T> {
  menus?: Menus<T>;
  navigation?: Navigation<T>;
}

/** The filter editors in the headers. */
export class Filtering<T> implements TablePart<T> {
  readonly inputStage = 'command';
  private readonly grid: FilteringCore<T>;
  readonly state: FilterState<T>;
  readonly features: Dependencies<T>;
  /** What has been typed and is waiting for `filterDelay`, by column id. */
  private readonly drafts = new Map<string, unknown>();
  private timer?: ReturnType<typeof setTimeout>;
  private focusedColumnId?: string;
  /** The column whose editor is to take the focus once it is in the page. */
  private pendingFocus?: GridColumn<T>;

  readonly headerParts: HeaderPart<T>[] = [
    {
      name: 'filterIcon',
      position: 'state',
      renderStock: (column) =>
        column.computedFiltered && (
          <span className="gs-filtered" title={this.grid.strings.filtered}>
            <Icon name="filter" />
          </span>
        ),
      getRenderer: (column) => column.renderFilterIcon,
    },
    {
      name: 'filterEditor',
      position: 'footer',
      renderStock: (column) =>
        this.isFilterable(column) && <ColumnFilter grid={this.grid} filtering={this} column={column} />,
    },
  ];

  readonly api: FilteringApi = {
    setColumnFilter: (id, value) => this.apply(new Map([[id, { value }]])),
    setColumnFilterOperator: (id, operator) => this.apply(new Map([[id, { operator }]])),
    clearColumnFilter: (id) => this.apply(new Map([[id, null]])),
  };

  constructor(grid: FilteringCore<T>, state: FilterState<T>, features: Dependencies<T>) {
    this.grid = grid;
    this.state = state;
    this.features = features;
  }

  private get showsEditors(): boolean {
    const { props, columns } = this.grid;
    return (
      props.showColumnFilters !== false &&
      !!this.state.filterValue.value &&
      columns.visible.some((column) => this.isFilterable(column))
    );
  }

  private isFilterable(column: GridColumn<T>): boolean {
    return (
      !column.generated &&
      !!(column.field ?? column.valueGetter) &&
      (column.defaultFilterable ?? this.grid.props.columnDefaultFilterable ?? true)
    );
  }

  /** The column's filter as its editor shows it, typed text included. */
  getFilter(column: GridColumn<T>): Filter {
    const typeNames = [column.filterType, column.dataType, column.type].flat();
    const type = typeNames.find((name) => this.state.findType(name ?? undefined)) ?? 'string';
    const { defaultOperator = '', emptyValues = [''] } = this.state.findType(type) ?? {};
    const filter = this.findItem(column)?.filter ?? {
      type,
      operator: defaultOperator,
      value: emptyValues[0],
    };
    return this.drafts.has(column.id) ? { ...filter, value: this.drafts.get(column.id) } : filter;
  }

  /** Takes what an editor has typed. It applies after `filterDelay`. */
  setDraft(column: GridColumn<T>, value: unknown): void {
    const { filterDelay = 200 } = this.grid.data.props;
    this.drafts.set(column.id, value);
    clearTimeout(this.timer);
    if (filterDelay > 0) this.timer = setTimeout(() => this.flush(), filterDelay);
    else this.flush();
    this.grid.view.invalidate();
  }

  flush(): void {
    if (this.drafts.size) this.apply(new Map());
  }

  clearAll(): void {
    this.drafts.clear();
    this.state.filterValue.set([]);
  }

  /** The column whose editor has the focus stays in the page. */
  noteFocus(columnId: string | undefined): void {
    this.focusedColumnId = columnId;
  }

  describeColumn(column: GridColumn<T>): void {
    const item = this.findItem(column);
    column.computedFilterValue = item ?? null;
    column.computedFiltered = !!item && this.state.isActive(item);
  }

  getHeaderContext(column: GridColumn<T>) {
    return { columnFilterValue: column.computedFilterValue, filtered: column.computedFiltered };
  }

  getHeaderFooter(): HeaderFooter {
    const height = this.showsEditors ? EDITOR_HEIGHT : 0;
    const headerStyle = { '--gs-filter-block': `${height}px` } as CSSProperties;
    return { height, className: 'gs-filter gs-control', headerStyle };
  }

  /** F2 moves into the editor. So does a typed character, which the editor then receives. */
  onHeaderKeyDown(column: GridColumn<T>, event: KeyboardEvent): boolean {
    if (event.key === 'F2' || (isTyping(event) && event.key !== ' ')) this.focusEditor(column);
    return event.key === 'F2';
  }

  /** Tab goes on to the next editor, Alt+Down opens the operators, and Escape or Down returns to the grid. */
  onEditorKeyDown(column: GridColumn<T>, event: KeyboardEvent<HTMLElement>): boolean {
    const { navigation } = this.features;
    const index = column.computedVisibleIndex;
    const isText = (event.target as Element).matches('input[type=text]');
    if (event.key === 'Tab') {
      const { visible } = this.grid.columns;
      const others = event.shiftKey ? visible.slice(0, index).reverse() : visible.slice(index + 1);
      this.pendingFocus = navigation && others.find((other) => this.isFilterable(other));
      if (this.pendingFocus) navigation?.enterHeader(this.pendingFocus.computedVisibleIndex);
      return this.pendingFocus !== undefined;
    }
    if (event.key === 'ArrowDown' && event.altKey) {
      event.currentTarget.querySelector('button')?.click();
      return true;
    }
    // In other controls, Down picks the next choice.
    const leavesEditor = event.key === 'Escape' || (event.key === 'ArrowDown' && isText);
    if (!leavesEditor) return false;
    this.grid.viewport.focus();
    navigation?.enterHeader(index);
    if (event.key === 'ArrowDown') navigation?.leaveHeader(index);
    return true;
  }

  commit(): void {
    if (this.pendingFocus) this.focusEditor(this.pendingFocus);
    this.pendingFocus = undefined;
  }

  keepMounted(): KeptCell<T> | undefined {
    if (this.focusedColumnId === undefined) return undefined;
    return { columnIndex: this.grid.columns.byId.get(this.focusedColumnId)?.computedVisibleIndex };
  }

  mount(): () => void {
    return () => this.flush();
  }

  private focusEditor(column: GridColumn<T>): void {
    const box = findHeaderElement(this.grid.viewport.element, column)?.querySelector('.gs-filter-box');
    const control =
      box?.querySelector<HTMLElement>('input:enabled, select:enabled') ??
      box?.querySelector<HTMLElement>(FOCUSABLE);
    control?.focus({ preventScroll: true });
  }

  private findItem(column: GridColumn<T>): DataSourceFilterValueItem<T> | undefined {
    const { data } = this.grid;
    const matches = ({ id, field }: DataSourceFilterValueItem<T>): boolean =>
      id !== undefined && data.columns.has(id)
        ? id === column.id
        : field !== undefined && field === column.field && !column.generated;
    return this.state.filterValue.value?.find(matches);
  }

  /** Reports these changes, and all that is typed, as one new value. Null removes a column's filter. */
  private apply(changes: Map<string, Partial<Filter> | null>): void {
    const { columns } = this.grid;
    let items = this.state.filterValue.value ?? [];
    for (const id of new Set([...this.drafts.keys(), ...changes.keys()])) {
      const column = columns.byId.get(id);
      if (!column) continue;
      const old = this.findItem(column);
      const change = changes.get(id);
      if (change === null) {
        items = items.filter((other) => other !== old);
        continue;
      }
      const filter = { ...this.getFilter(column), ...change };
      if (old) items = items.map((other) => (other === old ? { ...old, filter } : other));
      else items = [...items, { id, field: column.field, filter }];
    }
    clearTimeout(this.timer);
    this.drafts.clear();
    this.state.filterValue.set(items);
  }
}
