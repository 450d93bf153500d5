import { defer, getFocusedElement } from '../../../base/index.ts';
import { findActiveElement, findCellAt, FOCUSABLE, type CellHit } from '../../core/index.ts';
import type { NavigationCore } from './types.ts';

/** From a box in a cell, Tab goes on to the next row's, as in a form. */
const TEXT_BOX = 'select, textarea, input:not([type="button"], [type="checkbox"], [type="submit"])';

/** The controls in a cell. `contentFocusable` also admits those that are no tab stop. */
function listControls(cell: Element): HTMLElement[] {
  const controls = [...cell.querySelectorAll<HTMLElement>(FOCUSABLE)];
  return cell.matches('[data-focusable]') ? controls : controls.filter((control) => control.tabIndex >= 0);
}

export function hasActiveContent(scroller: HTMLElement): boolean {
  const active = findActiveElement(scroller);
  return !!active?.matches('.gs-cell') && listControls(active).length > 0;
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
 * Makes the Tab that is being pressed pass over the cells and details of all rows but the active one. The browser would otherwise
 * go to the first button in the page's order, which belongs to whichever row is on top.
 */
function skipOtherRowsOnce(scroller: HTMLElement): void {
  const activeRow = findActiveElement(scroller)?.closest('.gs-row');
  const cells = [...scroller.querySelectorAll('.gs-cell')].filter(
    (cell) => !activeRow?.contains(cell) && cell.closest('.gs-scroller') === scroller,
  );
  const focused = getFocusedElement(scroller);
  for (const detail of scroller.querySelectorAll<HTMLElement>('.gs-below')) {
    const isOwn = detail.closest('.gs-scroller') === scroller;
    if (!isOwn || detail.previousElementSibling === activeRow || detail.contains(focused)) continue;
    detail.inert = true;
    defer(() => detail.removeAttribute('inert'));
  }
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

/** Keeps the focus of the controls in cells on the active row. */
export class ContentFocus<T> {
  private readonly grid: NavigationCore<T>;
  /** The control in a cell that has the focus, or had it when it left the page. */
  private control?: Element;

  constructor(grid: NavigationCore<T>) {
    this.grid = grid;
  }

  get isInCell(): boolean {
    return this.control !== undefined;
  }

  /** `onEnter` is called when a control in a cell gets the focus. Tab is left alone while `isOn` returns false. */
  mount(isOn: () => boolean, onEnter: (hit: CellHit<T>) => void): () => void {
    const scroller = this.grid.viewport.element;
    const onFocus = (event: FocusEvent): void => {
      const target = event.target as Element;
      const hit = target.closest('.gs-editor') ? undefined : findCellAt(this.grid, target);
      this.control = hit && target;
      if (hit) onEnter(hit);
    };
    // A Tab from anywhere in the page may lead into the cells.
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.key !== 'Tab' || !isOn()) return;
      const focused = getFocusedElement(scroller);
      const isInBox = focused === this.control && focused?.matches(TEXT_BOX);
      if (!isInBox) skipOtherRowsOnce(scroller);
    };
    scroller.addEventListener('focusin', onFocus);
    scroller.ownerDocument.addEventListener('keydown', onKeyDown);
    return () => {
      scroller.removeEventListener('focusin', onFocus);
      scroller.ownerDocument.removeEventListener('keydown', onKeyDown);
    };
  }

  /** Gives the grid the focus when the control that had it has gone, as a button may once it is pressed. */
  commit(): void {
    const { control } = this;
    if (!control) return;
    const focused = getFocusedElement(this.grid.viewport.element);
    if (focused === control) return;
    this.control = undefined;
    const isFocusLost = !focused || focused === control.ownerDocument.body;
    if (isFocusLost && !control.isConnected) this.grid.viewport.focus();
  }
}
