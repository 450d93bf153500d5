// What a user does after the raced operations, through the shell. Each is measured in plain passes over the rows.
import { timed } from '../workload/cases.mjs';
import { comparator, firstRows, firstSorted } from '../workload/expected.mjs';
import { dice, list, makeRows } from '../workload/rows.mjs';

/** The most passes that each gesture may take. */
const LIMITS = {
  quickSearch: 5,
  listValues: 15,
  groupOpen: 6,
  manyGroups: 6,
  sortDates: 3,
  gridFilter: 1.5,
  oneMoreLetter: 1,
  addAggregate: 3,
  tickAggregate: 3,
  oneNewRow: 2,
  allNewRows: 6,
};
const LONGEST_FREEZE = 1;
const SEARCH = 'kama';
const SHARE = { id: 'share', dataType: 'number', expression: '[qty] / SUM([qty], GROUP_BY([country]))' };
/** A share of 20,000 rows is too small to tell from another in three decimals, so the screen shows it in millionths. */
const MILLIONTHS = { ...SHARE, expression: `ROUND(1000000 * ${SHARE.expression}, 3)` };

const gesture = (plan) => ({ plan: (rows) => timed(plan(rows)) });
const oneStep = (view, expectOf) => gesture((rows) => ({ steps: [{ view, expect: expectOf(rows) }] }));
const holds = (text, wanted) => text.toLowerCase().includes(wanted);
const byField = (...fields) => comparator(fields.map((field) => ({ field, dir: 1 })));

function nameFilter(rows, text) {
  const columnFilters = [{ columnId: 'name', predicates: [{ predicateId: 'Contains', inputs: [text] }] }];
  return {
    view: { changes: { columnFilters } },
    expect: firstRows(rows.filter((row) => holds(row.name, text))),
  };
}

function grouped(groupBy, groupsCollapsed) {
  const columns = [{ id: 'group', groupBy }, { id: 'name' }, { id: 'qty', aggregation: 'sum' }];
  return { changes: { columns, groupsCollapsed } };
}

function totalsBy(rows, field) {
  const totals = new Map();
  for (const row of rows) totals.set(row[field], (totals.get(row[field]) ?? 0) + row.qty);
  return totals;
}

function closedGroups(field) {
  return oneStep(grouped([field], true), (rows) => {
    const first = [...totalsBy(rows, field)].sort(([a], [b]) => (a < b ? -1 : 1)).slice(0, 8);
    return { of: first.map(([, total]) => [total]), atLeast: first.length };
  });
}

function firstShares(rows) {
  const totals = totalsBy(rows, 'country');
  return { ordered: rows.slice(0, 8).map((row) => (1e6 * row.qty) / totals.get(row.country)) };
}

/** The column is removed afterwards, so that it costs the later cases nothing. */
function underAggregate(plan) {
  return {
    plan(rows) {
      const measure = timed(plan(rows));
      return async (tab, record) => {
        await measure(tab, record);
        await tab.call('removeColumn', SHARE.id);
      };
    },
  };
}

function tickAggregate(rows) {
  const int = dice(4);
  const now = rows.slice();
  const indexes = new Set(list(1000, () => 100 + int(rows.length - 100)));
  for (const index of indexes) now[index] = { ...now[index], qty: 50_000 + int(1000) };
  return {
    setup: { view: { addColumn: MILLIONTHS }, expect: firstShares(rows) },
    steps: [{ update: [...indexes].map((index) => now[index]), expect: firstShares(now) }],
  };
}

/** These change the first row for good, so they come last. */
function newArray(name, isAllNew) {
  return {
    setsUp: true,
    plan(rows) {
      const expect = firstRows([{ name }, ...rows.slice(1)]);
      const measure = timed({ steps: [{ view: { showNextRows: true }, expect }] });
      return async (tab, record) => {
        await tab.call('prepareRows', name, isAllNew);
        await measure(tab, record);
      };
    },
  };
}

function listValues(rows) {
  const names = rows.map((row) => row.name).sort(new Intl.Collator('en-US').compare);
  const expect = { ordered: [...new Set(names.slice(0, 20))].slice(0, 5) };
  const measure = timed({ steps: [{ view: { listValuesOf: 'name' }, expect }] });
  return async (tab, record) => {
    await measure(tab, record);
    await tab.page.keyboard.press('Escape');
  };
}

function chart(rows) {
  const expected = [...totalsBy(rows, 'country').values()].sort().join();
  const totals = { id: 'totals', type: 'bar', x: 'country', y: [{ columnId: 'qty', aggregation: 'sum' }] };
  return async (tab, record) => {
    await tab.call('showChart', totals);
    await tab.page.locator('canvas').first().waitFor();
    await tab.rest();
    const { ms, values } = await tab.call('timeChart', totals);
    record(values.sort().join() === expected ? ms : 'error');
  };
}

function check(target, wanted, found) {
  if (!Number.isFinite(found)) return [];
  return { target, wanted: `${wanted} passes or fewer`, found: found.toFixed(1), met: found <= wanted };
}

export default {
  heats: [{ rows: 1_000_000, runs: { shell: 3 } }],
  needs: ['calculate'],
  adapters: { shell: 'gestures.jsx' },
  setup: { dates: ['date'] },
  rows: makeRows,
  first: firstRows,
  cases: {
    pass: { plan: () => async (tab, record) => record(await tab.call('timePass')) },
    quickSearch: oneStep({ search: SEARCH }, (rows) =>
      firstRows(
        rows.filter((row) => holds(`${row.name}|${row.country}|${row.city}`, SEARCH)),
        'id',
      ),
    ),
    listValues: { plan: listValues },
    groupOpen: oneStep(grouped(['country', 'city'], false), (rows) =>
      firstSorted(rows, byField('country', 'city')),
    ),
    manyGroups: closedGroups('salary'),
    groupAsChart: closedGroups('country'),
    chart: { plan: chart },
    sortDates: oneStep({ changes: { columnSorting: [{ columnId: 'date', dir: 'asc' }] } }, (rows) =>
      firstSorted(rows, byField('date')),
    ),
    gridFilter: oneStep(
      { changes: { gridFilter: { expression: '[price] * [rate] > 250000 AND CONTAINS([name], "ka")' } } },
      (rows) => firstRows(rows.filter((row) => row.price * row.rate > 250_000 && holds(row.name, 'ka'))),
    ),
    oneMoreLetter: gesture((rows) => ({ setup: nameFilter(rows, 'ka'), steps: [nameFilter(rows, 'kam')] })),
    addAggregate: underAggregate((rows) => ({
      steps: [{ view: { addColumn: MILLIONTHS }, expect: firstShares(rows) }],
    })),
    tickAggregate: underAggregate(tickAggregate),
    oneNewRow: newArray('One Changed', false),
    allNewRows: newArray('All Changed', true),
  },
  targets(figure) {
    const inPasses = (measure) => figure(measure, 'shell') / figure('pass', 'shell');
    return Object.entries(LIMITS).flatMap(([name, limit]) =>
      [
        check(name, limit, inPasses(name)),
        check(`${name}: longest freeze`, LONGEST_FREEZE, inPasses(`${name} freeze`)),
      ].flat(),
    );
  },
};
