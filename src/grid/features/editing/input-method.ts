import type { KeyboardEvent } from 'react';
import { getWindow } from '../../../base/index.ts';

/** The parts of the EditContext API that are used here. TypeScript's own library does not have it. */
type EditHost = HTMLElement & { editContext?: EventTarget | null };
type EditWindow = { EditContext?: new () => EventTarget };

/** Whether a key begins a character that later keys finish: an input method's key, or an accent. */
export function startsComposition({ key, keyCode }: KeyboardEvent): boolean {
  return key === 'Process' || key === 'Dead' || keyCode === 229;
}

/**
 * A browser switches the input method off while the focus is on an element that takes no text, so the first key would
 * arrive as a Latin letter. An `EditContext` keeps it on, with no hidden field to take the focus from the grid. Where
 * the browser has none, this does nothing.
 */
export class InputMethodTarget {
  private readonly onCompositionStart: () => void;
  private element?: EditHost;

  constructor(onCompositionStart: () => void) {
    this.onCompositionStart = onCompositionStart;
  }

  /** Keeps the input method on for an element or, without one, stops doing so. */
  attach(element: EditHost | undefined): void {
    if (element === this.element) return;
    if (this.element?.editContext) this.element.editContext = null;
    this.element = element;
    const EditContext = element && (getWindow(element) as EditWindow).EditContext;
    if (!EditContext) return;
    const context = new EditContext();
    context.addEventListener('compositionstart', this.onCompositionStart);
    // A tap on a cell must not bring up the screen's keyboard.
    element.setAttribute('virtualkeyboardpolicy', 'manual');
    element.editContext = context;
  }
}
