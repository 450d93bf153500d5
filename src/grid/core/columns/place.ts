import { classNames } from '../../../base/index.ts';
import type { CellPart, ColumnDefinition, GridColumn } from '../contract/index.ts';
import type { Align, ComputedColumnExtension } from '../types/index.ts';
import type { ColumnSize } from './widths.ts';

/** Pins that would leave less than this for the other columns scroll along with them. */
const LEAST_SCROLLING_WIDTH = 80;

export type PinSide = 'start' | 'end' | false;

export interface ColumnEntry<T> {
  column: ColumnDefinition<T>;
  size: ColumnSize;
  side: PinSide;
  isVisible: boolean;
}

interface Placement<T> {
  /** The features have yet to describe these. */
  columns: GridColumn<T>[];
  totalWidth: number;
  pinned: { start: number; end: number };
}

function getAlign<T>(column: ColumnDefinition<T>, cellParts: readonly CellPart<T>[]): Align {
  if (column.align) return column.align;
  const showsFigures =
    column.valueType === 'number' && !column.showsLabels && !cellParts.some((part) => part.indents?.(column));
  return showsFigures ? 'end' : 'start';
}

function getCellKind<T>(
  column: ColumnDefinition<T>,
  cellParts: readonly CellPart<T>[],
): GridColumn<T>['cellKind'] {
  const hasRenderer =
    column.render || column.renderValue || column.renderGroupValue || column.renderLeafValue;
  const hasOwnElement = column.components?.ColumnCell || column.wrapText || column.contentFocusable;
  if (hasRenderer || hasOwnElement || cellParts.some((part) => part.isUsedBy(column))) return 'component';
  return column.valueFormatter || column.style || column.className ? 'styled' : 'text';
}

function getCellClass<T>(column: ColumnDefinition<T>, pinClass: string, align: Align): string {
  return classNames(
    'gs-cell',
    pinClass,
    align !== 'start' && `gs-align-${align}`,
    column.verticalAlign && `gs-valign-${column.verticalAlign}`,
    column.cssEllipsis === false && 'gs-no-ellipsis',
    column.wrapText && 'gs-wrap',
  );
}

function sumWidths<T>(entries: ColumnEntry<T>[]): number {
  return entries.reduce((sum, { size }) => sum + size.width, 0);
}

/**
 * Gives each column its place. The visible ones must come first, and in order. Pinned cells are sticky and stay in the
 * row's flow. The others are positioned absolutely, so that any of them can be left out.
 */
export function placeColumns<T>(
  entries: ColumnEntry<T>[],
  viewportWidth: number,
  cellParts: readonly CellPart<T>[],
): Placement<T> {
  const shown = entries.filter(({ isVisible }) => isVisible);
  const totalWidth = sumWidths(shown);
  const start = sumWidths(shown.filter(({ side }) => side === 'start'));
  const end = sumWidths(shown.filter(({ side }) => side === 'end'));
  const canPin = start + end + LEAST_SCROLLING_WIDTH <= viewportWidth;
  const repeats = new Map<string, number>();
  let offset = 0;

  const columns = entries.map(({ column, size, side, isVisible }, index) => {
    const { width } = size;
    const repeat = repeats.get(column.id) ?? 0;
    const pin = canPin && side;
    const isPinEdge = pin === 'start' ? offset + width === start : offset === totalWidth - end;
    const pinClass = pin ? classNames(`gs-pinned gs-pinned-${pin}`, isPinEdge && 'gs-pin-edge') : '';
    const cellAlign = getAlign(column, cellParts);
    const placed: Omit<GridColumn<T>, keyof ComputedColumnExtension<T>> = {
      ...column,
      key: repeat ? `${column.id}\0${repeat}` : column.id,
      offset,
      box:
        pin === 'end'
          ? { width, insetInlineEnd: totalWidth - offset - width }
          : { width, insetInlineStart: offset },
      pinClass,
      cellClass: getCellClass(column, pinClass, cellAlign),
      cellAlign,
      cellKind: getCellKind(column, cellParts),
      computedWidth: width,
      computedMinWidth: size.min,
      computedMaxWidth: size.max,
      computedFlex: size.flex || null,
      computedPinned: side,
      computedVisible: isVisible,
      computedVisibleIndex: isVisible ? index : -1,
    };
    repeats.set(column.id, repeat + 1);
    if (isVisible) offset += width;
    return placed as GridColumn<T>;
  });
  return { columns, totalWidth, pinned: canPin ? { start, end } : { start: 0, end: 0 } };
}
