import { getWindow } from '../../../base/index.ts';

/** What a drag reports. */
export interface DragHandlers {
  move(pointer: PointerEvent): void;
  /** `completed` is false when Escape, the browser or the grid's removal broke the drag off. */
  end?(completed: boolean): void;
  /** Called each frame with the last pointer, to scroll while it rests near an edge. Returning true repeats `move`. */
  idle?(pointer: PointerEvent): boolean;
}

/** Follows the pointer that has just gone down in a grid, until it is lifted. */
export function followDrag(scroller: HTMLElement, { move, end, idle }: DragHandlers): void {
  const view = getWindow(scroller);
  let lastPointer: PointerEvent | undefined;
  let animationFrame = 0;

  function onPointerMove(pointer: PointerEvent): void {
    lastPointer = pointer;
    if (scroller.isConnected) move(pointer);
    else cancel();
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    event.stopPropagation();
    cancel();
  }

  function onAnimationFrame(): void {
    if (!scroller.isConnected) {
      cancel();
      return;
    }
    if (lastPointer && idle?.(lastPointer)) move(lastPointer);
    animationFrame = view.requestAnimationFrame(onAnimationFrame);
  }

  function finish(completed: boolean): void {
    view.removeEventListener('pointermove', onPointerMove, true);
    view.removeEventListener('pointerup', complete, true);
    view.removeEventListener('pointercancel', cancel, true);
    view.removeEventListener('keydown', onKeyDown, true);
    if (idle) view.cancelAnimationFrame(animationFrame);
    end?.(completed);
  }

  const complete = (): void => finish(true);
  const cancel = (): void => finish(false);

  view.addEventListener('pointermove', onPointerMove, true);
  view.addEventListener('pointerup', complete, true);
  view.addEventListener('pointercancel', cancel, true);
  view.addEventListener('keydown', onKeyDown, true);
  if (idle) onAnimationFrame();
}
