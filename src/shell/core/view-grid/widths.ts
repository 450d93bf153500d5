import type { ResolvedView } from '../../../../state/index.ts';
import type { InfiniteTablePropColumnSizing } from '../../../grid/index.ts';
import { columnFormatOf, type StyleRules } from '../formats/index.ts';
import type { GridColumn, ShellColumn } from '../services/grid-types.ts';
import { hasSingleGroupColumn } from './query.ts';

const TYPE_WIDTHS = { number: 110, text: 160, date: 120, boolean: 90, array: 180 };
const GROUP_WIDTH = 240;
const MAX_HEADER_WIDTH = 240;

/** Room for a type's usual values and, within reason, for the header. Most columns need no more, and so render only once. */
function leastWidthOf(column: ShellColumn, header: GridColumn['header'], view: ResolvedView): number {
  if (column.kind === 'group') return hasSingleGroupColumn(view) ? GROUP_WIDTH : TYPE_WIDTHS.text;
  const forHeader = typeof header === 'string' ? Math.ceil(header.length * 0.75) * 10 + 40 : 0;
  return Math.max(TYPE_WIDTHS[column.dataType], Math.min(forHeader, MAX_HEADER_WIDTH));
}

/** What decides the text of a column's cells, apart from the rows. A column that draws its values has nothing to fit. */
function fitKeyOf(column: ShellColumn, view: ResolvedView, rules: StyleRules): string | undefined {
  if (column.kind === 'group') return JSON.stringify([view.id, view.groupBy]);
  if (column.renderValue || column.dataType === 'array') return undefined;
  const formats = [columnFormatOf(rules, column, 'data'), columnFormatOf(rules, column, 'aggregate')];
  const totals = column.aggregation && [column.aggregation, column.showAs, view.groupBy, view.grandTotalRow];
  return JSON.stringify([view.id, column.expression, totals, formats]);
}

/** A column with no width at any level is fitted to its header and figures. The fitted width is not saved. */
export function sizeOf(
  column: ShellColumn,
  header: GridColumn['header'],
  view: ResolvedView,
  rules: StyleRules,
): InfiniteTablePropColumnSizing[string] {
  const { flex, width, minWidth, maxWidth } = column;
  if (flex || width !== undefined) return { width, flex, minWidth, maxWidth };
  const key = fitKeyOf(column, view, rules);
  const fitKey = key && key + (typeof header === 'string' ? header : '');
  return { width: leastWidthOf(column, header, view), minWidth, maxWidth, fitKey };
}
