import type { Drop, Zone } from './types.ts';

export interface Point {
  clientX: number;
  clientY: number;
}

/** Whether a point has passed the middle of an item, in the direction in which its zone runs. */
function hasPassed(item: Element, { clientX, clientY }: Point): boolean {
  const { left, top, width, height } = item.getBoundingClientRect();
  if (!item.closest('.gs-group-strip')) return clientY > top + height / 2;
  return item.matches(':dir(rtl)') ? clientX < left + width / 2 : clientX > left + width / 2;
}

/**
 * Finds the zone of a shell that is under a point. The zones are measured here, and not by the drag library, because the
 * strip and the panel load apart and both also take the grid's headers.
 */
export function findDrop(shell: Element | null | undefined, point: Point): Drop | undefined {
  const element = [...(shell?.querySelectorAll<HTMLElement>('[data-zone]') ?? [])].find((zone) => {
    const { left, right, top, bottom } = zone.getBoundingClientRect();
    return point.clientX >= left && point.clientX < right && point.clientY >= top && point.clientY < bottom;
  });
  if (!element) return undefined;
  const passed = [...element.querySelectorAll('[data-field]')].filter((item) => hasPassed(item, point));
  return { element, zone: element.dataset.zone as Zone, index: passed.length };
}
