import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createPersistence, exportState, importJson, readState } from '../../../state/index.ts';
import { mergeStates } from '../../../state/model/index.ts';
import { apply, edits } from '../edits.ts';
import { blotter, open } from '../support.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const check = (...args) => fc.assert(fc.property(...args), { seed: 2024, numRuns: 100 });

const base = open().state();

test('a side that changed nothing yields to the other', () => {
  check(edits, (list) => {
    const changed = apply(open(), list);
    expect(mergeStates(base, changed, base)).toEqual(changed);
    expect(mergeStates(base, base, changed)).toEqual(changed);
    expect(mergeStates(base, changed, changed)).toEqual(changed);
  });
});

test('any merge is valid, keeps every new view, and revives none that I deleted', () => {
  check(edits, edits, (left, right) => {
    const [mine, theirs] = [apply(open(), left), apply(open(), right)];
    const merged = mergeStates(base, mine, theirs);
    const has = (state, id) => state.view.views.some((view) => view.id === id);
    expect(readState(merged).problems).toEqual([]);
    for (const id of ['a', 'b']) expect(has(merged, id)).toBe(has(mine, id) || has(theirs, id));
    for (const id of ['main', 'pivot']) expect(has(merged, id) && !has(mine, id)).toBe(false);
  });
});

test('changes to different views merge as if made in turn', () => {
  const within = (id) =>
    edits.map((list) =>
      list
        .filter(([name]) => /Column|Group|Rule/.test(name))
        .map(([name, payload]) => [name, { ...payload, viewId: id }]),
    );
  check(within('main'), within('pivot'), (left, right) => {
    expect(mergeStates(base, apply(open(), left), apply(open(), right))).toEqual(
      apply(open(), [...left, ...right]),
    );
  });
});

test('export then import, and undo then redo, both give the state back', () => {
  check(edits, (list) => {
    const shell = open();
    const state = apply(shell, list);
    expect(importJson(exportState(state, base), base, base).state).toEqual(state);
    list.forEach(() => shell.history.undo());
    expect(shell.state()).toEqual(base);
    list.forEach(() => shell.history.redo());
    expect(shell.state()).toEqual(state);
  });
});

test('two tabs that save in any order end up with the same views', () => {
  check(fc.array(fc.tuple(fc.nat(1), edits), { maxLength: 3 }), (turns) => {
    let stored = null;
    const options = {
      adaptableId: 'turns',
      loadState: () => stored,
      persistState: ({ state }) => (stored = JSON.stringify(state)),
    };
    const tabs = [open(), open()].map((shell) => ({
      shell,
      persistence: createPersistence(shell.store, options),
    }));
    tabs.forEach(({ persistence }) => persistence.start());
    for (const [tab, list] of turns) {
      apply(tabs[tab].shell, list);
      tabs[tab].persistence.flush();
    }
    [...tabs, ...tabs].forEach(({ persistence }) => persistence.retry());
    tabs.forEach(({ persistence }) => persistence.stop());
    expect(tabs[0].shell.state().view.views).toEqual(tabs[1].shell.state().view.views);
  });
});

test('junk anywhere in a saved state gives a valid state or a clear refusal', () => {
  const saved = exportState(apply(open(), [['newView', 'a']]), base);
  const pathsIn = (value, path) =>
    typeof value === 'object'
      ? Object.keys(value).flatMap((key) => [[...path, key], ...pathsIn(value[key], [...path, key])])
      : [];
  const junk = fc.oneof(fc.constantFrom(null, [null], {}, 'x', [[]]), fc.jsonValue({ maxDepth: 2 }));
  const property = fc.property(fc.constantFrom(...pathsIn(JSON.parse(saved), [])), junk, (path, value) => {
    const document = JSON.parse(saved);
    path.slice(0, -1).reduce((parent, key) => parent[key], document)[path.at(-1)] = value;
    const shell = open({ ...blotter(), grid: { rowHeight: 30 } });
    const persistence = createPersistence(shell.store, {
      adaptableId: 'junk',
      loadState: () => document,
      persistState: () => {},
    });
    persistence.start();
    shell.newView('later');
    persistence.stop();
    expect(readState(shell.state()).problems).toEqual([]);
    expect([undefined, 'unreadable', 'newer-version']).toContain(persistence.getStatus().message?.code);
  });
  fc.assert(property, { seed: 2024, numRuns: 400 });
});

test('charts merge one by one', () => {
  const chart = (id, more) => ({ id, type: 'bar', x: 'desk', ...more });
  const withCharts = (...charts) => apply(open(), [['updateView', { viewId: 'main', changes: { charts } }]]);
  const merged = mergeStates(
    withCharts(chart('kept'), chart('dropped')),
    withCharts(chart('kept'), chart('mine')),
    withCharts(chart('kept', { type: 'pie' }), chart('dropped'), chart('theirs')),
  );
  const { charts } = merged.view.views.find(({ id }) => id === 'main');
  expect(charts.toSorted((a, b) => a.id.localeCompare(b.id))).toEqual([
    chart('kept', { type: 'pie' }),
    chart('mine'),
    chart('theirs'),
  ]);
});
