import { useMemo, type CSSProperties, type ReactNode } from 'react';
import { toText } from '../../../../expressions/values/index.ts';
import type { CellStyle } from '../../../../state/index.ts';
import type { InfiniteTableCellParams } from '../../../grid/index.ts';
import { extendColumn } from '../../core/extend-column.ts';
import { useFeature } from '../../core/feature-context.tsx';
import type { ColumnTransform } from '../../core/feature.ts';
import { useShellState } from '../../core/hooks.ts';
import { useSignal } from '../../core/react.ts';
import { patternOf } from '../filters/index.ts';
import { QuickSearchContext } from './context.ts';
import { selectSearchText } from './searched.ts';

type Cell = InfiniteTableCellParams<any>;

function marked(text: string, pattern: RegExp, style: CellStyle | undefined): ReactNode {
  const found = text.match(pattern);
  const mark = (index: number): ReactNode =>
    found![index] && (
      <mark key={index} style={style as CSSProperties}>
        {found![index]}
      </mark>
    );
  return (
    found && (
      <span className="gs-ellipsis">{text.split(pattern).flatMap((part, index) => [part, mark(index)])}</span>
    )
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
    const pattern = patternOf(searchText.trim(), 'giu');
    const isActive = ({ rowInfo, column }: Cell): boolean =>
      !!active && rowInfo.id === active.rowId && column.id === active.columnId;
    return (column, source) => {
      const isFound = (cell: Cell): boolean => {
        const isDataCell = source.kind === 'data' && !cell.isGroupRow;
        if (toText(cell.value, isDataCell ? source.dataType : undefined).search(pattern) >= 0) return true;
        return isDataCell && !!testAttached?.(pattern, cell.rowInfo.id, source.id);
      };
      return extendColumn(column, {
        className: (cell) => (isFound(cell) ? `gs-found${isActive(cell) ? ' gs-found-active' : ''}` : ''),
        style: (cell) =>
          isFound(cell)
            ? ({ ...highlightCellStyle, ...(isActive(cell) && activeCellStyle) } as CSSProperties)
            : undefined,
        renderValue(cell) {
          const { value } = cell.renderBag;
          if (typeof value !== 'string' && typeof value !== 'number') return value;
          return (
            marked(String(value), pattern, {
              ...highlightTextStyle,
              ...(isActive(cell) && activeTextStyle),
            }) ?? value
          );
        },
      });
    };
  }, [settings, active, testAttached]);
}
