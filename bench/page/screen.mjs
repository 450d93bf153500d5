// What is on screen, and when it is painted. It knows no contender's markup: it reads text and positions.
import * as adapter from 'adapter';

export const root = document.getElementById('root');

/** Numbers are compared to three decimals, however a grid writes them. */
const keyOf = (value) => (Number.isNaN(Number(value)) ? value : Number(value).toFixed(3));

/** Resolves after all animation-frame callbacks and layout. */
const beforePaint = () =>
  new Promise((done) => new ResizeObserver((_, observer) => done(observer.disconnect())).observe(root));

/** After `beforePaint`, resolves once that frame is painted. */
function nextTask() {
  return new Promise((done) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = done;
    port2.postMessage(0);
  });
}

/** The vertical position of each wanted text on screen. */
function visible(wanted) {
  if (adapter.cells)
    return new Map(
      adapter
        .cells()
        .map((value, index) => [keyOf(value), index])
        .reverse(),
    );
  if (adapter.drawnTexts) {
    const drawn = [...adapter.drawnTexts()].map(([text, y]) => [keyOf(text), y]);
    return new Map(drawn.filter(([text, y]) => wanted(text) && y > 0 && y < innerHeight));
  }
  const found = new Map();
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const text = keyOf(walker.currentNode.data.trim());
    const parent = walker.currentNode.parentElement;
    if (!wanted(text) || !parent.checkVisibility({ visibilityProperty: true, opacityProperty: true }))
      continue;
    const box = parent.getBoundingClientRect();
    const y = box.top + box.height / 2;
    if (box.width && y > 0 && y < innerHeight && !(found.get(text) < y)) found.set(text, y);
  }
  return found;
}

/** The wanted numbers on screen, from top to bottom. */
export function visibleNumbers(wanted) {
  return [...visible((text) => wanted(Number(text)))]
    .sort((a, b) => a[1] - b[1])
    .map(([text]) => Number(text));
}

/** Whether the `ordered` values show from top to bottom, or all values of `atLeast` so many `of` the lists. */
export function shows({ ordered, of, atLeast }) {
  const keys = (ordered ?? of.flat()).map(keyOf);
  const wanted = new Set(keys);
  const seen = visible((text) => wanted.has(text));
  if (of) return of.filter((values) => values.every((value) => seen.has(keyOf(value)))).length >= atLeast;
  return keys.every((key, index) => seen.has(key) && (!index || seen.get(key) >= seen.get(keys[index - 1])));
}

/** Resolves once a frame that passes the test is painted, or with false after `limit` milliseconds. */
export async function painted(test, limit = Infinity) {
  for (const end = performance.now() + limit; performance.now() < end;) {
    await beforePaint();
    const passed = test();
    await nextTask();
    if (passed) return true;
  }
  return false;
}
