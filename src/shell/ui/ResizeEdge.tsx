import { useState, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';
import { clamp, getScale } from '../../base/index.ts';

const KEY_STEP = 16;

interface ResizeEdgeProps {
  /** Its accessible name. */
  label: string;
  className: string;
  /** The side of the application where the panel stands. `left` is the right in a right-to-left page. */
  side: 'top' | 'bottom' | 'left' | 'right';
  /** The panel's size in pixels, if it has a fixed one. */
  size: number | undefined;
  min: number;
  max: number;
  /** Called with the size to show during a drag, and with undefined when the drag ends. */
  onPreview: (size: number | undefined) => void;
  /** Called at the end of a drag, and for each arrow key. */
  onResize: (size: number, by: 'pointer' | 'key') => void;
}

interface Drag {
  /** Where the pointer went down, along the axis that resizes. */
  startPosition: number;
  startSize: number;
  /** How much the panel grows for each client pixel that the pointer moves. */
  growth: number;
}

/** The inner edge of a panel, which is its parent element. It resizes the panel by drag or by arrow keys. */
export function ResizeEdge(props: ResizeEdgeProps): ReactNode {
  const { label, className, side, size, min, max, onPreview, onResize } = props;
  const isHorizontal = side === 'top' || side === 'bottom';
  const [drag, setDrag] = useState<Drag>();
  const clampSize = (wanted: number): number => Math.round(clamp(wanted, min, max));

  /** The panel's size and scale along the axis that resizes, and 1 if it grows down or to the right, else -1. */
  const measure = (edge: HTMLElement) => {
    const panel = edge.parentElement ?? edge;
    const isMirrored = !isHorizontal && getComputedStyle(panel).direction === 'rtl';
    const isAtStart = side === 'top' || side === 'left';
    return {
      length: isHorizontal ? panel.offsetHeight : panel.offsetWidth,
      scale: getScale(panel)[isHorizontal ? 'y' : 'x'],
      direction: isAtStart === isMirrored ? -1 : 1,
    };
  };
  const getPosition = (event: PointerEvent): number => (isHorizontal ? event.clientY : event.clientX);

  const onPointerDown = (event: PointerEvent<HTMLElement>): void => {
    const { length, scale, direction } = measure(event.currentTarget);
    event.currentTarget.setPointerCapture(event.pointerId);
    setDrag({ startPosition: getPosition(event), startSize: length, growth: direction / scale });
  };
  const getDraggedSize = ({ startPosition, startSize, growth }: Drag, event: PointerEvent): number =>
    clampSize(startSize + (getPosition(event) - startPosition) * growth);
  const onPointerMove = (event: PointerEvent): void => {
    if (drag) onPreview(getDraggedSize(drag, event));
  };
  const onPointerUp = (event: PointerEvent): void => {
    if (drag && getPosition(event) !== drag.startPosition) onResize(getDraggedSize(drag, event), 'pointer');
  };
  const onLostPointerCapture = (): void => {
    setDrag(undefined);
    onPreview(undefined);
  };
  const onKeyDown = (event: KeyboardEvent<HTMLElement>): void => {
    const [back, forward] = isHorizontal ? ['ArrowUp', 'ArrowDown'] : ['ArrowLeft', 'ArrowRight'];
    if (event.key !== back && event.key !== forward) return;
    event.preventDefault();
    const { length, direction } = measure(event.currentTarget);
    const step = event.key === forward ? KEY_STEP : -KEY_STEP;
    onResize(clampSize(length + step * direction), 'key');
  };

  return (
    <div
      role="separator"
      tabIndex={0}
      className={className}
      aria-label={label}
      aria-orientation={isHorizontal ? 'horizontal' : 'vertical'}
      aria-valuenow={size ?? min}
      aria-valuemin={min}
      aria-valuemax={max}
      onKeyDown={onKeyDown}
      onPointerDown={onPointerDown}
      onPointerMove={onPointerMove}
      onPointerUp={onPointerUp}
      onLostPointerCapture={onLostPointerCapture}
    />
  );
}
