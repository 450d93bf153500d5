// A styled cell as the lists show it: a column, a comparison, its values as typed, and a colour.
import {
  dateToText,
  readDecimal,
  readTime,
  startOfDay,
  toText,
  toTypedText,
  type DataType,
} from '../../../../expressions/values/index.ts';
import {
  isRowScope,
  type CellStyle,
  type NumberFormat,
  type ResolvedColumn,
  type StyledCell,
} from '../../../../state/index.ts';
import { columnFormatOf, formatterOf, readShownNumber } from '../../core/formats/index.ts';
import type { Services } from '../../core/services/services.ts';
import { conditionOf } from '../rules/index.ts';
import { arityOf, COMPARISONS, toExpression, toSimpleCondition, type Comparison } from './comparisons.ts';
import { STYLED_CELLS_LAZY_STRINGS } from './lazy-strings.ts';

export type ColorRuleServices = Services<'store' | 'columnModel' | 'i18n'>;

/** The text has a shade for each theme that keeps its contrast on the tint. */
function tone(light: string, dark: string, tint: string): CellStyle {
  return { color: `light-dark(${light}, ${dark})`, background: `${tint}29` };
}

export const TONES = {
  red: tone('#b01e2b', '#ff9aa0', '#e5333f'),
  amber: tone('#7d5200', '#f5c451', '#f0a500'),
  green: tone('#11663a', '#6fdc9f', '#1fae5e'),
  blue: tone('#1558ab', '#8fc1ff', '#2f7fdc'),
  purple: tone('#6537c0', '#c6adff', '#8560d6'),
  grey: tone('#505865', '#b9c0cb', '#6b7482'),
};

export interface ColorRule {
  /** The column that is tested. */
  columnId: string;
  figure?: StyledCell['figure'];
  comparison: Comparison;
  typed: string[];
  style: CellStyle;
  /** Colours the row, and not only the tested cell. */
  isWholeRow: boolean;
}

type Tested = Pick<ColorRule, 'columnId' | 'figure'>;

const FIGURE_AGGREGATES = {
  count: { aggregation: 'count', showAs: false },
  share: { aggregation: 'sum', showAs: 'percentOfTotal' },
  rank: { aggregation: 'sum', showAs: 'rank' },
} as const;

/** With this many decimals a format shows a rule's value in full. */
const ALL_DECIMALS = 15;

export function typeOf({ store }: ColorRuleServices, { columnId, figure }: Tested): DataType | undefined {
  const type = store.view.columnsById[columnId]?.dataType;
  return type && figure ? 'number' : type;
}

/** The format in which the tested numbers are shown, without what would lose digits or the sign. */
function exactFormatOf({ store }: ColorRuleServices, { columnId, figure }: Tested): NumberFormat | undefined {
  const column = store.view.columnsById[columnId];
  const format = figure
    ? columnFormatOf(store.rules, { ...column, ...FIGURE_AGGREGATES[figure] }, 'aggregate')
    : columnFormatOf(store.rules, column, 'data');
  if (format?.cellFormatType !== 'number') return undefined;
  const { cellFormatType, style, currency, prefix, suffix, multiplyBy, preferredLocale } = format;
  const digits = { minFractionDigits: 0, maxFractionDigits: ALL_DECIMALS };
  return { cellFormatType, style, currency, prefix, suffix, multiplyBy, preferredLocale, ...digits };
}

/** Reads a value as the column shows it, so `10` is 10% in a column of percentages. Undefined if it cannot be read. */
export function readTyped(services: ColorRuleServices, tested: Tested, typed: string): string | undefined {
  const { store, columnModel, i18n } = services;
  const text = typed.trim();
  if (!text) return undefined;
  const type = typeOf(services, tested);
  const labels = tested.figure ? undefined : columnModel.labelsOf(store.view.columnsById[tested.columnId]);
  const option = labels?.options.find(({ label }) => label.toLowerCase() === text.toLowerCase());
  if (option) return toText(option.value, type);
  if (type === 'date') {
    const time = readTime(text, i18n.locale);
    return Number.isNaN(time) ? undefined : dateToText(new Date(startOfDay(time)));
  }
  if (type !== 'number') return text;
  const format = exactFormatOf(services, tested);
  return (format && readShownNumber(text, format, i18n.locale, true)) ?? readDecimal(text, i18n.locale);
}

/** A value as text that `readTyped` reads back. */
export function toTyped(services: ColorRuleServices, tested: Tested, value: string): string {
  const { store, columnModel, i18n } = services;
  const label =
    !tested.figure && columnModel.labelsOf(store.view.columnsById[tested.columnId])?.labelOf(value);
  if (label) return label;
  if (typeOf(services, tested) !== 'number') return value;
  const format = exactFormatOf(services, tested);
  return (
    (format && formatterOf(format, i18n.locale)(value, 'number')) ?? toTypedText(value, 'number', i18n.locale)
  );
}

export function newColorRule(column: ResolvedColumn, figure: StyledCell['figure']): ColorRule {
  const [comparison] = COMPARISONS[figure ? 'number' : column.dataType];
  return { columnId: column.id, figure, comparison, typed: [], style: TONES.red, isWholeRow: false };
}

/** Returns undefined for a rule with anything that the lists do not show. */
export function toColorRule(services: ColorRuleServices, rule: StyledCell): ColorRule | undefined {
  const { style, scope, figure } = rule;
  const expression = conditionOf(rule);
  if (!expression || !style || rule.format || rule.visual) return undefined;
  const condition = toSimpleCondition(expression, (columnId) => typeOf(services, { columnId, figure }));
  if (!condition) return undefined;
  const { columnId, comparison, values } = condition;
  const scopeKeys = Object.keys(scope ?? {});
  const isWholeRow = isRowScope(scope) && scopeKeys.length === 0;
  const isOwnCell = scopeKeys.length === 1 && scope?.columns?.length === 1 && scope.columns[0] === columnId;
  const typed = values.map((value) => toTyped(services, { columnId, figure }, value));
  // A time of day, or spaces around a text, would not survive the lists.
  const isExact = typed.every(
    (text, index) => readTyped(services, { columnId, figure }, text) === values[index],
  );
  return (isWholeRow || isOwnCell) && isExact
    ? { columnId, figure, comparison, typed, style, isWholeRow }
    : undefined;
}

export function testedName({ store, i18n }: ColorRuleServices, { columnId, figure }: Tested): string {
  const { label } = store.view.columnsById[columnId];
  return figure ? i18n.strings(STYLED_CELLS_LAZY_STRINGS).figures[figure](label) : label;
}

/** The rule to save. It has no condition while a value is missing or cannot be read. */
export function toStyledCell(services: ColorRuleServices, rule: ColorRule): StyledCell {
  const { columnId, figure, comparison, style, isWholeRow } = rule;
  const words = services.i18n.strings(STYLED_CELLS_LAZY_STRINGS);
  const read = Array.from({ length: arityOf(comparison) }, (_, index) =>
    readTyped(services, rule, rule.typed[index] ?? ''),
  );
  const values = read.filter((value) => value !== undefined);
  const type = typeOf(services, rule);
  const isComplete = type && values.length === read.length;
  const shown = values.map((value) => toTyped(services, rule, value));
  return {
    label: words.colorRuleName(testedName(services, rule), words.comparisons[comparison], shown),
    scope: isWholeRow && !figure ? undefined : { columns: [columnId] },
    condition: isComplete
      ? { type: 'booleanExpression', expression: toExpression({ columnId, comparison, values }, type) }
      : undefined,
    style,
    figure,
  };
}
