import { clamp, getScale } from '../../../base/index.ts';

/** A point of a box. */
export type AlignPoint = `${'Top' | 'Center' | 'Bottom'}${'Left' | 'Center' | 'Right'}` | 'Center';

/** A rectangle in the window. */
type Box = Pick<DOMRect, 'left' | 'top' | 'width' | 'height'>;

/** The options of `alignNode`. */
export interface AlignOptions {
  /** The element, or the box in the window, to align with. */
  alignTo: Element | Box;
  /** Pairs of a point of the node and a point of the target, best first. */
  alignPosition: [AlignPoint, AlignPoint][];
}

/** How far across a box a point is, from 0 to 1. */
function getFractionX(point: AlignPoint): number {
  if (point.endsWith('Left')) return 0;
  return point.endsWith('Right') ? 1 : 0.5;
}

/** How far down a box a point is, from 0 to 1. */
function getFractionY(point: AlignPoint): number {
  if (point.startsWith('Top')) return 0;
  return point.startsWith('Bottom') ? 1 : 0.5;
}

/** Moves a positioned node beside a target, by the first pair of points that leaves it inside the window. */
export function alignNode(node: HTMLElement, { alignTo, alignPosition }: AlignOptions): void {
  const target = 'getBoundingClientRect' in alignTo ? alignTo.getBoundingClientRect() : alignTo;
  const { clientWidth, clientHeight } = node.ownerDocument.documentElement;
  node.style.transform = '';
  const own = node.getBoundingClientRect();
  const maxLeft = clientWidth - own.width;
  const maxTop = clientHeight - own.height;
  const places = alignPosition.map(([from, to]) => ({
    left: target.left + target.width * getFractionX(to) - own.width * getFractionX(from),
    top: target.top + target.height * getFractionY(to) - own.height * getFractionY(from),
  }));
  const best =
    places.find(({ left, top }) => left >= 0 && top >= 0 && left <= maxLeft && top <= maxTop) ?? places[0];
  const scale = getScale(node);
  const shiftX = Math.round((clamp(best.left, 0, maxLeft) - own.left) / scale.x);
  const shiftY = Math.round((clamp(best.top, 0, maxTop) - own.top) / scale.y);
  node.style.transform = `translate(${shiftX}px, ${shiftY}px)`;
}
