// The chart that suits a view, a column or the selected cells.
import {
  newId,
  parsePivotResultId,
  type Chart,
  type ChartFigure,
  type ResolvedColumn,
  type ResolvedView,
} from '../../../../state/index.ts';
import { isCount } from '../../core/formats/index.ts';
import { requireGrid } from '../../core/services/grid-ref.ts';
import { sourceIdOf } from '../../core/services/grid-types.ts';
import type { Services } from '../../core/services/services.ts';
import { shownAs } from '../../core/view-grid/reducers.ts';
import type { ChartServices, ChartSubject } from './common/context.ts';
import { defaultAggregation, hasCategories, isNumeric } from './data/columns.ts';
import { limitToTotals } from './selected-groups.ts';
import { readSelection, type SelectedCells } from './selection.ts';
import { CHARTS_LAZY_STRINGS } from './common/lazy-strings.ts';

/** So many rows are looked at, to tell a column of categories from one of names or notes. */
const SAMPLED_ROWS = 200;
const MAX_READABLE_CATEGORIES = 30;
const ADDITIVE_SHOW_AS = ['percentOfTotal', 'percentOfRow', 'runningTotal'];

type SuggestServices = ChartServices & Services<'gridRef'>;
type Suggestion = Omit<Chart, 'id'>;

function shownColumns({ columns }: ResolvedView): ResolvedColumn[] {
  return columns.flatMap((column) => (column.kind === 'data' && column.visible ? column : []));
}

function toFigure({ store, columnModel }: ChartServices, column: ResolvedColumn): ChartFigure {
  const aggregation = defaultAggregation(store.view, columnModel.set, column);
  const figure = { columnId: sourceIdOf(column), aggregation };
  const showAs = shownAs(column, store.view);
  return showAs ? { ...figure, showAs } : figure;
}

/** The columns whose totals are amounts. A key is a number, but adding keys up means nothing. */
function measuresAmong({ dataSource }: ChartServices, columns: readonly ResolvedColumn[]): ResolvedColumn[] {
  const isAmount = (column: ResolvedColumn): boolean =>
    isNumeric(column) &&
    column.field !== dataSource.primaryKey &&
    (column.aggregatable || !!column.aggregation);
  return columns.filter((column) => isAmount(column) || isCount(column));
}

/** The one figure that says most: that which the view is sorted by, or else a sum, of money first, or else any total that it shows. */
function mainFigure(services: ChartServices, candidates: readonly ResolvedColumn[]): ChartFigure[] {
  const sortedIds = services.store.view.columnSorting.map(
    ({ columnId }) => parsePivotResultId(columnId)?.aggregationId ?? columnId,
  );
  const measures = measuresAmong(services, candidates);
  const sums = measures.filter(({ aggregation }) => aggregation === 'sum');
  const column =
    measures.find(({ id }) => sortedIds.includes(id)) ??
    sums.find(({ format }) => format && format.cellFormatType === 'number' && format.style === 'currency') ??
    sums.at(0) ??
    measures.find(({ aggregation }) => aggregation) ??
    measures.at(-1);
  return column ? [toFigure(services, column)] : [];
}

/** Of some columns, the first whose values repeat enough to be categories, or else the one with the fewest values. */
function pickCategories(
  services: ChartServices,
  columns: readonly ResolvedColumn[],
): ResolvedColumn | undefined {
  const { dataSource, columnModel } = services;
  const rows = dataSource.api.getOriginalDataArray().slice(0, SAMPLED_ROWS);
  function countDistinct({ id }: ResolvedColumn): number {
    try {
      const read = columnModel.set.reader(id);
      const { size } = new Set(rows.map((data) => read(data)));
      return size > 1 ? Math.max(size, MAX_READABLE_CATEGORIES) : Number.MAX_SAFE_INTEGER;
    } catch {
      // Its cells say what is wrong with it.
      return Infinity;
    }
  }
  const candidates = columns.filter(hasCategories);
  const ofType = (...types: string[]): ResolvedColumn[] =>
    candidates.filter(({ dataType, field }) => types.includes(dataType) && field !== dataSource.primaryKey);
  const counted = ofType('text').map((column) => ({ column, count: countDistinct(column) }));
  const fewest = counted.toSorted((a, b) => a.count - b.count).at(0)?.column;
  return fewest ?? ofType('date', 'boolean').at(0) ?? candidates.find(({ dataType }) => dataType === 'text');
}

function byCategory(x: ResolvedColumn, y: ChartFigure[], splitBy?: string): Suggestion {
  const type = x.dataType === 'date' ? 'line' : 'bar';
  return { type, x: x.id, y, ...(splitBy !== undefined && { splitBy }) };
}

/** A share or a rank stays only where the chart compares the groups that the grid does. Elsewhere it would be another figure. */
function fitShowAs({ groupBy, pivot }: ResolvedView, chart: Suggestion): Suggestion {
  const { x, y = [], splitBy, only } = chart;
  if (x === groupBy[0] && splitBy === pivot?.columns.at(0)?.id && !only) return chart;
  const plain = y.map(({ showAs: _showAs, ...figure }) => figure);
  return { ...chart, y: [...new Map(plain.map((figure) => [JSON.stringify(figure), figure])).values()] };
}

/** The bars of a split are stacked if their sum means something. */
function stackIfAdditive(chart: Suggestion): Suggestion {
  const { type, y = [], splitBy } = chart;
  const addsUp = ({ aggregation, showAs }: ChartFigure): boolean =>
    (aggregation === 'sum' || aggregation === 'count') && (!showAs || ADDITIVE_SHOW_AS.includes(showAs));
  const isStacked = type === 'bar' && splitBy !== undefined && y.length <= 1 && y.every(addsUp);
  return isStacked ? { ...chart, stacked: true } : chart;
}

/** A chart of columns that have no categories among them. */
function ofNumbers(numbers: readonly ResolvedColumn[]): Suggestion | undefined {
  const [x, ...others] = numbers;
  if (!x) return undefined;
  if (others.length === 0) return { type: 'histogram', x: x.id, y: [] };
  return { type: 'scatter', x: x.id, y: others.map(({ id }) => ({ columnId: id })) };
}

function ofView(services: ChartServices): Suggestion | undefined {
  const { view } = services.store;
  const columns = shownColumns(view).filter(({ id }) => !view.groupBy.includes(id));
  const pivotLevels = view.pivot?.columns.map(({ id }) => id) ?? [];
  const [level] = view.groupBy.length > 0 ? view.groupBy : pivotLevels;
  const y = mainFigure(services, view.pivot?.aggregations ?? columns);
  if (level !== undefined) {
    return byCategory(
      view.columnsById[level],
      y,
      pivotLevels.find((id) => id !== level),
    );
  }
  const x = pickCategories(services, view.pivot ? view.availableColumns : columns);
  if (x) return byCategory(x, y);
  return ofNumbers(measuresAmong(services, columns).filter(isNumeric).slice(-1));
}

function ofColumn(services: ChartServices, column: ResolvedColumn): Suggestion | undefined {
  const { view } = services.store;
  if (!isNumeric(column)) {
    const others = shownColumns(view).filter(({ id }) => id !== column.id);
    return byCategory(column, mainFigure(services, others));
  }
  const [level] = view.groupBy;
  const showsTotals = level !== undefined && level !== column.id && !!column.aggregation;
  return showsTotals
    ? byCategory(view.columnsById[level], [toFigure(services, column)])
    : ofNumbers([column]);
}

async function ofSelectedTotals(
  services: ChartServices,
  { columnIds, level, groups }: SelectedCells,
): Promise<Suggestion | undefined> {
  const { store, columnModel } = services;
  const { view } = store;
  const columns = columnIds.map((id) => columnModel.find(id)).filter((column) => column?.kind === 'data');
  const totalled = measuresAmong(services, [...new Set(columns)]).filter(({ aggregation }) => aggregation);
  const y = totalled.map((column) => toFigure(services, column));
  const paths = columnIds.flatMap((id) => {
    const keys = parsePivotResultId(id)?.keys;
    return keys ? [keys] : [];
  });
  const pivotLevel = paths.some(({ length }) => length > 0) ? view.pivot?.columns[0].id : undefined;
  const x = view.groupBy.at(level ?? 0) ?? pivotLevel;
  if (x === undefined) return ofView(services);
  const { only, onlyGroups } = await limitToTotals(services, groups, paths);
  // The same key under two parents is two groups, which would otherwise share a bar.
  const parentLevel = view.groupBy
    .slice(0, level)
    .findLast((id) => only.some(({ columnId, values }) => columnId === id && values.length > 1));
  const chart = byCategory(
    view.columnsById[x],
    y,
    (pivotLevel === x ? undefined : pivotLevel) ?? parentLevel,
  );
  return { ...chart, ...(only.length > 0 && { only }), ...(onlyGroups.length > 0 && { onlyGroups }) };
}

function ofSelectedRows(services: ChartServices, { columnIds }: SelectedCells): Suggestion | undefined {
  const { view } = services.store;
  const columns = columnIds.flatMap((id) => view.columnsById[id] ?? []);
  const measures = measuresAmong(services, columns).filter(isNumeric);
  const y = measures.map((column) => toFigure(services, column));
  const x = columns.find((column) => !measures.includes(column) && hasCategories(column));
  if (x) return byCategory(x, y);
  const fallback = pickCategories(services, shownColumns(view));
  return ofNumbers(measures) ?? (fallback && byCategory(fallback, []));
}

async function ofSelection(services: SuggestServices): Promise<Suggestion | undefined> {
  const selection = readSelection(services, requireGrid(services.gridRef, 'A chart of selected cells'));
  if (selection.level !== undefined) return ofSelectedTotals(services, selection);
  const chart = ofSelectedRows(services, selection);
  return chart && selection.only ? { ...chart, only: selection.only } : chart;
}

/** Returns a new chart, or throws with words for the user. */
export async function suggestChart(services: SuggestServices, subject: ChartSubject): Promise<Chart> {
  let chart: Suggestion | undefined;
  if (subject === 'view') chart = ofView(services);
  else if (subject === 'selection') chart = await ofSelection(services);
  else chart = ofColumn(services, services.store.view.columnsById[subject.columnId]);
  if (!chart) throw new Error(services.i18n.strings(CHARTS_LAZY_STRINGS).noSuitableColumn);
  return { id: newId('chart'), ...stackIfAdditive(fitShowAs(services.store.view, chart)) };
}
