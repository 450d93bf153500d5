// 500 columns.
import { scrolling, scrollingDown, sorting } from '../workload/cases.mjs';
import { firstRows } from '../workload/expected.mjs';
import { dice, list, makeRows } from '../workload/rows.mjs';

const EXTRA_COLUMNS = 488;
const COLUMNS_PER_SCREEN = 12;

function rows(size) {
  const int = dice(4);
  const fields = list(EXTRA_COLUMNS, (index) => `c${index}`);
  return makeRows(size).map((row) =>
    Object.fromEntries([...Object.entries(row), ...fields.map((field) => [field, int(1e6)])]),
  );
}

/** Each screen is known by the first rows of a column in its middle. */
const scrollingAcross = {
  needs: ['paint'],
  plan(all) {
    const screens = list(30, (screen) => firstRows(all, `c${screen * COLUMNS_PER_SCREEN + 6}`));
    return scrolling((tab) => tab.call('scrollAcross', COLUMNS_PER_SCREEN, screens));
  },
};

export default {
  heats: [{ rows: 10_000, runs: { grid: 1, ag: 1, infinite: 1 } }],
  rows,
  first: firstRows,
  cases: {
    scroll: scrollingDown,
    scrollAcross: scrollingAcross,
    sortFloat: sorting([{ field: 'price', dir: 1 }]),
  },
};
