import { useMemo, type CSSProperties, type ReactNode } from 'react';
import { toText } from '../../../../expressions/values/index.ts';
import type { CellStyle } from '../../../../state/index.ts';
import type { InfiniteTableCellParams } from '../../../grid/index.ts';
import { extendColumn } from '../../core/extend-column.ts';
import { useFeature } from '../../core/feature-context.tsx';
import type { ColumnTransform } from '../../core/feature.ts';
import { useShellState } from '../../core/hooks.ts';
import { useSignal } from '../../core/react.ts';
import type { RowData } from '../../core/services/grid-types.ts';
import { QuickSearchContext } from './context.ts';
import { createSearchPattern, selectSearchText } from './searched.ts';

type Cell = InfiniteTableCellParams<RowData>;

/** Returns the text with its matches marked, or undefined if it has none. */
function markMatches(text: string, pattern: RegExp, style: CellStyle | undefined): ReactNode {
  const parts: ReactNode[] = [];
  let end = 0;
  for (const { 0: match, index } of text.matchAll(pattern)) {
    parts.push(
      text.slice(end, index),
      <mark key={index} style={style as CSSProperties}>
        {match}
      </mark>,
    );
    end = index + match.length;
  }
  if (parts.length === 0) return undefined;
  return (
    <span className="gs-ellipsis">
      {parts}
      {text.slice(end)}
    </span>
  );
}

/** Marks the matches as cells render, so only those in view cost anything. A cell with its own renderer is marked as a whole. */
export function useHighlight(): ColumnTransform | undefined {
  const { progress, searchTexts } = useFeature(QuickSearchContext);
  const testAttached = useShellState((state) =>
    selectSearchText(state) ? searchTexts.selectTest(state) : undefined,
  );
  const settings = useShellState((state) => state.quickSearch);
  const active = useSignal(progress.active);
  return useMemo(() => {
    const { searchText, highlightTextStyle, highlightCellStyle, activeTextStyle, activeCellStyle } = settings;
    if (!searchText?.trim()) return undefined;
    const pattern = createSearchPattern(searchText.trim(), { all: true });
    const isActive = ({ rowInfo, column }: Cell): boolean =>
      !!active && rowInfo.id === active.rowId && column.id === active.columnId;
    return (column, source) => {
      const isFound = (cell: Cell): boolean => {
        const isDataCell = source.kind === 'data' && !cell.isGroupRow;
        if (toText(cell.value, isDataCell ? source.dataType : undefined).search(pattern) >= 0) return true;
        return isDataCell && !!testAttached?.(pattern, cell.rowInfo.id, source.id);
      };
      return extendColumn(column, {
        className(cell) {
          if (!isFound(cell)) return '';
          return isActive(cell) ? 'gs-found gs-found-active' : 'gs-found';
        },
        style(cell) {
          if (!isFound(cell)) return undefined;
          return { ...highlightCellStyle, ...(isActive(cell) && activeCellStyle) } as CSSProperties;
        },
        renderValue(cell) {
          const { value } = cell.renderBag;
          if (typeof value !== 'string' && typeof value !== 'number') return value;
          const style = { ...highlightTextStyle, ...(isActive(cell) && activeTextStyle) };
          return markMatches(String(value), pattern, style) ?? value;
        },
      });
    };
  }, [settings, active, testAttached]);
}
