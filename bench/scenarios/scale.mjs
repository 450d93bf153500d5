// Ten million rows against one million: nothing may grow much faster than the rows.
import {
  filtering,
  grouping,
  scrollingDown,
  sorting,
  tickingGrouped,
  tickingSorted,
} from '../workload/cases.mjs';
import { firstRows } from '../workload/expected.mjs';
import { makeRows } from '../workload/rows.mjs';

const GROUP = { by: ['country', 'city'], sum: 'qty', avg: 'score' };

export default {
  heats: [
    { rows: 1_000_000, runs: { shell: 1 } },
    { rows: 10_000_000, runs: { shell: 1 } },
  ],
  rows: makeRows,
  first: firstRows,
  cases: {
    scroll: scrollingDown,
    sortFloat: sorting([{ field: 'price', dir: 1 }]),
    sortText: sorting([{ field: 'name', dir: 1 }]),
    filter: filtering({ field: 'name', text: 'ka' }),
    group: grouping(GROUP),
    tickGrouped: tickingGrouped(GROUP),
    tickSorted: tickingSorted('price'),
  },
};
