import type { GroupOrdering, Query } from '../../../engine/index.ts';
import type { RemoteWork, SourceCore, SourcePart } from '../../core/index.ts';
import type { DataSourceGroupBy, GroupState } from '../grouping/index.ts';
import { isBySize, toSortKeys, toSortTerms, type SortTerm } from './terms.ts';
import type { DataSourceSingleSortInfo, SortingDataParams } from './types.ts';

/** How the rows of a data source are sorted. */
export class SortState<T> implements SourcePart<T> {
  readonly sortInfo;
  private readonly source: SourceCore<T>;
  private readonly groups: GroupState<T> | undefined;

  readonly remoteWork: RemoteWork = {
    name: 'sortInfo',
    describe: () => this.items.map(({ id, field, dir, absolute }) => [field ?? id, dir, !!absolute]),
    isRemote: () => this.isRemote,
  };

  constructor(source: SourceCore<T>, groups: GroupState<T> | undefined) {
    this.source = source;
    this.groups = groups;
    this.sortInfo = source.control('sortInfo', 'defaultSortInfo', 'onSortInfoChange');
  }

  get items(): DataSourceSingleSortInfo<T>[] {
    return [this.sortInfo.value ?? []].flat() as DataSourceSingleSortInfo<T>[];
  }

  get isRemote(): boolean {
    const { props, isLazy } = this.source;
    if (props.sortFunction && !isLazy) return false;
    return this.source.isRemote('sortInfo', props.sortMode) ?? this.sortInfo.isControlled;
  }

  getDataParams(): SortingDataParams<T> {
    return this.getState();
  }

  getState(): Required<SortingDataParams<T>> {
    return { sortInfo: this.sortInfo.value ?? null };
  }

  extendQuery(query: Query<T>): Query<T> {
    const { items, isRemote, source } = this;
    const { sortFunction } = source.props;
    // A lazy source needs the order of the groups even though the server sorts, because it asks for that order.
    if (!items.length || (isRemote && (!source.isLazy || sortFunction))) return query;
    if (sortFunction) {
      const meaning = [sortFunction, this.sortInfo.value];
      return { ...query, sortRows: { meaning, run: (rows) => sortFunction(items, rows) } };
    }
    const terms = items.flatMap((item) => toSortTerms(source, item, query.groupBy));
    const groupBy = query.groupBy.map((level, index) => {
      const order = terms.flatMap((term) => this.getGroupOrder(index, term));
      return { ...level, order: [...order, ...(level.order ?? [])] };
    });
    const findAggregate = ({ id, field }: SortTerm<T>): string | undefined =>
      source.props.aggregateParentNodes ? this.groups?.findAggregateId(id, field) : undefined;
    const leafTerms = isRemote ? [] : terms.filter((term) => this.ordersLeaves(term));
    return { ...query, groupBy, sort: toSortKeys(leafTerms, findAggregate) };
  }

  private get levels(): DataSourceGroupBy<T>[] {
    return this.groups?.levels ?? [];
  }

  /** All leaves of a group share its key, so that field has nothing to say about their order. Nor has a pivot's figure. */
  private ordersLeaves({ field, column }: SortTerm<T>): boolean {
    return !column?.pivotGroupKeys && !this.levels.some((level) => level.field === field && !level.toKey);
  }

  /** A sort by a level's own field orders its keys, and a sort by an aggregated column orders it by that aggregate. */
  private getGroupOrder(levelIndex: number, term: SortTerm<T>): GroupOrdering[] {
    const { field, column, ordering, absolute } = term;
    const { dir } = ordering;
    if (column?.pivotGroupKeys) {
      return [{ dir, absolute, aggregate: column.aggregateId, pivotKeys: column.pivotGroupKeys }];
    }
    const name = field ?? column?.id;
    const level = this.levels[levelIndex];
    if (name === level.field)
      return [level.toKey ? { dir, absolute } : { ...ordering, absolute: isBySize(term) }];
    if (this.levels.some((other) => other.field === name)) return [];
    const aggregate = this.groups?.findAggregateId(column?.id, field);
    return aggregate === undefined ? [] : [{ dir, absolute, aggregate }];
  }
}
