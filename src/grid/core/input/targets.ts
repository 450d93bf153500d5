import type { CellHit, GridColumn, TableCorePick } from '../contract/index.ts';

const CONTROL = 'a[href], button, input, select, textarea, label, [contenteditable], .gs-editor, .gs-control';

/** The selector of the elements that can take the focus. */
export const FOCUSABLE =
  'a[href], button:enabled, input:enabled, select:enabled, textarea:enabled, [tabindex]';

/** Whether an event began on something inside a cell or header that answers it itself. */
export function isFromControl({ target }: { target: EventTarget | null }): boolean {
  const control = (target as Element).closest(`${CONTROL}, .gs-scroller`);
  return control !== null && !control.matches('.gs-scroller');
}

/** Finds the cell that holds an element: a cell of this grid, and not of one that is nested in it. */
export function findCellAt<T>(
  { viewport, rows, columns }: TableCorePick<T, 'viewport' | 'rows' | 'columns'>,
  target: EventTarget | null,
): CellHit<T> | undefined {
  const element = (target as Element | null)?.closest?.<HTMLElement>('.gs-row > *');
  if (!element || element.closest('.gs-scroller') !== viewport.scroller) return undefined;
  const rowIndex = Number(element.parentElement?.dataset.rowIndex);
  const row = rowIndex >= 0 ? rows.peek(rowIndex) : undefined;
  const column = columns.visible[Number(element.getAttribute('aria-colindex')) - 1];
  return row?.selfLoaded && column ? { row, column, element } : undefined;
}

/** As `findCellAt`, for a pinned row or the total row, which need not be among the displayed rows. */
export function findPinnedCellAt<T>(
  { viewport, view, columns }: TableCorePick<T, 'viewport' | 'view' | 'columns'>,
  target: Element,
): CellHit<T> | undefined {
  const element = target.closest<HTMLElement>('.gs-pinned-rows > .gs-row > *');
  const pane = element?.closest('.gs-pane');
  if (!element || pane?.closest('.gs-scroller') !== viewport.scroller) return undefined;
  const rowElements = [...pane.querySelectorAll(':scope > .gs-pinned-rows > .gs-row')];
  const row = view.frame.pinned?.[rowElements.findIndex((other) => other.contains(element))]?.row;
  const column = columns.visible[Number(element.getAttribute('aria-colindex')) - 1];
  return row && column ? { row, column, element } : undefined;
}

/** Finds the element of a column's header, if it is in the page. */
export function findHeaderElement<T>(scroller: HTMLElement, column: GridColumn<T>): HTMLElement | null {
  return scroller.querySelector(`.gs-header-cell[aria-colindex="${column.computedVisibleIndex + 1}"]`);
}

/** Finds the active cell, row or header, if it is in the page. */
export function findActiveElement(scroller: HTMLElement): HTMLElement | null {
  const id = scroller.getAttribute('aria-activedescendant');
  return id === null ? null : (scroller.getRootNode() as Document | ShadowRoot).getElementById(id);
}
