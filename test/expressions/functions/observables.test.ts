import { expect, it } from 'vitest';
import { compiled, typed } from '../fixtures.ts';

/** Rows 1 and 2 start with p = 100. Times are seconds, and each step gives the keys that fired. */
function watching(source, more = {}) {
  const rows = new Map([1, 2].map((id) => [id, { id, p: 100, desk: id === 1 ? 'A' : 'B' }]));
  const environment = {
    columns: typed({ p: 'number', desk: 'text' }),
    rows: () => [...rows.values()],
    primaryKey: ({ id }) => id,
    now: () => 0,
    ...more,
  };
  const watcher = compiled(source, environment, { allow: ['observable'], expect: 'boolean' }).watch();
  const keys = (firings) => firings.map(({ primaryKey }) => primaryKey);
  const change = (type) => (seconds, id, patch?) => {
    const originalData = rows.get(id);
    rows.set(id, { id, ...originalData, ...patch });
    return keys(
      watcher.feed(
        [{ type, primaryKey: id, data: type === 'delete' ? null : rows.get(id), originalData }],
        seconds * 1000,
      ),
    );
  };
  return {
    watcher,
    update: change('update'),
    insert: change('insert'),
    remove: change('delete'),
    tick: (seconds) => keys(watcher.tick(seconds * 1000)),
  };
}

it('counts real changes of each row within the timeframe, then starts again', () => {
  const { update } = watching("ROW_CHANGE(COUNT([p], 2), TIMEFRAME('1m'))");
  expect(update(0, 1, { p: 80 })).toEqual([]);
  expect(update(1, 2, { p: 80 })).toEqual([]);
  expect(update(2, 1, { desk: 'C' })).toEqual([]);
  expect(update(59, 1, { p: 81 })).toEqual([1]);
  expect(update(60, 1, { p: 82 })).toEqual([]);
  expect(update(62, 2, { p: 81 })).toEqual([]);
  expect(update(63, 2, { p: 82 })).toEqual([2]);
});

it('counts all rows together, within WHERE', () => {
  const { update, insert } = watching("GRID_CHANGE(COUNT([p], 2), TIMEFRAME('1m')) WHERE [desk] = 'A'");
  expect(insert(0, 3, { desk: 'A' })).toEqual([]);
  expect(update(1, 1, { p: 1 })).toEqual([]);
  expect(update(2, 2, { p: 1 })).toEqual([]);
  expect(update(3, 3, { p: 1 })).toEqual([3]);
});

it("forgets a removed row's changes", () => {
  const { update, remove, insert } = watching("ROW_CHANGE(COUNT([p], 2), TIMEFRAME('1m'))");
  expect(update(0, 1, { p: 1 })).toEqual([]);
  expect(remove(1, 1)).toEqual([]);
  expect(insert(2, 1)).toEqual([]);
  expect(update(3, 1, { p: 2 })).toEqual([]);
});

it('fires on a new high or low of the timeframe', () => {
  const high = watching("ROW_CHANGE(MAX([p]), TIMEFRAME('1m'))");
  expect(
    [
      [0, 110],
      [1, 90],
      [2, 105],
      [3, 110],
      [4, 95],
      [70, 96],
      [71, null],
    ].map(([at, p]) => high.update(at, 1, { p }).length),
  ).toEqual([1, 0, 0, 0, 0, 1, 0]);
  const low = watching("GRID_CHANGE(MIN([p]), TIMEFRAME('1m'))");
  expect(low.update(0, 1, { p: 80 })).toEqual([1]);
  expect(low.update(1, 2, { p: 90 })).toEqual([]);
  expect(low.update(2, 2, { p: 79 })).toEqual([2]);
});

it('fires once for each silent row', () => {
  const { update, tick, insert, remove } = watching("ROW_CHANGE(NONE([p]), TIMEFRAME('30s'))");
  update(10, 1, { p: 1 });
  update(11, 2, { desk: 'C' });
  insert(12, 3);
  insert(12, 4);
  remove(13, 4);
  expect(tick(29)).toEqual([]);
  expect(tick(30)).toEqual([2]);
  expect(tick(42)).toEqual([1, 3]);
  expect(tick(100)).toEqual([]);
  update(101, 2, { p: 1 });
  expect(tick(131)).toEqual([2]);
});

it('times silence only while a row passes WHERE', () => {
  const { update, tick } = watching("ROW_CHANGE(NONE([p]), TIMEFRAME('30s')) WHERE [desk] = 'A'");
  update(10, 1, { desk: 'B' });
  update(10, 2, { desk: 'A' });
  expect(tick(30)).toEqual([]);
  expect(tick(40)).toEqual([2]);
});

it('fires once when the grid falls silent', () => {
  const { update, tick } = watching("GRID_CHANGE(NONE([p]), TIMEFRAME('30s'))");
  update(10, 1, { p: 1 });
  expect([tick(30), tick(40), tick(90)].map(({ length }) => length)).toEqual([0, 1, 0]);
});

it('counts added and removed rows', () => {
  const added = watching("ROW_ADDED(2, TIMEFRAME('10s'))");
  expect(added.insert(0, 3)).toEqual([]);
  expect(added.insert(11, 4)).toEqual([]);
  expect(added.remove(12, 3)).toEqual([]);
  expect(added.insert(13, 5)).toEqual([5]);
  const removed = watching("QUERY('Gone') WHERE [desk] = 'B'", { queries: { Gone: 'ROW_REMOVED()' } });
  expect(removed.remove(0, 1)).toEqual([]);
  expect(removed.remove(1, 2)).toEqual([2]);
});

it('skips a change on which a host callback throws, and says why', () => {
  const { watcher, insert } = watching('ROW_ADDED() WHERE F([p])', {
    functions: { F: { run: (p) => p.toFixed() } },
  });
  expect(insert(0, 3)).toEqual([]);
  expect(insert(1, 4, { p: 1 })).toEqual([4]);
  expect(watcher.error).toContain('The function F failed');
});
