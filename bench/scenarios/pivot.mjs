import { grouping, tickingGrouped } from '../workload/cases.mjs';
import { firstRows } from '../workload/expected.mjs';
import { makeRows } from '../workload/rows.mjs';

const PIVOT = { by: ['country', 'city'], sum: 'qty', pivot: 'stack' };

export default {
  heats: [{ rows: 1_000_000, runs: { grid: 1, infinite: 1 } }],
  needs: ['pivot'],
  rows: makeRows,
  first: firstRows,
  cases: { pivot: grouping(PIVOT), tickPivot: tickingGrouped(PIVOT) },
};
