import { getWindow } from '../../../base/index.ts';

/** A little longer than a browser's own long press, which then comes first where there is one. */
const LONG_PRESS_MS = 600;
/** How far a resting finger may drift, in pixels. */
const MAX_DRIFT = 5;

/** Asks for a context menu as a right click on `target` would. Returns whether a listener has taken the request. */
export function requestContextMenu(target: Element, clientX: number, clientY: number): boolean {
  const { MouseEvent } = getWindow(target);
  return !target.dispatchEvent(
    new MouseEvent('contextmenu', { bubbles: true, cancelable: true, clientX, clientY }),
  );
}

/** Turns a long press into a request for a context menu, which Safari on a touch screen does not. Returns a function that stops it. */
export function watchLongPress(scroller: HTMLElement): () => void {
  let press: PointerEvent | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let hasOpenedMenu = false;

  const cancel = (): void => {
    clearTimeout(timer);
    press = undefined;
  };
  const onPointerDown = (event: PointerEvent): void => {
    const target = event.target as Element;
    cancel();
    hasOpenedMenu = false;
    if (event.pointerType !== 'touch' || !event.isPrimary || target.closest('.gs-scroller') !== scroller) {
      return;
    }
    press = event;
    timer = setTimeout(() => {
      hasOpenedMenu = requestContextMenu(target, event.clientX, event.clientY);
    }, LONG_PRESS_MS);
  };
  const onPointerMove = ({ clientX, clientY }: PointerEvent): void => {
    if (press && Math.hypot(clientX - press.clientX, clientY - press.clientY) >= MAX_DRIFT) cancel();
  };
  // Lifting the finger would otherwise click what is under it, and take the focus from the menu.
  const onTouchEnd = (event: TouchEvent): void => {
    if (hasOpenedMenu && event.cancelable) event.preventDefault();
  };

  const listeners = Object.entries({
    pointerdown: onPointerDown,
    pointermove: onPointerMove,
    pointerup: cancel,
    pointercancel: cancel,
    contextmenu: cancel,
    touchend: onTouchEnd,
  }) as [string, EventListener][];
  for (const [name, listener] of listeners) scroller.addEventListener(name, listener);
  return () => {
    cancel();
    for (const [name, listener] of listeners) scroller.removeEventListener(name, listener);
  };
}
