import type { HTMLAttributes, KeyboardEvent, SyntheticEvent } from 'react';
import type { KeyVetoes } from '../features/events/types.ts';
import type { CellHit } from './feature.ts';
import type { Grid } from './grid.ts';

const CONTROL = 'a[href], button, input, select, textarea, label, [contenteditable], .gs-editor, .gs-control';

/** Whether an event began on something inside a cell or header that answers it itself. */
export function isFromControl({ target }: { target: EventTarget | null }): boolean {
  const control = (target as Element).closest(`${CONTROL}, .gs-scroller`);
  return !!control && !control.matches('.gs-scroller');
}

/** Ctrl, or Cmd on a Mac. */
export const hasCommand = (event: { ctrlKey: boolean; metaKey: boolean }): boolean =>
  event.ctrlKey || event.metaKey;

/** Whether a key is a letter with Ctrl or Cmd, in any keyboard layout. */
export function isCommand(event: KeyboardEvent, letter: string): boolean {
  const isLetter = /^[a-z]$/i.test(event.key)
    ? event.key.toLowerCase() === letter
    : event.code === `Key${letter.toUpperCase()}`;
  return isLetter && hasCommand(event) && !event.altKey;
}

/** Whether a key types a character. AltGr arrives as Ctrl with Alt. */
export const isTyping = (event: KeyboardEvent): boolean =>
  /^.$/u.test(event.key) && !event.metaKey && (!event.ctrlKey || event.altKey);

/** The cell of this grid, and not of one nested in it, that holds an element. */
export function cellAt<T>(grid: Grid<T>, target: EventTarget | null): CellHit<T> | undefined {
  const element = (target as Element | null)?.closest?.<HTMLElement>('.gs-row > *');
  if (!element || element.closest('.gs-scroller') !== grid.viewport.scroller) return undefined;
  const index = Number(element.parentElement!.dataset.rowIndex);
  const row = index >= 0 ? grid.rows.peek(index) : undefined;
  const column = grid.columns.visible[Number(element.getAttribute('aria-colindex')) - 1];
  return row?.selfLoaded && column ? { row, column, element } : undefined;
}

/** The handlers of the element with the grid role, which pass its events on to the features. */
export function inputHandlers<T>(grid: Grid<T>): HTMLAttributes<HTMLDivElement> {
  const onCell =
    (hook: 'onCellPointerDown' | 'onCellClick' | 'onCellDoubleClick') => (event: SyntheticEvent) => {
      const hit = cellAt(grid, event.target);
      if (hit && !hit.row.rowDisabled)
        grid.featureList.some((feature) => feature[hook]?.(hit, event as never));
    };
  return {
    onPointerDown: onCell('onCellPointerDown'),
    onClick: onCell('onCellClick'),
    onDoubleClick: onCell('onCellDoubleClick'),
    onContextMenu: (event) => grid.features.menus.onContextMenu(event),
    onKeyDown(event) {
      if (event.target !== event.currentTarget) return grid.features.navigation.onContentKeyDown(event);
      const vetoes: KeyVetoes = {};
      grid.features.navigation.findActiveRow();
      if (
        !event.nativeEvent.isComposing &&
        grid.featureList.some((feature) => feature.onKeyDown?.(event, vetoes))
      )
        event.preventDefault();
    },
  };
}
