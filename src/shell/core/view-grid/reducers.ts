import type { ColumnSet, GroupValues } from '../../../../expressions/index.ts';
import type { DataType } from '../../../../expressions/values/index.ts';
import type { Aggregation, ResolvedColumn, ResolvedView, ShowAs } from '../../../../state/index.ts';
import { memoizeByKey } from '../../../base/index.ts';
import type {
  DataSourcePropAggregationReducers,
  InfiniteTableColumnAggregator,
} from '../../../grid/index.ts';
import type { ShellColumn } from '../services/grid-types.ts';

/** One aggregate of a column, as plain data. */
export interface Figure {
  columnId: string;
  aggregation: Aggregation;
  weightColumn?: string;
  showAs?: ShowAs;
  /** Whether a column shows it. The others are operands of an `expression`, or are tested by a group filter. */
  isShown?: boolean;
}

/** Figures by the ids of their reducers. */
export type Figures = Record<string, Figure>;

/** The id of the unseen reducer through which an `expression` aggregation reads a column. */
export const operandId = (columnId: string): string => `operand:${columnId}`;

/** How an `expression` aggregation totals a column that it reads. A number with no aggregation of its own is summed. */
export function operandAggregation({ aggregation, dataType }: ResolvedColumn): Aggregation | false {
  return aggregation || (dataType === 'number' && 'sum');
}

const deriveOf = memoizeByKey(
  (read: (values: GroupValues) => unknown) =>
    (resultOf: (id: string) => unknown): unknown =>
      read((columnId) => resultOf(operandId(columnId))),
);

const blank = (): null => null;

const KEEP_TYPE = new Set<unknown>(['min', 'max', 'only', 'expression']);

/** The type of the results that an aggregation gives for a column of `dataType`. */
export function resultTypeOf(aggregation: Aggregation | false, dataType: DataType): DataType {
  return KEEP_TYPE.has(aggregation) ? dataType : 'number';
}

/** The `showAs` that is in force: that of a pivot's value or of an aggregated column under groups, if its results are numbers. */
export function shownAs(column: ShellColumn, view: ResolvedView): ShowAs | undefined {
  if (column.kind === 'group' || !column.showAs || !column.aggregation) return undefined;
  const isCompared = 'columnId' in column || (!view.pivot && view.groupBy.length > 0);
  return isCompared && resultTypeOf(column.aggregation, column.dataType) === 'number'
    ? column.showAs
    : undefined;
}

/** Whether the grid can read the column by its id alone. Every other column goes by a getter, so that ids and fields never mix. */
export function isPlainField({ id, field, valueGetter, expression }: ResolvedColumn): boolean {
  return (
    field === id && !valueGetter && expression === undefined && !id.includes('.') && !(id in Object.prototype)
  );
}

/** These figures, and those that their expressions read. A weight stays only where it is used and has a definition. */
export function withOperands(
  view: ResolvedView,
  set: ColumnSet,
  wanted: readonly [string, Figure][],
): Figures {
  const figures = new Map<string, Figure>();

  function add(id: string, figure: Figure): void {
    if (figures.has(id)) return;
    const { columnId, aggregation, weightColumn = '' } = figure;
    const hasWeight = aggregation === 'weightedAvg' && weightColumn in view.columnsById;
    figures.set(id, { ...figure, weightColumn: hasWeight ? weightColumn : undefined });
    if (aggregation !== 'expression') return;
    for (const usedId of set.checked(columnId)?.columns ?? []) {
      const used = view.columnsById[usedId];
      const how = operandAggregation(used);
      if (how)
        add(operandId(usedId), { columnId: usedId, aggregation: how, weightColumn: used.weightColumn });
    }
  }

  for (const [id, figure] of wanted) add(id, figure);
  return Object.fromEntries(figures);
}

/** The columns whose aggregates the view shows or sorts by. */
function aggregatedColumns(view: ResolvedView): (ResolvedColumn & { columnId?: string })[] {
  if (view.pivot) return view.pivot.aggregations;
  if (!view.groupBy.length && !view.grandTotalRow && !view.isTree) return [];
  const sorted = view.columnSorting.flatMap(({ columnId }) => view.columnsById[columnId] ?? []);
  return [...view.columns, ...sorted].filter((column) => column.kind === 'data');
}

/** The view's figures: by column id in a table, and by aggregation id in a pivot. */
export function figuresOf(view: ResolvedView, set: ColumnSet): Figures {
  const shown = aggregatedColumns(view).flatMap((column): [string, Figure][] => {
    const { id, columnId = id, aggregation, weightColumn } = column;
    if (!aggregation) return [];
    return [[id, { columnId, aggregation, weightColumn, showAs: shownAs(column, view), isShown: true }]];
  });
  return withOperands(view, set, shown);
}

function toReducer(view: ResolvedView, set: ColumnSet, figure: Figure): InfiniteTableColumnAggregator<any> {
  const { columnId, aggregation, weightColumn, showAs, isShown } = figure;
  const column = view.columnsById[columnId];
  const { dataType } = column;
  if (aggregation === 'expression') {
    const read = set.groupReader(columnId);
    return read ? { derive: deriveOf(read), dataType, showAs } : { derive: blank };
  }
  return {
    reducer: aggregation,
    // A reducer with a field shows in that field's column.
    field: isShown ? columnId : undefined,
    getter: isShown && isPlainField(column) ? undefined : set.reader(columnId),
    weightGetter: weightColumn === undefined ? undefined : set.reader(weightColumn),
    dataType,
    showAs,
  };
}

/** The reducers that compute some figures, by default the view's own. */
export function reducersOf(
  view: ResolvedView,
  set: ColumnSet,
  figures = figuresOf(view, set),
): DataSourcePropAggregationReducers<any> | undefined {
  const reducers = Object.entries(figures).map(([id, figure]) => [id, toReducer(view, set, figure)]);
  return reducers.length ? Object.fromEntries(reducers) : undefined;
}
