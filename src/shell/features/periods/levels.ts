import { printColumn } from '../../../../expressions/internal.ts';
import { actions, type CellFormat, type ResolvedColumn } from '../../../../state/index.ts';
import type { Services } from '../../core/services/services.ts';
import { createColumnId } from '../calculated-columns/index.ts';
import { PERIODS, PERIODS_STRINGS, type Period } from './strings.ts';

/** What to group or pivot by: a column's own values, the periods of its dates, or the bins of its numbers. */
export interface Level {
  columnId: string;
  period?: Period;
  binWidth?: number;
}

const DATE_FORMATS: Record<Period, string> = {
  year: 'yyyy',
  quarter: 'QQQ yyyy',
  month: 'MMM yyyy',
  week: "YYYY-'W'ww",
  day: 'd MMM yyyy',
  hour: 'd MMM yyyy HH:mm',
};

/** What a host forbids for a column, it forbids for that column's periods and bins too. */
const INHERITED_LIMITS = ['exportable', 'filterable', 'pivotable', 'rowGroupable'] as const;

function toExpression({ columnId, period, binWidth }: Level): string | undefined {
  if (period) return `${period.toUpperCase()}(${printColumn(columnId)})`;
  return binWidth === undefined ? undefined : `BIN(${printColumn(columnId)}, ${binWidth})`;
}

function toFormat({ period, binWidth }: Level, { format }: ResolvedColumn): CellFormat {
  if (period) return { cellFormatType: 'date', dateFormat: DATE_FORMATS[period] };
  const numberFormat = format && format.cellFormatType === 'number' ? format : undefined;
  return { ...numberFormat, cellFormatType: 'number', binWidth };
}

/** Returns the label that the level's column has when it is first defined. */
export function getLevelLabel({ store, i18n }: Services<'store' | 'i18n'>, level: Level): string {
  const words = i18n.strings(PERIODS_STRINGS);
  const { label } = store.view.columnsById[level.columnId];
  if (level.period) return words.periodOf(label, words[level.period]);
  if (level.binWidth === undefined) return label;
  return words.binsOf(label, level.binWidth.toLocaleString(i18n.locale, { maximumSignificantDigits: 15 }));
}

/** Returns the id of the column that holds the level's values, if the current view has one. */
export function findLevel({ store }: Services<'store'>, level: Level): string | undefined {
  const expression = toExpression(level);
  if (!expression) return level.columnId;
  return store.view.availableColumns.find((column) => column.isPrivate && column.expression === expression)
    ?.id;
}

/** Returns the id of the column that holds the level's values, which it first adds to the current view if there is none. */
export function defineLevel(services: Services<'store' | 'i18n'>, level: Level): string {
  const existingId = findLevel(services, level);
  if (existingId !== undefined) return existingId;

  const { store } = services;
  const source = store.view.columnsById[level.columnId];
  const label = getLevelLabel(services, level);
  const id = createColumnId(label, store.state);
  const limits = INHERITED_LIMITS.filter((name) => !source[name]).map((name) => [name, false]);
  const value = {
    ...Object.fromEntries(limits),
    label,
    expression: toExpression(level),
    dataType: source.dataType,
    format: toFormat(level, source),
  };
  store.dispatch(actions.setEntity({ kind: 'availableColumns', id, privateTo: store.view.id, value }));
  return id;
}

/** The reverse of `defineLevel`. Any other column is a level of its own values. */
export function readLevel({ store, columnModel }: Services<'store' | 'columnModel'>, id: string): Level {
  const { expression = '', isPrivate } = store.view.columnsById[id];
  const columnId = isPrivate ? columnModel.set.checked(id)?.columns[0] : undefined;
  if (columnId === undefined) return { columnId: id };
  const binWidth = Number(/, ([^,]+)\)$/.exec(expression)?.[1]);
  const candidates: Level[] = [...PERIODS.map((period) => ({ columnId, period })), { columnId, binWidth }];
  return candidates.find((level) => toExpression(level) === expression) ?? { columnId: id };
}
