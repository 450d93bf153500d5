// A live blotter through `Adaptable.Provider`. BLOTTER_SECONDS shortens the feed.
import { firstSorted } from '../workload/expected.mjs';
import { makeRows } from '../workload/rows.mjs';

const SECONDS = Number(process.env.BLOTTER_SECONDS ?? 120);
const RATE = 10_000;
const LEGS = 4;
/** Flashes, and an aggregate that awaits its next pass, hold the last few seconds' old rows. The heap is read once they have let go. */
const SETTLE_MS = 5000;

if (!(SECONDS > 0))
  throw new Error(`BLOTTER_SECONDS takes a number above zero, not "${process.env.BLOTTER_SECONDS}".`);

function rows(size) {
  return makeRows(size).map(({ id, name, stack, country, qty, rate, score }) => {
    const open = 20 + score;
    return { id, name, desk: stack, country, quantity: 100 + qty, open, price: open * (0.98 + rate / 25) };
  });
}

/** The top of the first group, where the best change on the day comes first. */
function first(all) {
  const inFirstOf = (some, field) => {
    const [least] = [...new Set(some.map((row) => row[field]))].sort();
    return some.filter((row) => row[field] === least);
  };
  return firstSorted(
    inFirstOf(inFirstOf(all, 'desk'), 'country'),
    (a, b) => b.price / b.open - a.price / a.open,
    'name',
  );
}

/** The feed runs in legs. After each, the screen must show the right rows, and the heap is read. */
const plan = (all) => async (tab, record) => {
  const total = { busy: 0, cpu: 0, ms: 0, updates: 0, alerts: 0, lag: 0 };
  const heaps = [];
  for (let leg = 0; leg < LEGS; leg++) {
    const [before, start] = [await tab.clocks(), Date.now()];
    await tab.call('startFeed', RATE);
    await tab.page.waitForTimeout((SECONDS * 1000) / LEGS);
    const { updates, alerts, lag } = await tab.call('stopFeed');
    const after = await tab.clocks();
    Object.assign(total, {
      busy: total.busy + after.busy - before.busy,
      cpu: total.cpu + after.cpu - before.cpu,
    });
    Object.assign(total, {
      ms: total.ms + Date.now() - start,
      updates: total.updates + updates,
      lag: Math.max(total.lag, lag),
      alerts,
    });
    const prices = await tab.call('prices');
    await tab.call('showing', first(all.map((row, index) => ({ ...row, price: prices[index] }))));
    await tab.page.waitForTimeout(SETTLE_MS);
    heaps.push(await tab.heap());
  }
  record((total.updates / total.ms) * 1000, 'updates a second');
  record(total.lag, 'worst lag');
  record((total.busy / total.ms) * 100, 'busy %');
  record((total.cpu / total.ms) * 100, '% cpu');
  record(total.alerts, 'alerts');
  heaps.forEach((heap, leg) => record(heap, `leg ${leg + 1} heap`));
};

function targets(figure) {
  const read = (measure) => figure(`feed ${measure}`, 'shell');
  const check = (target, wanted, value, isMet) =>
    Number.isFinite(value)
      ? [{ target: `blotter: ${target}`, wanted, found: value.toFixed(1), met: isMet(value) }]
      : [];
  // By the end of the first leg, most rows have been replaced by their updated copies.
  const growth = (read(`leg ${LEGS} heap`) / read('leg 1 heap') - 1) * 100;
  return [
    ...check(
      'updates a second',
      `${RATE * 0.98} or more`,
      read('updates a second'),
      (rate) => rate >= RATE * 0.98,
    ),
    ...check('worst lag, ms', '250 or less', read('worst lag'), (ms) => ms <= 250),
    ...check('main thread busy, %', 'under 50', read('busy %'), (share) => share < 50),
    ...check('heap growth after the first leg, %', '10 or less', growth, (share) => share <= 10),
  ];
}

export default {
  heats: [{ rows: 100_000, runs: { shell: 1 } }],
  needs: ['calculate'],
  adapters: { shell: 'blotter.jsx' },
  rows,
  first,
  cases: { feed: { setsUp: true, plan } },
  targets,
};
