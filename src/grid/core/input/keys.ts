import type { KeyboardEvent } from 'react';
import type { ViewportCore } from '../contract/index.ts';

/** Whether Ctrl is held, or Cmd on a Mac. */
export function hasCommand(event: { ctrlKey: boolean; metaKey: boolean }): boolean {
  return event.ctrlKey || event.metaKey;
}

/** Whether a key is the given letter with Ctrl or Cmd, in any keyboard layout. */
export function isCommand(event: KeyboardEvent, letter: string): boolean {
  const isLatin = /^[a-z]$/i.test(event.key);
  const isLetter = isLatin ? event.key.toLowerCase() === letter : event.code === `Key${letter.toUpperCase()}`;
  return isLetter && hasCommand(event) && !event.altKey;
}

/** Whether a key types a character. AltGr arrives as Ctrl with Alt. */
export function isTyping(event: KeyboardEvent): boolean {
  return /^.$/u.test(event.key) && !event.metaKey && (!event.ctrlKey || event.altKey);
}

/** Returns 1 for the arrow towards the last column, -1 for the arrow towards the first, and 0 for any other key. */
export function getInlineStep({ key }: KeyboardEvent, viewport: Pick<ViewportCore, 'isRightToLeft'>): number {
  if (key !== 'ArrowRight' && key !== 'ArrowLeft') return 0;
  return (key === 'ArrowRight') === viewport.isRightToLeft ? -1 : 1;
}
