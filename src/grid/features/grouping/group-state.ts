import { getOwn } from '../../../../expressions/values/index.ts';
import { Memo } from '../../../base/index.ts';
import type { Expansion, Path, Query } from '../../../engine/index.ts';
import { isSameProp, type RemoteWork, type SourceCore, type SourcePart } from '../../core/index.ts';
import { GroupRowsState } from './group-rows-state.ts';
import { toAggregate, toGroupFilter, toLevel } from './levels.ts';
import type {
  DataSourceGroupBy,
  DataSourceGroupFilter,
  GroupingDataParams,
  GroupingState,
  GroupRowsStateObject,
} from './types.ts';

const NO_LEVELS: never[] = [];
const ALL_EXPANDED: GroupRowsStateObject = { expandedRows: true, collapsedRows: [] };
const ALL_COLLAPSED: GroupRowsStateObject = { expandedRows: [], collapsedRows: true };

/** How the rows of a data source are grouped and aggregated, and which groups are open. */
export class GroupState<T> implements SourcePart<T> {
  readonly groupBy;
  readonly reducers;
  private readonly givenRowsState;
  private readonly source: SourceCore<T>;
  private readonly rowsStateMemo = new Memo<GroupRowsState>();
  private readonly expansion = new Memo<Expansion<T>>();

  readonly remoteWork: RemoteWork = {
    name: 'groupBy',
    describe: () => [...this.levels.map(({ field, dir }) => [field, dir]), ...this.remoteFilters],
    isRemote: () => this.source.isRemote('groupBy', this.source.props.groupMode) ?? false,
  };

  constructor(source: SourceCore<T>) {
    this.source = source;
    this.groupBy = source.control('groupBy', 'defaultGroupBy', 'onGroupByChange');
    this.reducers = source.control('aggregationReducers');
    this.givenRowsState = source.control('groupRowsState', 'defaultGroupRowsState', 'onGroupRowsStateChange');
  }

  get levels(): DataSourceGroupBy<T>[] {
    return this.groupBy.value ?? NO_LEVELS;
  }

  /** The group filters of the levels that the rows are grouped by. */
  private get filters(): DataSourceGroupFilter<T>[] {
    const given = this.source.props.groupFilters ?? [];
    return given.filter((filter) => this.levels.some(({ field }) => field === filter.field));
  }

  private get remoteFilters(): DataSourceGroupFilter<T>[] {
    return this.source.isLazy ? this.filters : [];
  }

  private get rowsState(): GroupRowsState {
    const given = this.givenRowsState.value ?? (this.source.isLazy ? ALL_COLLAPSED : ALL_EXPANDED);
    return this.rowsStateMemo.get([given], () => new GroupRowsState(given));
  }

  extendQuery(query: Query<T>): Query<T> {
    const { source } = this;
    const reducers = Object.entries(this.reducers.value ?? {});
    const grouped = {
      ...query,
      groupBy: this.levels.map((level) => toLevel(source, level)),
      aggregates: Object.fromEntries(reducers.map(([id, reducer]) => [id, toAggregate(source, id, reducer)])),
    };
    return { ...grouped, groupFilters: this.filters.map((filter) => toGroupFilter(grouped, filter)) };
  }

  getExpansion(): Expansion<T> | undefined {
    if (this.source.isTree) return undefined;
    const { rowsState } = this;
    return this.expansion.get([rowsState], (previous) => {
      const { expandedRows, collapsedRows } = rowsState.getState();
      const expandedByDefault = expandedRows === true;
      const next = {
        expandedByDefault,
        exceptPaths: (expandedByDefault ? collapsedRows : expandedRows) as Path[],
      };
      return previous && isSameProp(previous, next) ? previous : next;
    });
  }

  getDataParams(): GroupingDataParams<T> {
    const groupFilters = this.remoteFilters;
    return {
      ...this.getState(),
      groupRowsState: this.rowsState.getState(),
      ...(groupFilters.length > 0 && { groupFilters }),
    };
  }

  getState(): GroupingState<T> {
    return { groupBy: this.levels, aggregationReducers: this.source.props.aggregationReducers };
  }

  /** The aggregate that a column shows in group rows: the one with its id, or else the last one on its field. */
  findAggregateId(id: string | undefined, field: unknown): string | undefined {
    const reducers = this.reducers.value ?? {};
    const named = getOwn(reducers, id);
    if (named && (named.field === undefined || field === undefined || named.field === field)) return id;
    if (field === undefined) return undefined;
    return Object.keys(reducers).findLast((key) => reducers[key].field === field);
  }

  /** Returns whether that was a change. */
  setOpen(keys: Path, open: boolean): boolean {
    if (this.rowsState.isGroupRowExpanded(keys) === open) return false;
    this.toggle(keys);
    return true;
  }

  readonly toggle = (keys: Path): void => this.change((next) => next.toggleGroupRow(keys));

  change(edit: (next: GroupRowsState) => void): void {
    const next = new GroupRowsState(this.rowsState);
    edit(next);
    this.givenRowsState.set(next);
  }
}
