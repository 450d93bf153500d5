/** What a keyboard event of the DOM or of React says about its keys. */
export type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

/** Whether Ctrl is held, or Cmd on a Mac. */
export function hasCommand(event: Pick<KeyPress, 'ctrlKey' | 'metaKey'>): boolean {
  return event.ctrlKey || event.metaKey;
}

/** Whether a key is the given letter with Ctrl or Cmd, in any keyboard layout. */
export function isCommand(event: KeyPress, letter: string): boolean {
  const isLatin = /^[a-z]$/i.test(event.key);
  const isLetter = isLatin ? event.key.toLowerCase() === letter : event.code === `Key${letter.toUpperCase()}`;
  return isLetter && hasCommand(event) && !event.altKey;
}

/** Ctrl+Z undoes. Ctrl+Y and Ctrl+Shift+Z redo. */
export function getUndoDirection(event: KeyPress): 'undo' | 'redo' | undefined {
  if (isCommand(event, 'z')) return event.shiftKey ? 'redo' : 'undo';
  return isCommand(event, 'y') ? 'redo' : undefined;
}
