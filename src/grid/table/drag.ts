/** What a drag reports. `end` gets false when Escape, or the browser, broke it off. */
export interface DragHandlers {
  move(pointer: PointerEvent): void;
  end(completed: boolean): void;
  /** Called each frame with the last pointer, to scroll while it rests near an edge. True repeats `move`. */
  idle?(pointer: PointerEvent): boolean;
}

/** Follows the pointer that went down in `start` until it is lifted. */
export function followDrag(start: { currentTarget: EventTarget }, { move, end, idle }: DragHandlers): void {
  const element = start.currentTarget as Element;
  const view = element.ownerDocument.defaultView!;
  const scroller = element.closest('.gs-scroller')!;
  let last: PointerEvent | undefined;
  let frame = 0;
  const tick = (): void => {
    if (!scroller.isConnected) return finish(false);
    if (last && idle!(last)) move(last);
    frame = view.requestAnimationFrame(tick);
  };
  const finish = (completed: boolean): void => {
    for (const [name, listener] of listeners) view.removeEventListener(name, listener as EventListener, true);
    if (idle) view.cancelAnimationFrame(frame);
    end(completed);
  };
  const listeners: [string, (event: never) => unknown][] = [
    ['pointermove', (event: PointerEvent) => (scroller.isConnected ? move((last = event)) : finish(false))],
    ['pointerup', () => finish(true)],
    ['pointercancel', () => finish(false)],
    ['keydown', (event: KeyboardEvent) => event.key === 'Escape' && finish(false)],
  ];
  for (const [name, listener] of listeners) view.addEventListener(name, listener as EventListener, true);
  if (idle) tick();
}
