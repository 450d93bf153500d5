import { isRatio } from '../../../../expressions/index.ts';
import { actions, getView, type Aggregation, type ResolvedColumn } from '../../../../state/index.ts';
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

/** Returns the aggregation that a reader would expect of a column, or undefined if a total of it means nothing. */
export function guessAggregation(services: ShapeServices, column: ResolvedColumn): Aggregation | undefined {
  const { dataSource, columnModel } = services;
  const { id, label, field, expression = '', format } = column;
  if (column.dataType !== 'number' || !column.aggregatable) return undefined;
  if (isRatio(columnModel.set, id)) return 'expression';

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
    const guesses = shown.flatMap((column) => {
      const aggregation = canTotal(services, column.id) && guessAggregation(services, column);
      return aggregation ? [[column.id, { aggregation }]] : [];
    });
    store.dispatch(actions.updateColumns({ changes: Object.fromEntries(guesses) }));
  }
  const hasFigures = store.view.columns.some(({ aggregation, visible }) => aggregation && visible);
  const { grandTotalRow = hasFigures ? 'bottom' : undefined } = getView(store.state);
  store.dispatch(actions.updateView({ changes: { groupsCollapsed: true, grandTotalRow } }));
}
