import type { KeyboardEvent } from 'react';
import { getInlineStep } from '../../core/index.ts';
import type { Navigation } from './navigation.ts';
import type { NavigationCore } from './types.ts';

/** Moves along the header row, which the up arrow reaches from the first row. Returns whether the key was taken. */
export function moveInHeader<T>(
  grid: NavigationCore<T>,
  navigation: Navigation<T>,
  index: number,
  event: KeyboardEvent,
): boolean {
  const { key } = event;
  const step = getInlineStep(event, grid.viewport);
  if (step) {
    if (!event.shiftKey) navigation.enterHeader(index + step);
  } else if (key === 'Home' || key === 'End') {
    navigation.enterHeader(key === 'Home' ? 0 : Infinity);
  } else if (key === 'ArrowDown' || key === 'PageDown' || key === 'Escape') {
    navigation.leaveHeader(index);
  } else {
    return key === 'ArrowUp' || key === 'PageUp';
  }
  return true;
}
