import type { Unsubscribe } from '../../../base/index.ts';

/**
 * Says whether a cell is under the pointer or has the keyboard's focus, each time that this may have changed.
 * The grid keeps the focus itself, and names its active cell in `aria-activedescendant`.
 */
export function watchHoverAndFocus(cell: Element, report: (isInUse: boolean) => void): Unsubscribe {
  const grid = cell.closest('[role="grid"], [role="treegrid"]') ?? cell;
  function check(): void {
    const isActive = cell.id !== '' && grid.getAttribute('aria-activedescendant') === cell.id;
    report(cell.matches(':hover') || (isActive && grid.matches(':focus')));
  }

  const listeners = new AbortController();
  const { signal } = listeners;
  cell.addEventListener('pointerenter', check, { signal });
  cell.addEventListener('pointerleave', check, { signal });
  grid.addEventListener('focus', check, { signal });
  grid.addEventListener('blur', check, { signal });
  // Only the active cell has an id.
  const observer = new MutationObserver(check);
  observer.observe(cell, { attributeFilter: ['id'] });
  check();
  return () => {
    listeners.abort();
    observer.disconnect();
  };
}
