import { getAncestors, getWindow } from './elements.ts';

/** The style sheets take an element's own height away while it has this attribute. */
const FITTED = 'data-fitted';

const overflows = (element: Element): boolean => element.scrollHeight > element.clientHeight + 1;

/** The nearest box that is meant to share its room with the element, and is too small for it. */
function findOverflowingAncestor(element: HTMLElement): HTMLElement | undefined {
  const view = getWindow(element);
  const sharesRoom = (box: Element) => /flex|grid/.test(view.getComputedStyle(box).display);
  return getAncestors(element).find((box, index) => (index === 0 || sharesRoom(box)) && overflows(box));
}

function fit(element: HTMLElement): void {
  const isHidden = element.offsetWidth === 0;
  if (isHidden) return;
  if (element.hasAttribute(FITTED)) {
    if (element.offsetHeight === 0) element.removeAttribute(FITTED);
    return;
  }
  const container = findOverflowingAncestor(element);
  if (!container) return;
  // The trial shortens the page for a moment, which would move whatever is scrolled to its end.
  const scrolled = getAncestors(element).map((box) => ({ box, top: box.scrollTop }));
  // Only the element's box is on trial, and not content that spills out of it.
  const { overflow } = element.style;
  element.style.overflow = 'hidden';
  element.setAttribute(FITTED, '');
  const fits = element.offsetHeight > 0 && !overflows(container);
  element.style.overflow = overflow;
  if (fits) return;
  element.removeAttribute(FITTED);
  for (const { box, top } of scrolled) {
    if (box.scrollTop !== top) box.scrollTo({ top, behavior: 'instant' });
  }
}

/**
 * Makes an element give up its own height where that height overflows a parent that has room to give. CSS cannot
 * decide this: a height that serves in a parent with no height also becomes the minimum of every flex item around it.
 * Returns a function that stops watching.
 */
export function fitHeightToParent(element: HTMLElement): () => void {
  const view = getWindow(element);
  if (!view.ResizeObserver) return () => {};
  let frame = 0;
  // A change of size inside the observer's callback would be reported as a loop.
  const observer = new view.ResizeObserver(() => {
    view.cancelAnimationFrame(frame);
    frame = view.requestAnimationFrame(() => fit(element));
  });
  fit(element);
  observer.observe(element);
  return () => {
    observer.disconnect();
    view.cancelAnimationFrame(frame);
  };
}
