import * as adapter from 'adapter';
import { COLUMN_WIDTH } from './layout.mjs';
import { painted, root, shows, visibleNumbers } from './screen.mjs';

const RUN = 12;
const PATIENCE = 2000;
const SCROLL_TIME = 4000;
let middleRanks;

function scroller(overflow, extent) {
  if (adapter.scroller) return adapter.scroller;
  const scrolls = (element) => /auto|scroll/.test(getComputedStyle(element)[overflow]);
  return [...root.querySelectorAll('*')]
    .filter(scrolls)
    .sort((a, b) => b[extent] - a[extent] || b.clientWidth - a.clientWidth)[0];
}
const vertical = () => scroller('overflowY', 'scrollHeight');
const horizontal = () => scroller('overflowX', 'scrollWidth');

/** Whether a list starts with a screenful of consecutive numbers. */
const startsWithRun = (numbers) =>
  numbers.length >= RUN && numbers.slice(0, RUN).every((number, index) => number === numbers[0] + index);

/** Times up to `limit` screens, fewer if the contender is slow. */
async function timeScreens(limit, scroll) {
  const start = performance.now();
  let screens = 0;
  while (screens < limit && performance.now() - start < SCROLL_TIME) await scroll(screens++);
  return { ms: performance.now() - start, screens };
}

/** A screen is done when a run of ids, all beyond those of the screen before, is painted. */
export function scrollDown(firstId, limit) {
  const box = vertical();
  let last = firstId + RUN - 1;
  return timeScreens(limit, async () => {
    let ids;
    box.scrollTop += innerHeight;
    await painted(() => startsWithRun((ids = visibleNumbers((number) => number > last))));
    last = ids[RUN - 1];
  });
}

export function scrollAcross(columns, expected) {
  const box = horizontal();
  return timeScreens(expected.length, (screen) => {
    box.scrollLeft += columns * COLUMN_WIDTH;
    return painted(() => shows(expected[screen]));
  });
}

export function scrollToEnd(expect) {
  const box = vertical();
  return painted(() => {
    box.scrollTop = box.scrollHeight;
    return shows(expect);
  }, PATIENCE);
}

export async function scrollHome() {
  const [down, across] = [vertical(), horizontal()];
  if (!down.scrollTop && !across.scrollLeft) return;
  down.scrollTop = across.scrollLeft = 0;
  await painted(() => true);
}

/** Takes the ids, in order, among which `jumpToMiddle` must land. */
export function expectMiddle(ids) {
  middleRanks = new Map(ids.map((id, rank) => [id, rank]));
}

export async function jumpToMiddle() {
  const box = vertical();
  const start = performance.now();
  box.scrollTop = (box.scrollHeight - box.clientHeight) / 2;
  await painted(() =>
    startsWithRun(visibleNumbers((id) => middleRanks.has(id)).map((id) => middleRanks.get(id))),
  );
  middleRanks = undefined;
  return performance.now() - start;
}
