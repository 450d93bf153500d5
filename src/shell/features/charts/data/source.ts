import { ColumnSet } from '../../../../../expressions/index.ts';
import type { ColumnSort, ResolvedColumn, ResolvedView } from '../../../../../state/index.ts';
import { Memo, memoizeByKey, runSliced } from '../../../../base/index.ts';
import {
  summarizeReply,
  type GroupSummary,
  type RowQuery,
  type RowSample,
  type RowWatcher,
  type WatchOptions,
} from '../../../../grid/index.ts';
import { namesOf } from '../../../core/services/column-sets.ts';
import type { RowData } from '../../../core/services/grid-types.ts';
import { prepareColumns } from '../../../core/services/refresher.ts';
import { createListOrder, findSort } from '../../custom-sort/index.ts';
import { asPlainRows, fetchPart, shapeOf, snapshotOf, type Snapshot } from '../../remote/index.ts';
import type { ChartServices } from '../common/context.ts';
import { listFilters, withLists, type ChartLists } from './lists.ts';
import type { ChartPlan } from './plan.ts';

type Query = RowQuery<RowData>;

const listOrderOf = memoizeByKey((_values: object) => new Memo<(a: unknown, b: unknown) => number>());

/** A grouping that a chart needs. */
export interface Grouping extends Pick<ChartPlan, 'figures' | 'splitBy' | 'lists' | 'groupLists'> {
  /** Without one, all the rows are one group. */
  level?: ResolvedColumn;
  /** By the level's id or a figure's. The keys, ascending, break ties. */
  sort?: ColumnSort;
}

/** Asks the engine, or under `lazyLoad` the server, for what one chart shows. Nothing here adds up rows. */
export class ChartSource {
  private readonly services: ChartServices;
  private readonly watcher: RowWatcher<RowData>;
  /** The engine keeps a column's values for as long as its reader is the same function. */
  private readonly columnSet = new Memo<ColumnSet>();

  constructor(services: ChartServices, watcher: RowWatcher<RowData>) {
    this.services = services;
    this.watcher = watcher;
  }

  async summarize(grouping: Grouping, options: WatchOptions): Promise<GroupSummary> {
    const { level, splitBy, figures, sort } = grouping;
    const counted = figures.map((figure) => ({ ...figure, id: figure.columnId }));
    const used = [level, splitBy, ...counted].filter((column) => column !== undefined);
    const snapshot = await this.takeSnapshot(used, grouping, options.signal);
    const view: ResolvedView = {
      ...snapshot.view,
      columns: level ? [{ ...level, kind: 'group', id: 'chart:group', groupBy: [level.id] }] : [],
      groupBy: level ? [level.id] : [],
      columnSorting: sort ? [sort] : [],
      pivot: {
        columns: splitBy ? [splitBy] : [],
        aggregations: figures,
        results: {},
        resultOrder: [],
        showTotalColumns: false,
      },
    };
    const shape = shapeOf({ ...snapshot, view });
    if (!snapshot.props.lazyLoad) {
      const groupBy = level ? [{ ...shape.groupBy[0], order: this.orderOf(level, sort) }] : [];
      const pivotBy = splitBy && shape.pivotBy?.map((each) => ({ ...each, order: this.orderOf(splitBy) }));
      const filters = listFilters(snapshot, grouping);
      return this.watcher.summarize({ filters, groupBy, pivotBy, aggregates: shape.aggregates }, options);
    }
    const part = { lazyLoadStartIndex: 0, lazyLoadBatchSize: options.limit, signal: options.signal };
    return summarizeReply(await fetchPart({ ...snapshot, view }, part), shape);
  }

  /** A server gives its first rows, and the engine an even sample. */
  async sample(plan: ChartPlan, options: WatchOptions): Promise<RowSample<RowData>> {
    const { x, figures, splitBy } = plan;
    const plotted = figures.map((figure) => ({ ...figure, id: figure.columnId }));
    const used = [x, splitBy, ...plotted].filter((column) => column !== undefined);
    const snapshot = await this.takeSnapshot(used, plan, options.signal);
    if (!snapshot.props.lazyLoad) return this.watcher.sample(listFilters(snapshot, plan), options);
    const ids = used.map(({ id }) => id);
    const part = { lazyLoadStartIndex: 0, lazyLoadBatchSize: options.limit, signal: options.signal };
    const reply = (await fetchPart(asPlainRows(snapshot, ids), part)) as
      | RowData[]
      | { data?: RowData[]; totalCount?: number }
      | null;
    const { data: rows, totalCount } = Array.isArray(reply)
      ? { data: reply, totalCount: undefined }
      : (reply ?? {});
    if (!Array.isArray(rows))
      throw new Error("The server's reply is malformed: expected { data: [...], totalCount }.");
    return { rows, count: Number(totalCount ?? rows.length) };
  }

  close(): void {
    this.watcher.close();
  }

  /** The current view, with those of these columns that it lacks, and with the chart's lists among its filters. */
  private async takeSnapshot(
    used: readonly ResolvedColumn[],
    limits: ChartLists,
    signal?: AbortSignal,
  ): Promise<Snapshot> {
    await this.computeAggregates(used, signal);
    const snapshot = snapshotOf(this.services);
    const { view, columns: set, rules } = snapshot;
    const added = [...used, ...limits.lists.map(({ column }) => column)].filter(
      ({ id }) => !view.columnsById[id],
    );
    const columnsById: ResolvedView['columnsById'] = Object.assign(Object.create(null), view.columnsById);
    for (const column of added) columnsById[column.id] = column;
    const extended = { ...view, columnsById };

    const definitions = JSON.stringify(
      added.map(({ id, field, expression, dataType }) => [id, field, expression, dataType]),
    );
    // A column that aggregates, or reads the clock, gets a new reader when its values change. So must a bin of it.
    const readers = Object.keys(view.columnsById).map((id) => set.reader(id));
    const columns = this.columnSet.get([set, definitions, ...readers], () =>
      added.length > 0 ? new ColumnSet({ ...set.environment, ...namesOf(extended) }, set) : set,
    );
    // A server cannot follow a custom sort, and a chart is right in any order.
    const plain = { ...snapshot, view: extended, columns, rules: { ...rules, customSort: [] }, shownIds: [] };
    return withLists(plain, limits);
  }

  /** Brings the columns that aggregate up to date in slices. */
  private async computeAggregates(used: readonly ResolvedColumn[], signal?: AbortSignal): Promise<void> {
    const { refresher, columnModel, store } = this.services;
    await refresher.catchUp();
    const ids = used.map(({ id }) => id).filter((id) => id in store.view.columnsById);
    await runSliced(prepareColumns(columnModel.set, ids), signal);
  }

  private orderOf(column: ResolvedColumn, sort?: ColumnSort): Query['groupBy'][number]['order'] {
    const { store, i18n } = this.services;
    const custom = findSort(store.rules.customSort, column);
    const compare =
      custom &&
      listOrderOf(custom.sortedValues).get([column.dataType, i18n.locale], () =>
        createListOrder(custom.sortedValues, column.dataType, i18n.locale),
      );
    const byKey = { type: column.dataType, compare };
    const dir = sort?.dir === 'desc' ? -1 : 1;
    if (!sort || sort.columnId === column.id) return [{ ...byKey, dir }];
    return [
      { dir, aggregate: sort.columnId },
      { ...byKey, dir: 1 },
    ];
  }
}
