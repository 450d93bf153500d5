import { useMemo, type CSSProperties, type ReactNode } from 'react';
import { toText } from '../../../../expressions/values/index.ts';
import type { CellStyle } from '../../../../state/index.ts';
import type { InfiniteTableCellParams } from '../../../grid/index.ts';
import { useShell, useShellState } from '../../core/context.ts';
import { extendColumn } from '../../core/extend-column.ts';
import type { ColumnTransform } from '../../core/feature.ts';
import { useSignal } from '../../core/signal.ts';
import { patternOf } from '../filters/active.ts';
import { progressOf } from './progress.ts';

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
  const settings = useShellState((state) => state.quickSearch);
  const active = useSignal(useShell().local(progressOf).active);
  return useMemo(() => {
    const { searchText, highlightTextStyle, highlightCellStyle, activeTextStyle, activeCellStyle } = settings;
    if (!searchText?.trim()) return undefined;
    const pattern = patternOf(searchText.trim(), 'giu');
    const isActive = ({ rowInfo, column }: Cell): boolean =>
      !!active && rowInfo.id === active.rowId && column.id === active.columnId;
    return (column, source) => {
      const isFound = (cell: Cell): boolean =>
        toText(cell.value, source.kind === 'data' && !cell.isGroupRow ? source.dataType : undefined).search(
          pattern,
        ) >= 0;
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
  }, [settings, active]);
}
