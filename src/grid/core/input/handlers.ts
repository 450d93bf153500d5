import type { DOMAttributes, KeyboardEvent, SyntheticEvent } from 'react';
import type { CellHit, GridColumn, InputHooks, KeyVetoes, TableRuntime } from '../contract/index.ts';
import { findCellAt, findPinnedCellAt, isFromControl } from './targets.ts';

type Handlers = DOMAttributes<HTMLDivElement>;

/** Offers an event to the features, stage by stage. Returns whether one of them took it. */
function dispatch<T>(table: TableRuntime<T>, offer: (part: InputHooks<T>) => boolean | void): boolean {
  return table.parts.byInputStage.some(offer);
}

function onKeyDown<T>(table: TableRuntime<T>, event: KeyboardEvent): void {
  const { parts } = table;
  if (event.target !== event.currentTarget) {
    for (const part of parts.byInputStage) part.onContentKeyDown?.(event);
    return;
  }
  if (event.nativeEvent.isComposing) return;
  for (const part of parts.all) part.beforeKeyDown?.();
  const header = parts.findAnswer((part) => part.getActiveHeader?.());
  const vetoes: KeyVetoes = {};
  const isTaken = dispatch(table, (part) => {
    const isTakenForHeader = header && !vetoes.preventNavigation && part.onHeaderKeyDown?.(header, event);
    return isTakenForHeader || part.onKeyDown?.(event, vetoes);
  });
  if (isTaken) event.preventDefault();
}

/** The handlers of the element with the grid role. */
export function createGridHandlers<T>(table: TableRuntime<T>): Handlers {
  const toCell = (
    event: SyntheticEvent,
    offer: (part: InputHooks<T>, hit: CellHit<T>) => boolean | void,
  ): void => {
    const hit = findCellAt(table, event.target);
    if (hit && !hit.row.rowDisabled) dispatch(table, (part) => offer(part, hit));
  };
  return {
    onPointerDown: (event) => toCell(event, (part, hit) => part.onCellPointerDown?.(hit, event)),
    onClick: (event) => toCell(event, (part, hit) => part.onCellClick?.(hit, event)),
    onDoubleClick(event) {
      const pinned = findPinnedCellAt(table, event.target as Element);
      // Of the rows that stand outside the displayed ones, only the total row takes a double click.
      if (pinned?.row.isGroupRow) dispatch(table, (part) => part.onCellDoubleClick?.(pinned, event));
      else toCell(event, (part, hit) => part.onCellDoubleClick?.(hit, event));
    },
    onContextMenu: (event) => dispatch(table, (part) => part.onContextMenu?.(event)),
    onKeyDown: (event) => onKeyDown(table, event),
  };
}

/** The handlers of the element around one header. */
export function createHeaderHandlers<T>(table: TableRuntime<T>, column: GridColumn<T>): Handlers {
  const toHeader = (event: SyntheticEvent, offer: (part: InputHooks<T>) => boolean | void): void => {
    // React's events also bubble out of portals.
    const isOwn = event.currentTarget.contains(event.target as Node) && !isFromControl(event);
    if (isOwn) dispatch(table, offer);
  };
  return {
    onPointerDown: (event) => toHeader(event, (part) => part.onHeaderPointerDown?.(column, event)),
    onClick: (event) => toHeader(event, (part) => part.onHeaderClick?.(column, event)),
    onContextMenu: (event) => toHeader(event, (part) => part.onHeaderContextMenu?.(column, event)),
  };
}
