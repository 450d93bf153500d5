// The checks use node:assert, because a run makes so many that `expect` would take most of its time.
import { deepStrictEqual, ok, strictEqual } from 'node:assert';
import fc from 'fast-check';
import { describe, test } from 'vitest';
import { pace } from '../../../src/base/index.ts';
import { setPace } from '../support.ts';
import { scenario } from './arbitraries.ts';
import { figure } from './judge.ts';
import { Session } from './session.ts';

const RUNS = Number(process.env.ENGINE_RUNS ?? 40);
const SEED = Number(process.env.ENGINE_SEED ?? 1);
/** It grows with the number of runs, so that a long search is not cut short. */
const TIMEOUT_MS = RUNS * 1500;
const MAX_CHECKED_CELLS = 4;

function pivotPaths(keys, path = []) {
  return [path, ...keys.flatMap(({ key, children }) => pivotPaths(children, [...path, key]))];
}

function checkTotals(totals, leaves, { query }, expected) {
  const place = { leaves, all: expected.passing, ...expected.places?.get(leaves) };
  for (const keys of pivotPaths(expected.pivotKeys).slice(0, MAX_CHECKED_CELLS)) {
    for (const id of Object.keys(query.aggregates)) {
      const result = totals.resultOf(id, keys);
      deepStrictEqual(typeof result === 'bigint' ? String(result) : result, figure(query, id, place, keys));
    }
  }
}

function checkRow(row, index, session, expected) {
  const fields = expected.shown[index];
  strictEqual(row.indexInAll, index);
  for (const [name, value] of Object.entries(fields)) deepStrictEqual(row[name], value);
  if (row.isGroupRow) checkTotals(row, fields.groupData, session, expected);
}

/** Lets the source work. The previous rows are read meanwhile, as a render would. */
async function letSlicesRun({ source, window }, count) {
  for (let slice = 1; slice <= count; slice++) {
    await new Promise(setImmediate);
    if (slice % 7 !== 0) continue;
    for (const index of [window.start, window.start + 1]) Object.values(source.peek(index) ?? {});
  }
}

/** A source that is not busy has every row of the window, and no row that it gives without waiting is wrong. */
function checkWithoutWaiting(session, expected) {
  const { source, window } = session;
  strictEqual(source.count, expected.shown.length);
  for (let index = 0; index < source.count; index++) {
    const isInWindow = index >= window.start && index < window.end;
    if (!isInWindow && index % 7 !== 0) continue;
    const row = source.peek(index);
    ok(row || !isInWindow, `The window has no row at ${index}.`);
    if (row) checkRow(row, index, session, expected);
  }
}

/** A direct read finishes the work that it needs. */
function checkDirectRead(session, expected, index) {
  const { source } = session;
  const { data, nodePath, groupKeys } = expected.shown[index];
  if (data) {
    const ref = nodePath ? { path: nodePath } : { id: data.id };
    if (!source.busy) strictEqual(source.peekIndexOf(ref) ?? index, index);
    strictEqual(source.indexOf(ref), index);
    deepStrictEqual(source.dataOf(ref), data);
  } else {
    strictEqual(source.groupAt(groupKeys).indexInAll, index);
  }
  checkRow(source.rowAt(index), index, session, expected);
}

function checkEverything(session, expected) {
  const { source } = session;
  source.finish();
  strictEqual(source.busy, false);
  strictEqual(source.count, expected.shown.length);
  deepStrictEqual(source.leafCounts, { total: expected.totalCount, filtered: expected.passing.length });
  deepStrictEqual(source.pivotKeys, expected.pivotKeys);
  deepStrictEqual(source.allData(), session.rows);
  deepStrictEqual(source.filteredData(), expected.leaves);
  checkTotals(source.totals, expected.passing, session, expected);
  expected.shown.forEach((_, index) =>
    checkRow(source.peek(index) ?? source.rowAt(index), index, session, expected),
  );
  // The generated rows have "n/a" in a number column and in a date column, and no other fault.
  const otherProblems = source.problems.filter((problem) => !problem.endsWith(': "n/a".'));
  deepStrictEqual(otherProblems, []);
}

async function play(plan, isTree) {
  const session = new Session(plan, isTree);
  const { source } = session;
  // In large data, a change that was made in place may show only when the background work is done.
  let mayLag = false;
  source.start();
  try {
    for (const { action, reads } of plan.steps) {
      session[action.type](action);
      if (action.type === 'changeInPlace' && pace.smallData < 0) mayLag = true;
      if (!reads) continue;
      const expected = session.expected();
      source.refresh();
      await letSlicesRun(session, source.busy || pace.slice === 0 ? reads.slices : 1);
      if (!mayLag && !source.busy) checkWithoutWaiting(session, expected);
      if (!mayLag && reads.rowPick !== undefined && expected.shown.length > 0) {
        checkDirectRead(session, expected, reads.rowPick % expected.shown.length);
      }
      if (reads.readsEverything || (mayLag && reads.rowPick !== undefined)) {
        checkEverything(session, expected);
        mayLag = false;
      }
    }
    checkEverything(session, session.expected());
  } finally {
    source.stop();
  }
}

describe.each([
  ['at once', {}],
  ['in slices', { chunk: 5, slice: 0, smallData: -1 }],
])('working %s', (_, chosenPace) => {
  test.each([
    ['flat, grouped and pivoted rows', false],
    ['trees', true],
  ])(
    '%s equal a naive computation through random changes',
    async (_, isTree) => {
      setPace(chosenPace);
      const property = fc.asyncProperty(scenario(isTree), (plan) => play(plan, isTree));
      await fc.assert(property, { seed: SEED, numRuns: RUNS });
    },
    TIMEOUT_MS,
  );
});
