import type { ColumnSet } from '../../../../expressions/index.ts';
import { textPattern, toText } from '../../../../expressions/values/index.ts';
import type { AdaptableState, ResolvedColumn, ResolvedView } from '../../../../state/index.ts';
import type { InfiniteTableCellParams } from '../../../grid/index.ts';
import type { ColumnMaker, RowData } from '../../core/services/grid-types.ts';
import type { AttachedTextTest } from './search-texts.ts';

/** All that the plain text of a number or a date is made of. */
const FIGURE_CHARACTERS = '0123456789 +-.:e Infinity';

export const selectSearchText = (state: AdaptableState): string => state.quickSearch.searchText?.trim() ?? '';

/** A search ignores case and accents. With `all`, the pattern finds every match in turn. */
export function createSearchPattern(text: string, { all = false } = {}): RegExp {
  return textPattern(text, { ignoreAccents: true, all });
}

/** The columns whose values are on show: as cells, as groups or as a pivot's headers. A view may name others. */
export function searchedColumns(view: ResolvedView): ResolvedColumn[] {
  const { columns, columnsById, groupBy, pivot, quickSearchColumns } = view;
  if (quickSearchColumns) return quickSearchColumns.map((id) => columnsById[id]);
  const shown = columns.filter((column) => column.kind === 'data' && column.visible && !column.actions);
  const ids = [...groupBy, ...[...shown, ...(pivot?.columns ?? [])].map(({ id }) => id)];
  return [...new Set(ids)].map((id) => columnsById[id]);
}

/** What is looked for, and what it takes to read a cell's texts. */
export interface CellSearch {
  text: string;
  set: ColumnSet;
  gridColumnOf: ColumnMaker;
  keyOf: (data: unknown) => unknown;
  testAttached: AttachedTextTest | undefined;
}

type CellTest = (data: unknown) => boolean;

/**
 * Prepares a search once for all columns. The result creates a column's test, which a row passes if its cell shows a
 * matching text or has one attached.
 */
export function prepareCellTests(search: CellSearch): (column: ResolvedColumn) => CellTest {
  const { text, keyOf, testAttached } = search;
  const pattern = createSearchPattern(text);
  // Writing out a million numbers takes longer than the rest of a search.
  const skipsFigures = !mayFindFigures(text);
  return (column) => {
    const readText = createTextReader(search, column, skipsFigures);
    const testShown: CellTest = (data) => {
      const shown = readText(data);
      return shown !== '' && pattern.test(shown);
    };
    if (!testAttached) return testShown;
    return (data) => testShown(data) || testAttached(pattern, keyOf(data), column.id);
  };
}

/** Whether a search could find a number or a date that has no format. */
function mayFindFigures(text: string): boolean {
  return Array.from(text.normalize('NFC')).every((character) =>
    createSearchPattern(character).test(FIGURE_CHARACTERS),
  );
}

/** Reads the text that a column shows for a row, format included. It is empty for a cell that fails or cannot match. */
function createTextReader(
  { set, gridColumnOf, keyOf }: CellSearch,
  column: ResolvedColumn,
  skipsFigures: boolean,
): (data: unknown) => string {
  const read = set.reader(column.id);
  const { valueFormatter } = gridColumnOf(column);
  return (data) => {
    try {
      const value = read(data);
      if (!valueFormatter) {
        const isFigure = typeof value === 'number' || value instanceof Date;
        return isFigure && skipsFigures ? '' : toText(value, column.dataType);
      }
      const rowInfo = { id: keyOf(data), data, isGroupRow: false };
      const shown = valueFormatter({
        value,
        rawValue: value,
        data,
        isGroupRow: false,
        rowInfo,
        column,
      } as unknown as InfiniteTableCellParams<RowData>);
      return toText(shown, column.dataType);
    } catch {
      return '';
    }
  };
}
