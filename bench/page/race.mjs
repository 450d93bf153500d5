// What the harness calls in the browser. An adapter exports `mount({ root, rows, columns, ...setup })`,
// `view({ sort, filter, group })` and `update(rows)`. An engine also exports `cells()`, and is timed without a frame.
// One that draws on a canvas exports `drawnTexts()` and a `scroller`.
// Its `calls`, if any, are more functions for a scenario to call.
import * as adapter from 'adapter';
import { painted, root, shows } from './screen.mjs';
import * as scrolling from './scrolling.mjs';

const { cells, init, outsideHeap = () => 0 } = adapter;
const paints = !cells;
let rows = [];
let input;
let watch;

/** Ten million rows are more than one JSON text can hold, so they come in parts. */
async function loadRows(url) {
  rows = rows.concat(await (await fetch(url)).json());
}

/** Gives whether the contender paints. */
async function load(setup) {
  await init?.();
  const fields = Object.keys(rows[0]).filter((field) => field !== 'children');
  const columns = fields.map((field) => ({
    field,
    type: typeof rows[0][field],
    isDate: setup.dates?.includes(field),
  }));
  input = { root, rows, columns, ...setup };
  return paints;
}

/** Gives the milliseconds from the call to the expected rows painted. */
async function time({ mount, view, update, expect }) {
  if (shows(expect)) throw new Error('The expected rows showed before the operation.');
  const start = performance.now();
  await (mount ? adapter.mount(input) : view ? adapter.view(view) : adapter.update(update));
  if (paints) await painted(() => shows(expect));
  const ms = performance.now() - start;
  if (!shows(expect)) throw new Error('The rows are wrong.');
  return ms;
}

/** Brings about a view, at the top, unless it shows already. */
async function arrange({ view, expect }) {
  if (paints) await scrolling.scrollHome();
  if (shows(expect)) return;
  await adapter.view(view);
  if (paints) await painted(() => shows(expect));
}

/** The longest gap between timer ticks is the longest time that the page could not answer input. */
function watchFreezes() {
  let last = performance.now();
  const tick = () => {
    const now = performance.now();
    watch.longest = Math.max(watch.longest, now - last);
    last = now;
  };
  watch = { longest: 0, timer: setInterval(tick, 4) };
}

function longestFreeze() {
  clearInterval(watch.timer);
  return watch.longest;
}

const collectGarbage = () => window.gc();

window.race = {
  ...scrolling,
  ...adapter.calls,
  loadRows,
  load,
  time,
  arrange,
  watchFreezes,
  longestFreeze,
  outsideHeap,
  collectGarbage,
};
