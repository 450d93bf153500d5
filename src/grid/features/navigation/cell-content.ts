import { defer } from '../../../base/index.ts';
import { findActiveElement, FOCUSABLE } from '../../core/index.ts';

/** The controls in a cell. `contentFocusable` also admits those that are no tab stop. */
function listControls(cell: Element): HTMLElement[] {
  const controls = [...cell.querySelectorAll<HTMLElement>(FOCUSABLE)];
  return cell.matches('[data-focusable]') ? controls : controls.filter((control) => control.tabIndex >= 0);
}

/** Focuses the first control in the active cell, or in the active row. Returns whether there is one. */
export function focusActiveContent(scroller: HTMLElement): boolean {
  const active = findActiveElement(scroller);
  if (!active) return false;
  const cells = active.matches('.gs-row') ? [...active.children] : [active];
  const [control] = cells.filter((cell) => cell.matches('.gs-cell')).flatMap(listControls);
  control?.focus();
  return control !== undefined;
}

/**
 * Makes the Tab that is being pressed pass over the cells of all rows but the active one. The browser would otherwise
 * go to the first button in the page's order, which belongs to whichever row is on top.
 */
export function skipOtherRowsOnce(scroller: HTMLElement): void {
  const activeRow = findActiveElement(scroller)?.closest('.gs-row');
  const cells = [...scroller.querySelectorAll('.gs-cell')].filter((cell) => !activeRow?.contains(cell));
  const tabStops = cells.flatMap(listControls).filter((control) => control.tabIndex >= 0);
  for (const control of tabStops) {
    const ownIndex = control.getAttribute('tabindex');
    control.tabIndex = -1;
    defer(() => {
      if (ownIndex === null) control.removeAttribute('tabindex');
      else control.setAttribute('tabindex', ownIndex);
    });
  }
}
