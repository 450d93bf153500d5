import { isRatio } from '../../../../expressions/index.ts';
import { actions, getView, type Aggregation, type ResolvedColumn } from '../../../../state/index.ts';
import { ratioAggregation } from '../../core/view-grid/ratios.ts';
import { isDerivedLevel } from '../periods/index.ts';
import type { ShapeServices } from './types.ts';

/** A name that ends in one of these words is that of a number that labels something, and has no total. */
const LABEL_NAME =
  /(^| )(id|key|no|nr|num|number|code|zip|postcode|phone|sku|year|yr|quarter|month|week|weekday|day|hour|rank|index|version|lat|latitude|lon|lng|longitude)$|#/;

/** A name with one of these words is that of a measure of each row, whose sum means nothing. */
const RATE_NAME =
  /(^| )(price|rate|ratio|percent|percentage|pct|yield|avg|average|mean|per|speed|age|score|rating|temp|temperature|bid|ask)( |$)|%/;

const CALENDAR_NUMBER = /^\s*\w+_OF\([^()]*\)\s*$/i;

/** `orderId` and `ORDER_ID` both become `order id`. */
const toWords = (name: string): string =>
  name
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replace(/[\s_.()-]+/g, ' ')
    .trim()
    .toLowerCase();

/** Whether a formula on totals, in a table or its charts, reads the column. Any aggregation but a sum would change it. */
function isOperand({ store, columnModel }: ShapeServices, id: string): boolean {
  if (store.view.pivot) return false;
  const { charts = [] } = getView(store.state);
  const figures = [
    ...store.view.columns.map(({ id: columnId, aggregation }) => ({ columnId, aggregation })),
    ...charts.flatMap(({ y = [] }) => y),
  ];
  const readers = columnModel.set.dependents(id);
  return figures.some(
    ({ columnId, aggregation }) => aggregation === 'expression' && readers.includes(columnId),
  );
}

/** Returns the aggregation that a reader would expect of a column, or undefined if a total of it means nothing. */
export function guessAggregation(services: ShapeServices, column: ResolvedColumn): Aggregation | undefined {
  const { store, dataSource, columnModel } = services;
  const { id, label, field, expression = '', format } = column;
  if (column.dataType !== 'number' || !column.aggregatable) return undefined;
  if (isRatio(columnModel.set, id)) return ratioAggregation(store.view, columnModel.set, id);
  if (isOperand(services, id)) return 'sum';

  const names = [id, label].map(toWords);
  const isPercent = !!format && format.cellFormatType === 'number' && format.style === 'percent';
  if (isPercent || names.some((name) => RATE_NAME.test(name))) return 'avg';
  const isLabel =
    field === dataSource.primaryKey ||
    !!column.options ||
    names.some((name) => LABEL_NAME.test(name)) ||
    CALENDAR_NUMBER.test(expression) ||
    isDerivedLevel(column);
  // A column that aggregates other rows, such as a rank, repeats their figures.
  return isLabel || columnModel.set.dependsOnRows(id) ? undefined : 'sum';
}

/** A server cannot total what only the host's getters compute. */
function canTotal({ store, dataSource, columnModel }: ShapeServices, id: string): boolean {
  const usedIds = [id, ...columnModel.set.dependencies(id)];
  const needsGetter = usedIds.some((usedId) => store.view.columnsById[usedId].valueGetter);
  return !columnModel.set.error(id) && !(dataSource.isLazy && needsGetter);
}

/** Guesses for several columns at once, since a ratio's figure depends on the guesses for its operands. */
function guessTogether(services: ShapeServices, columns: ResolvedColumn[]): Map<string, Aggregation> {
  const { view } = services.store;
  const { set } = services.columnModel;
  const guesses = new Map<string, Aggregation>();
  for (const column of columns) {
    const guess =
      isRatio(set, column.id) && column.aggregatable ? 'expression' : guessAggregation(services, column);
    if (guess) guesses.set(column.id, guess);
  }
  const ratioIds = [...guesses.keys()].filter((id) => isRatio(set, id));
  const isTrue = (id: string, planned: typeof guesses): boolean =>
    ratioAggregation(view, set, id, planned) === 'expression';

  // A true ratio matters more than an average price. An operand that is left alone is summed unseen.
  for (const id of ratioIds) {
    const averagedIds = set.dependencies(id).filter((usedId) => guesses.get(usedId) === 'avg');
    const withoutAverages = new Map([...guesses].filter(([other]) => !averagedIds.includes(other)));
    if (isTrue(id, guesses) || !isTrue(id, withoutAverages)) continue;
    for (const averagedId of averagedIds) guesses.delete(averagedId);
  }
  for (const id of ratioIds.filter((ratioId) => !isTrue(ratioId, guesses))) guesses.set(id, 'avg');
  return guesses;
}

/**
 * Turns a table that has just got its first level into a summary, with closed groups and a total. Its figures get
 * aggregations, unless someone has chosen some already.
 */
export function summarise(services: ShapeServices): void {
  const { store } = services;
  const { columns, groupBy } = store.view;
  const shown = columns
    .filter((column) => column.kind === 'data')
    .filter(({ id, visible }) => visible && !groupBy.includes(id));
  if (!shown.some(({ aggregation }) => aggregation)) {
    const totalled = shown.filter(({ id }) => canTotal(services, id));
    const changes = [...guessTogether(services, totalled)].map(([id, aggregation]) => [id, { aggregation }]);
    store.dispatch(actions.updateColumns({ changes: Object.fromEntries(changes) }));
  }
  const hasFigures = store.view.columns.some(({ aggregation, visible }) => aggregation && visible);
  const { grandTotalRow = hasFigures ? 'bottom' : undefined } = getView(store.state);
  store.dispatch(actions.updateView({ changes: { groupsCollapsed: true, grandTotalRow } }));
}
