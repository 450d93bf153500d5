// The kinds of case that scenarios are made of. A case is `{ needs?, setsUp?, plan(rows) }`. `plan` works out what to expect,
// once, and gives `measure(tab, record)`, which runs for each contender and calls `record(value, aspect?)`. It starts from the
// plain rows, unless it `setsUp` a view of its own.
import { median } from '../harness/figures.mjs';
import { comparator, firstRows, firstSorted, groupRows, middleIds } from './expected.mjs';
import { dice, FIRST_ID, list } from './rows.mjs';

const TICKS = 3;
const TICK_ROWS = 1000;
const SCREENS = 100;
/** A step that takes more milliseconds than this is not repeated. */
const SLOW_STEP = 2000;

/**
 * Times each step, from the call to the right rows painted. The longest freeze and the processor time run on until the page
 * is idle, so work that is put off still counts. With `middle`, the page jumps there as soon as the first rows show.
 */
export function timed({ setup, steps, middle }) {
  return async (tab, record) => {
    if (setup) await tab.call('arrange', setup);
    if (middle && tab.paints) await tab.call('expectMiddle', middle);
    await tab.rest();
    const before = await tab.clocks();
    await tab.call('watchFreezes');
    const times = [];
    for (const step of steps) if (!(times[0] > SLOW_STEP)) times.push(await tab.time(step));
    record(median(times));
    if (!tab.paints) return;
    if (middle) record(times[0] + (await tab.call('jumpToMiddle')), 'and middle');
    await tab.idle();
    record(await tab.call('longestFreeze'), 'freeze');
    record(((await tab.clocks()).cpu - before.cpu) / times.length, 'cpu');
  };
}

const sortStep = (rows, sort, { label, compareText } = {}) => ({
  view: { sort },
  expect: firstSorted(rows, comparator(sort, compareText), label),
});
const groupStep = (rows, group) => ({ view: { group }, expect: groupRows(rows, group) });
const groupNeeds = (group) => [group.pivot ? 'pivot' : 'group'];

/** `label` is the field that tells rows apart on screen. */
export function sorting(sort, { needs, jump, ...options } = {}) {
  const plan = (rows) =>
    timed({ steps: [sortStep(rows, sort, options)], middle: jump && middleIds(rows, comparator(sort)) });
  return { needs, plan };
}

export function filtering(filter, label) {
  const passes = (row) => row[filter.field].toLowerCase().includes(filter.text);
  return {
    needs: ['filter'],
    plan: (rows) => timed({ steps: [{ view: { filter }, expect: firstRows(rows.filter(passes), label) }] }),
  };
}

/** `group` is `{ by, sum, avg }`, or `{ by, sum, pivot }`. */
export const grouping = (group) => ({
  needs: groupNeeds(group),
  plan: (rows) => timed({ steps: [groupStep(rows, group)] }),
});

/** Batches of updates. The data stays changed, so no later case may depend on the field. */
function ticks(rows, change, stepFor) {
  const int = dice(2);
  const now = rows.slice();
  const steps = list(TICKS, (tick) => {
    const picked = new Set();
    while (picked.size < Math.min(TICK_ROWS, rows.length)) picked.add(int(rows.length));
    const update = [...picked].map(
      (index, nth) => (now[index] = { ...now[index], ...change(int, nth, tick) }),
    );
    return { update, expect: stepFor(now).expect };
  });
  return timed({ setup: stepFor(rows), steps });
}

/** One row of each batch moves to the top, so that the change shows. */
export function tickingSorted(field, label) {
  const change = (int, nth, tick) => ({ [field]: nth ? int(1e9) / 1e3 : -1.5 - tick });
  return {
    needs: ['update'],
    setsUp: true,
    plan: (rows) => ticks(rows, change, (now) => sortStep(now, [{ field, dir: 1 }], { label })),
  };
}

export function tickingGrouped(group) {
  const change = (int) => ({ [group.sum]: int(1000) });
  return {
    needs: ['update', ...groupNeeds(group)],
    setsUp: true,
    plan: (rows) => ticks(rows, change, (now) => groupStep(now, group)),
  };
}

/** Records the time for each screen, and the main thread's share of it. */
export function scrolling(run) {
  return async (tab, record) => {
    await tab.rest();
    const before = await tab.clocks();
    const { ms, screens } = await run(tab);
    record(ms / screens);
    record(((await tab.clocks()).busy - before.busy) / screens, 'busy');
  };
}

export const scrollingDown = {
  needs: ['paint'],
  plan: (rows) =>
    scrolling((tab) => tab.call('scrollDown', FIRST_ID, Math.min(SCREENS, Math.floor(rows.length / 20)))),
};

export const reachingLastRow = {
  needs: ['paint'],
  plan: (rows) => async (tab, record) =>
    record((await tab.call('scrollToEnd', firstRows(rows.slice(-1)))) ? 'yes' : 'no'),
};
