import type { KeyboardEvent } from 'react';
import { clamp, hasCommand } from '../../../base/index.ts';
import type { RowSource } from '../../../engine/index.ts';
import { getInlineStep, type TableCorePick } from '../../core/index.ts';

/** A row's and a column's position. */
export type Position = [row: number, column: number];

/** How far to look for a row that is not disabled. */
const MAX_SKIPPED = 10_000;

/** By how many rows and columns a key moves, or undefined if it is not one that does. */
export function stepOf<T>(
  grid: TableCorePick<T, 'props' | 'rows' | 'columns' | 'viewport'>,
  event: KeyboardEvent,
): Position | undefined {
  const { viewport, columns, props } = grid;
  const { key, shiftKey } = event;
  const reach = hasCommand(event) ? Infinity : 1;
  if (event.altKey) return undefined;
  if (key === 'ArrowUp' || key === 'ArrowDown') return [key === 'ArrowUp' ? -reach : reach, 0];
  const across = getInlineStep(event, viewport);
  if (across) return [0, across * reach];
  const sign = key === 'Home' || key === 'PageUp' ? -1 : 1;
  if (key === 'Home' || key === 'End') {
    if (hasCommand(event)) return [sign * Infinity, sign * Infinity];
    return shiftKey || props.spreadsheetKeys ? [0, sign * Infinity] : [sign * Infinity, 0];
  }
  if (key !== 'PageUp' && key !== 'PageDown') return undefined;
  const columnsInView = Math.max(
    1,
    Math.floor((columns.visible.length * viewport.width) / columns.totalWidth),
  );
  return shiftKey && !props.spreadsheetKeys ? [0, sign * columnsInView] : [sign * viewport.pageSize, 0];
}

/** The first row that is not disabled, from `start` on in one direction. */
function findEnabledRow<T>(rows: RowSource<T>, start: number, direction: number): number | undefined {
  for (let distance = 0; distance < MAX_SKIPPED; distance++) {
    const index = start + distance * direction;
    if (index < 0 || index >= rows.count) break;
    if (!rows.peek(index)?.rowDisabled) return index;
  }
  return undefined;
}

/** Where a step leads, within the grid and past disabled rows. Where rows wrap, a step off the side enters the next page. */
export function stepFrom<T>(
  grid: TableCorePick<T, 'props' | 'rows' | 'columns' | 'viewport'>,
  [row, column]: Position,
  [down, across]: Position,
): Position {
  const { rows, columns, viewport } = grid;
  const last = columns.visible.length - 1;
  const nextPageRow = row + across * viewport.pageSize;
  const leavesPage =
    viewport.isPaged && Math.abs(across) === 1 && (column + across < 0 || column + across > last);
  if (leavesPage && nextPageRow >= 0 && nextPageRow < rows.count) return [nextPageRow, across > 0 ? 0 : last];

  const wanted = clamp(row + down, 0, rows.count - 1);
  const direction = Math.sign(down) || 1;
  const enabledRow = findEnabledRow(rows, wanted, direction) ?? findEnabledRow(rows, wanted, -direction);
  return [enabledRow ?? row, clamp(column + across, 0, last)];
}
