import type { ColumnSet } from '../../../../../expressions/index.ts';
import type {
  Chart,
  ChartFigure,
  ResolvedAggregation,
  ResolvedColumn,
  ResolvedView,
  SavedValue,
} from '../../../../../state/index.ts';
import type { I18n } from '../../../core/services/i18n.ts';
import { aggregateLabelOf } from '../../../core/view-grid/columns.tsx';
import { resultTypeOf } from '../../../core/view-grid/reducers.ts';
import type { ChartServices } from '../common/context.ts';
import { CHARTS_LAZY_STRINGS } from '../common/lazy-strings.ts';
import { defaultAggregation, hasCategories, keyColumnOf } from './columns.ts';

/** A chart with its columns looked up, and without the settings that its type ignores. */
export interface ChartPlan {
  type: Chart['type'];
  x: ResolvedColumn;
  /** There is at least one. `label` is the figure's name. */
  figures: ResolvedAggregation[];
  /** What decides which categories and series are the largest: the first figure, before any `showAs`. */
  measure: ResolvedAggregation;
  splitBy?: ResolvedColumn;
  isStacked: boolean;
  lists: { column: ResolvedColumn; values: SavedValue[] }[];
  groupLists: { columns: ResolvedColumn[]; paths: SavedValue[][] }[];
  title: string;
  /** What the chart does without, since its columns are gone. */
  notes: string[];
}

export const canStack = (type: Chart['type']): boolean => ['bar', 'area', 'histogram'].includes(type);

export const takesShowAs = (type: Chart['type']): boolean => ['bar', 'line', 'area'].includes(type);

/** Whether a column can be the `x` of a chart of this type. */
export function suitsX(type: Chart['type'], column: ResolvedColumn): boolean {
  const { dataType } = column;
  if (type === 'histogram') return dataType === 'number';
  if (type === 'scatter') return dataType === 'number' || dataType === 'date';
  return hasCategories(column);
}

/** A figure that a pivot shows too takes that one's name, format and weights. */
function resolveFigure(
  view: ResolvedView,
  set: ColumnSet,
  i18n: I18n,
  figure: ChartFigure,
): ResolvedAggregation {
  const column = view.columnsById[figure.columnId];
  const aggregation = figure.aggregation ?? defaultAggregation(view, set, column);
  const showAs = (resultTypeOf(aggregation, column.dataType) === 'number' && figure.showAs) || false;
  const isShownAlike = (other: ResolvedColumn): boolean => (other.showAs ?? false) === showAs;
  const inPivot = view.pivot?.aggregations.find(
    (each) => each.columnId === column.id && each.aggregation === aggregation && isShownAlike(each),
  );
  const base = inPivot ?? column;
  // A chart has no rows and columns to name a share by.
  const { percentOfCategory, percentOfSeries } = i18n.strings(CHARTS_LAZY_STRINGS);
  const relations = { percentOfRow: percentOfCategory, percentOfColumn: percentOfSeries };
  const name = aggregateLabelOf(i18n, column.label, aggregation, showAs, relations);
  return {
    ...base,
    columnId: column.id,
    aggregation,
    weightColumn: figure.weightColumn ?? base.weightColumn,
    showAs,
    figureFormat: isShownAlike(base) ? base.figureFormat : undefined,
    label: base.label === column.label ? name : base.label,
  };
}

/** Throws, with words for the user, if the chart cannot be made. */
export function planChart(
  { store: { view }, columnModel, dataSource, i18n }: ChartServices,
  chart: Chart,
): ChartPlan {
  const words = i18n.strings(CHARTS_LAZY_STRINGS);
  if (view.isTree) throw new Error(words.noTree);
  const { type, y = [], only = [], onlyGroups = [] } = chart;
  const exists = (id: string): boolean => id in view.columnsById;
  function requireColumn(id: string): ResolvedColumn {
    if (!exists(id)) throw new Error(words.noColumn(id));
    const error = columnModel.set.error(id);
    if (error) throw new Error(`${view.columnsById[id].label}: ${error.message}`);
    return view.columnsById[id];
  }

  const x = requireColumn(chart.x);
  const needsNumbers = type === 'histogram' || type === 'scatter';
  if (needsNumbers && !suitsX(type, x)) throw new Error(words.needsNumbers(x.label));

  function listFigures(): ResolvedAggregation[] {
    const found = y.filter(({ columnId }) => exists(columnId));
    if (found.length === 0 && y.length > 0) throw new Error(words.noColumn(y[0].columnId));
    if (found.length === 0 && type === 'scatter') throw new Error(words.needsFigure);
    if (found.length === 0) {
      const counted = type === 'histogram' ? x : keyColumnOf(view, dataSource.primaryKey);
      return [{ ...counted, columnId: counted.id, aggregation: 'count', showAs: false, label: words.rows }];
    }
    return found.slice(0, type === 'pie' ? 1 : undefined).map((figure) => {
      const { label, dataType } = requireColumn(figure.columnId);
      const showAs = takesShowAs(type) ? figure.showAs : undefined;
      const resolved = resolveFigure(view, columnModel.set, i18n, { ...figure, showAs });
      if (type !== 'scatter') return resolved;
      if (dataType !== 'number') throw new Error(words.needsNumbers(label));
      return { ...resolved, label };
    });
  }

  const figures = listFigures().map((figure, index) => ({ ...figure, id: `chart:figure-${index}` }));
  const splitId = type === 'pie' ? undefined : chart.splitBy;
  const splitBy = splitId !== undefined && exists(splitId) ? requireColumn(splitId) : undefined;
  const lists = only.map(({ columnId, values }) => ({
    column:
      columnId === undefined ? keyColumnOf(view, dataSource.primaryKey, values[0]) : requireColumn(columnId),
    values,
  }));
  const groupLists = onlyGroups
    .filter(({ columnIds }) => columnIds.length > 0)
    .map(({ columnIds, paths }) => ({ columns: columnIds.map(requireColumn), paths }));
  const lostIds = [splitId, ...y.map(({ columnId }) => columnId)].filter(
    (id) => id !== undefined && !exists(id),
  );
  const notes = lostIds.map((id) => words.noColumn(String(id)));
  if (lists.length + groupLists.length > 0) notes.push(words.selectedOnly);

  const listOf = (named: readonly { label: string }[]): string => words.list(named.map(({ label }) => label));
  const title = chart.label || words.by(listOf(figures), listOf(splitBy ? [x, splitBy] : [x]));
  return {
    type,
    x,
    figures,
    measure: figures[0].showAs ? { ...figures[0], id: 'chart:measure', showAs: false } : figures[0],
    splitBy,
    isStacked: !!chart.stacked && canStack(type),
    lists,
    groupLists,
    title,
    notes,
  };
}
