import { useState, type RefObject } from 'react';
import { isDeepEqual } from '../../../../expressions/values/index.ts';
import type { WidgetState } from '../../../../state/index.ts';
import { getWindow } from '../../../base/index.ts';
import { useBeforePaint } from '../../ui/index.ts';

/** A wider bar wraps instead, since a second row costs it little and keeps every widget in view. */
const NARROW_WIDTH = 720;

// These follow dashboard.css. The gap is the widest that it puts between two widgets.
const BAR_PADDING = 20;
const GAP = 12;
const MENU_BUTTON_WIDTH = 32;

/** The ids of the widgets that do not fit in one row. Earlier widgets come first, and smaller ones fill what is left. */
function findOverflow(widths: Map<string, number>, room: number): string[] {
  const visible = [...widths].filter(([, width]) => width > 0);
  const total = visible.reduce((sum, [, width]) => sum + width + GAP, -GAP);
  if (total <= room) return [];
  const overflow: string[] = [];
  let roomLeft = room - MENU_BUTTON_WIDTH + GAP;
  for (const [id, width] of visible) {
    if (width + GAP <= roomLeft) roomLeft -= width + GAP;
    else overflow.push(id);
  }
  return overflow;
}

/** A widget is mounted afresh when it moves, which would take the focus from it or close its popup. */
const isInUse = (widget: HTMLElement): boolean =>
  widget.querySelector(':focus:is(input, select, textarea), [aria-haspopup][aria-expanded="true"]') !== null;

/** The ids of the widgets that a narrow horizontal bar moves into its menu. A vertical bar passes no widgets. */
export function useOverflow(
  barRef: RefObject<HTMLElement | null>,
  widgets: WidgetState[] | undefined,
): string[] {
  const [overflowIds, setOverflowIds] = useState<string[]>([]);

  useBeforePaint(() => {
    const bar = barRef.current;
    const view = bar && getWindow(bar);
    if (!bar || !widgets || !view?.ResizeObserver) return undefined;
    const elements = new Map(
      [...bar.querySelectorAll<HTMLElement>('.gs-widget')].map((element) => [
        element.dataset.widgetId,
        element,
      ]),
    );
    // The title goes last, so that it moves into the menu before any control does.
    const getRank = (widget: WidgetState): number => (widget.type === 'application-name' ? 1 : 0);
    const byPriority = widgets.toSorted((a, b) => getRank(a) - getRank(b));

    const fitWidgets = (room: number): string[] => {
      bar.style.setProperty('--gs-bar-width', `${room}px`);
      const widths = new Map(byPriority.map(({ id }) => [id, elements.get(id)?.offsetWidth ?? 0]));
      return findOverflow(widths, room);
    };

    const update = (): void => {
      const barWidth = bar.clientWidth;
      if (barWidth === 0) return;
      const isNarrow = barWidth < NARROW_WIDTH;
      // Widgets stretch only in a wide bar, because a narrow one must measure their own widths.
      bar.toggleAttribute('data-narrow', isNarrow);
      // A wide bar is neither written to nor measured further, which would lay the page out again.
      const next = isNarrow ? fitWidgets(barWidth - BAR_PADDING) : [];
      if (isDeepEqual(next, overflowIds)) return;
      const moves = (id: string): boolean => next.includes(id) !== overflowIds.includes(id);
      const mustWait = [...elements].some(([id = '', element]) => moves(id) && isInUse(element));
      if (!mustWait) setOverflowIds(next);
    };

    const observer = new view.ResizeObserver(update);
    for (const element of [bar, ...elements.values()]) observer.observe(element);
    // The first measurement comes before the paint. Later ones wait for the observer, so that no widget can cause a render loop.
    if (overflowIds.length === 0) update();
    return () => observer.disconnect();
  }, [barRef, widgets, overflowIds]);

  return overflowIds;
}
