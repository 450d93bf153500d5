import type { KeyboardEvent } from 'react';
import type { ViewportCore } from '../contract/index.ts';

/** Whether a key types a character. AltGr arrives as Ctrl with Alt. */
export function isTyping(event: KeyboardEvent): boolean {
  return /^.$/u.test(event.key) && !event.metaKey && (!event.ctrlKey || event.altKey);
}

/** Returns 1 for the arrow towards the last column, -1 for the arrow towards the first, and 0 for any other key. */
export function getInlineStep({ key }: KeyboardEvent, viewport: Pick<ViewportCore, 'isRightToLeft'>): number {
  if (key !== 'ArrowRight' && key !== 'ArrowLeft') return 0;
  return (key === 'ArrowRight') === viewport.isRightToLeft ? -1 : 1;
}
