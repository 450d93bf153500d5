// The yardstick: twelve plain columns, and the operations that the speed targets name.
import {
  filtering,
  grouping,
  reachingLastRow,
  scrollingDown,
  sorting,
  tickingGrouped,
  tickingSorted,
  timed,
} from '../workload/cases.mjs';
import { firstRows, firstSorted } from '../workload/expected.mjs';
import { makeRows } from '../workload/rows.mjs';

const GROUP = { by: ['country', 'city'], sum: 'qty', avg: 'score' };
const PIVOT = { by: ['country', 'city'], sum: 'age', pivot: 'stack' };

/** The shell's adapter adds this column. */
const sortingCalculated = {
  needs: ['calculate'],
  plan(rows) {
    const expect = firstSorted(rows, (a, b) => b.price * b.rate - a.price * a.rate);
    return timed({ steps: [{ view: { sort: [{ field: 'worth', dir: -1 }] }, expect }] });
  },
};

export default {
  heats: [
    { rows: 1_000_000, runs: { grid: 3, shell: 3, ag: 3, infinite: 3, vtable: 3, perspective: 3 } },
    { rows: 100_000, runs: { grid: 1, ag: 1, infinite: 1 } },
    { rows: 1000, runs: { grid: 2, ag: 2, infinite: 2 } },
  ],
  setup: { calculated: { worth: '[price] * [rate]' } },
  rows: makeRows,
  first: firstRows,
  cases: {
    scroll: scrollingDown,
    lastRow: reachingLastRow,
    sortFloat: sorting([{ field: 'price', dir: 1 }], { jump: true }),
    sortText: sorting([{ field: 'name', dir: 1 }], { jump: true }),
    sortTwo: sorting([
      { field: 'country', dir: 1 },
      { field: 'score', dir: -1 },
    ]),
    sortCalculated: sortingCalculated,
    filter: filtering({ field: 'name', text: 'ka' }),
    group: grouping(GROUP),
    tickGrouped: tickingGrouped(GROUP),
    pivot: grouping(PIVOT),
    tickPivot: tickingGrouped(PIVOT),
    tickSorted: tickingSorted('price'),
  },
};
