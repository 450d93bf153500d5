import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { MAX_CACHED_ROWS } from '../../../src/engine/lazy/eviction.ts';
import { createLazySource } from '../../../src/engine/lazy/index.ts';
import { level, query, range } from '../support.ts';

const idle = () => new Promise((resolve) => setImmediate(resolve));
const open = (...exceptPaths) => ({ expandedByDefault: false, exceptPaths });
const flat =
  (totalCount) =>
  ({ start, size }) => ({
    totalCount,
    data: range(start, Math.min(start + size, totalCount)).map((id) => ({ id })),
  });

/** Three groups of 25 rows. */
const grouped =
  (extra) =>
  ({ groupKeys: [key], start, size }) =>
    key === undefined
      ? {
          totalCount: 3,
          data: ['a', 'b', 'c'].map((desk) => ({ keys: [desk], data: { desk }, aggregations: { total: 7 } })),
        }
      : {
          ...extra,
          totalCount: 25,
          data: range(start, Math.min(start + size, 25)).map((n) => ({ id: key + n })),
        };

async function setUp(reply, { shape, window = [0, 10], ...options } = {}) {
  const requests = [];
  const server = { reply };
  const load = (request) => {
    requests.push(request);
    return server.reply(request);
  };
  const source = createLazySource({ primaryKey: 'id', batchSize: 10, onChange() {}, load, ...options });
  source.setQuery(query(shape));
  source.setWindow(...window);
  source.start();
  await idle();
  const show = (start, end) => {
    source.setWindow(start, end);
    return idle();
  };
  const ids = (start, end) =>
    range(start, end)
      .map((index) => source.peek(index))
      .map((row) => (row.selfLoaded ? (row.value ?? row.id) : '…'));
  return {
    source,
    server,
    requests,
    show,
    ids,
    asked: () => requests.map(({ groupKeys, start }) => [...groupKeys, start].join()),
  };
}

describe('flat rows', () => {
  test('asks once, in a microtask, and only while started', async () => {
    const load = vi.fn(flat(100));
    const source = createLazySource({ primaryKey: 'id', batchSize: 10, onChange() {}, load });
    source.setWindow(0, 5);
    await idle();
    source.start();
    source.stop();
    source.start();
    source.reload();
    expect(load).toHaveBeenCalledTimes(0);
    expect(source.busy).toBe(true);
    expect(source.count).toBe(0);
    await idle();
    expect(load).toHaveBeenCalledTimes(1);
    expect(source.busy).toBe(false);
    expect(source.count).toBe(100);
  });

  test('reaches the last of 100M rows with the blocks of the window alone', async () => {
    const { source, show, ids, asked } = await setUp(flat(1e8));
    expect(source.peek(5e7)).toMatchObject({ selfLoaded: false, data: null, indexInAll: 5e7 });
    const first = source.peek(0);
    await show(1e8 - 12, 1e8);
    expect(asked()).toEqual(['0', '99999980', '99999990']);
    expect(ids(1e8 - 2, 1e8)).toEqual([1e8 - 2, 1e8 - 1]);
    expect(source.indexOf({ id: 1e8 - 1 })).toBe(1e8 - 1);
    expect(source.peek(0)).toBe(first);
  });

  test('bounds its cache', async () => {
    const { source, show, ids } = await setUp(flat(1e6), { batchSize: 1000 });
    source.apply([{ type: 'update', at: { id: 1 }, patch: { note: 'kept' } }]);
    for (let block = 1; block < 40; block++) await show(block * 1000, block * 1000 + 10);
    expect(source.allData()).toHaveLength(MAX_CACHED_ROWS + 1000);
    expect(ids(1000, 1001)).toEqual(['…']);
    expect(ids(39_000, 39_001)).toEqual([39_000]);
    expect(source.dataOf({ id: 1 }).note).toBe('kept');
  });

  test('aborts and drops the replies to an older query or window', async () => {
    const { source, server, requests, show, ids } = await setUp(flat(100));
    const late = [];
    server.reply = () => new Promise((resolve) => late.push(resolve));
    await show(20, 30);
    await show(50, 60);
    source.reload();
    server.reply = flat(70);
    expect(source.count).toBe(100);
    expect(ids(0, 1)).toEqual(['…']);
    for (const resolve of late) resolve({ totalCount: 1, data: [{ id: 'late' }] });
    await idle();
    expect(requests.map(({ signal }) => signal.aborted)).toEqual([false, true, true, false]);
    expect(source.count).toBe(70);
    expect(ids(50, 51)).toEqual([50]);
  });

  test('follows a shrinking count', async () => {
    const { source, server, show, ids } = await setUp(flat(100));
    server.reply = flat(15);
    await show(90, 100);
    expect(source.count).toBe(15);
    expect(ids(14, 15)).toEqual([14]);
    expect(source.peek(15)).toBeUndefined();
    expect(source.busy).toBe(false);
  });

  test('reports failures where the rows would be, and retries', async () => {
    const { source, server, show, ids, requests } = await setUp(() => Promise.reject(new Error('Down')));
    expect(source.error).toBe('Down');
    expect(source.count).toBe(0);
    expect(source.busy).toBe(false);
    expect(requests).toHaveLength(1);
    server.reply = flat(100);
    source.retry();
    await idle();
    server.reply = () => {
      throw new Error('Busy');
    };
    await show(20, 30);
    expect(source.error).toBeUndefined();
    expect(source.peek(25).error).toBe('Busy');
    expect(source.peek(35).error).toBeUndefined();
    server.reply = flat(100);
    source.retry();
    await idle();
    expect(ids(25, 26)).toEqual([25]);
  });

  test.each([
    [undefined, /expected \{ data: \[...\], totalCount \}, but found nothing/],
    ['<html>', /found "<html>"/],
    [{ data: [], totalCount: -1 }, /totalCount to be a whole number/],
    [{ data: [null], totalCount: 1 }, /each row to be an object/],
  ])('says what was expected in place of %j', async (reply, message) => {
    expect((await setUp(() => reply)).source.error).toMatch(message);
  });

  test('asks for the rest of a short batch, but not for ever', async () => {
    const { source, ids, asked } = await setUp((request) => ({
      ...flat(8)({ ...request, size: 4 }),
      totalCount: 10,
    }));
    expect(asked()).toEqual(['0', '4', '8']);
    expect(ids(7, 9)).toEqual([7, '…']);
    expect(source.peek(8).error).toMatch(/expected 10 rows.*end after 8/);
  });

  test('takes bare arrays, in batches or whole', async () => {
    const { source, show } = await setUp((request) => flat(15)(request).data);
    expect(source.count).toBe(11);
    await show(1, 11);
    expect(source.count).toBe(15);
    const whole = await setUp(() => [{ id: 7 }, { id: 7 }], { batchSize: undefined });
    expect(whole.source.count).toBe(2);
    expect(whole.requests[0].size).toBeUndefined();
    expect(whole.source.problems).toEqual([expect.stringContaining('key 7')]);
  });

  test('updates loaded rows, and refuses the rest', async () => {
    const onRowChanges = vi.fn();
    const { source } = await setUp(flat(100), { onRowChanges });
    const before = source.dataAt(1);
    const refusals = source.apply([
      { type: 'update', at: { id: 1 }, patch: { qty: 5 } },
      { type: 'update', at: { id: 50 }, patch: { qty: 5 } },
      { type: 'update', at: { id: 2 }, patch: { id: 3 } },
      { type: 'remove', at: { id: 1 } },
    ]);
    expect(refusals.map(({ reason }) => reason)).toEqual(
      [/50 is not loaded/, /primary key/, /on the server/].map((text) => expect.stringMatching(text)),
    );
    expect(source.peek(1).data).toEqual({ id: 1, qty: 5 });
    expect(before).toEqual({ id: 1 });
    expect(onRowChanges).toHaveBeenCalledExactlyOnceWith([
      { type: 'update', primaryKey: 1, data: { id: 1, qty: 5 }, originalData: before },
    ]);
  });
});

describe('groups', () => {
  const shape = { groupBy: [level('desk')], aggregates: { total: { field: 'qty', reducer: 'sum' } } };

  test('loads batches inside groups, and on into the next', async () => {
    const { source, show, ids, asked } = await setUp(grouped(), { shape });
    source.setExpansion(open(['a'], ['c']));
    expect(ids(0, 5)).toEqual(['a', '…', 'b', 'c', '…']);
    expect(source.peek(0).childrenLoading).toBe(true);
    await idle();
    await show(24, 30);
    expect(source.count).toBe(53);
    expect(ids(24, 30)).toEqual(['a23', 'a24', 'b', 'c', 'c0', 'c1']);
    expect(asked()).toEqual(['0', 'a,0', 'c,0', 'a,20']);
    expect(source.peek(27)).toMatchObject({
      data: { desk: 'c', qty: 7 },
      reducerResults: { total: 7 },
      groupCount: 25,
      directChildrenLoadedCount: 10,
    });
    expect(source.peek(29)).toMatchObject({ groupKeys: ['c'], indexInParentGroups: [2, 1] });
    expect(source.peek(29).parents[0]).toBe(source.peek(27));
    expect(source.indexOfGroup(['c'])).toBe(27);
    expect(source.indexOf({ id: 'c1' })).toBe(29);
    expect(source.groupAt(['a']).deepRowInfoArray).toHaveLength(15);

    source.reload();
    await idle();
    expect(source.count).toBe(53);
    expect(ids(24, 30)).toEqual(['a23', 'a24', 'b', 'c', 'c0', 'c1']);
    source.setQuery(query());
    expect(source.count).toBe(0);
  });

  test.each([
    [true, 2],
    [false, 3],
  ])('with cache %s, opening a group twice makes %i requests', async (cache, count) => {
    const { source, requests } = await setUp(grouped({ cache }), { shape });
    for (const expansion of [open(['a']), open(), open(['a'])]) {
      source.setExpansion(expansion);
      await idle();
    }
    expect(requests).toHaveLength(count);
  });

  test('shows one row under a group whose children failed', async () => {
    const { source, server } = await setUp(grouped(), { shape });
    server.reply = () => Promise.reject(new Error('Down'));
    source.setExpansion(open(['b']));
    await idle();
    expect(source.count).toBe(4);
    expect(source.peek(1).error).toBe('Down');
    expect(source.peek(2).error).toBe('Down');
    expect(source.error).toBeUndefined();
    source.setExpansion(open());
    expect(source.peek(1).error).toBeUndefined();
  });

  test('uses an eager dataset, and asks for what it lacks', async () => {
    const dataset = { totalCount: 25, data: [{ id: 'a0' }, { id: 'a1' }] };
    const reply = (request) =>
      request.groupKeys.length ? grouped()(request) : { totalCount: 1, data: [{ keys: ['a'], dataset }] };
    const { source, ids, asked } = await setUp(reply, { shape });
    source.setExpansion(open(['a']));
    expect(ids(0, 4)).toEqual(['a', 'a0', 'a1', '…']);
    await idle();
    expect(ids(3, 4)).toEqual(['a2']);
    expect(asked()).toEqual(['0', 'a,2']);
  });

  test('after any toggles, scrolls and reloads, the window is that of a plain list', async () => {
    const childrenOf = (keys) =>
      range(0, 2 + ((keys.at(-1) ?? 5) % 4) * 2).map((key) =>
        keys.length < 2 ? { keys: [...keys, key] } : { id: `${keys}:${key}` },
      );
    const reply = ({ groupKeys, start, size }) => ({
      totalCount: childrenOf(groupKeys).length,
      data: childrenOf(groupKeys).slice(start, start + size),
    });
    const paths = fc.array(fc.array(fc.nat(3), { minLength: 1, maxLength: 2 }), { maxLength: 6 });
    const steps = fc.array(
      fc.record({
        expandedByDefault: fc.boolean(),
        exceptPaths: paths,
        end: fc.integer({ min: 1, max: 90 }),
        reloads: fc.boolean(),
      }),
    );
    const property = fc.asyncProperty(steps, async (all) => {
      const { source, show } = await setUp(reply, {
        shape: { groupBy: [level('a'), level('b')] },
        batchSize: 3,
      });
      for (const { end, reloads, ...expansion } of all) {
        const isOpen = (keys) =>
          expansion.expandedByDefault !== expansion.exceptPaths.some((path) => `${path}` === `${keys}`);
        const list = (keys) =>
          childrenOf(keys).flatMap((item) =>
            item.id ? [item.id] : [`[${item.keys}]`, ...(isOpen(item.keys) ? list(item.keys) : [])],
          );
        source.setExpansion(expansion);
        if (reloads) source.reload();
        await show(0, end);
        const rows = range(0, Math.min(end, source.count)).map((index) => source.peek(index));
        expect(rows.map(({ id }) => id)).toEqual(list([]).slice(0, end));
        expect(
          rows.map((row) => (row.isGroupRow ? source.indexOfGroup(row.groupKeys) : source.indexOf(row))),
        ).toEqual(range(0, rows.length));
      }
    });
    await fc.assert(property, { seed: 1, numRuns: 40 });
  });

  test('refuses rows in place of groups', async () => {
    expect((await setUp(flat(5), { shape })).source.error).toMatch(
      /expected a group, \{ keys, data, aggregations \}, with 1 key/,
    );
  });
});

describe('pivots', () => {
  const aggregates = { total: { reducer: 'sum' }, twice: { derive: (resultOf) => resultOf('total') * 2 } };
  const pivot = {
    t: { total: 9 },
    v: { 100: { t: { total: 4 } }, '': { t: { total: 3 } }, 25: { t: { total: 2 } } },
  };
  const mappings = { totals: 't', values: 'v' };

  test('gathers typed keys in order, and never opens the last level', async () => {
    const shape = { groupBy: [level('desk')], pivotBy: [level('size')], aggregates };
    const { source } = await setUp(() => ({ totalCount: 1, mappings, data: [{ keys: ['a'], pivot }] }), {
      shape,
    });
    const { pivotKeys } = source;
    source.setExpansion(open(['a']));
    expect(pivotKeys.map(({ key }) => key)).toEqual([25, 100, null]);
    const { resultOf } = source.peek(0);
    expect(source.count).toBe(1);
    expect(resultOf('total')).toBe(9);
    expect(resultOf('total', [null])).toBe(3);
    expect(resultOf('twice', [100])).toBe(8);
    expect(resultOf('total', [1])).toBe(null);
    source.reload();
    await idle();
    expect(source.pivotKeys).toBe(pivotKeys);
  });

  test('with no groups, shows the total row', async () => {
    const reply = { data: [], totalCount: 0, mappings, pivot, leafCount: 40, totalCountUnfiltered: 50 };
    const { source } = await setUp(() => reply, { shape: { pivotBy: [level('size')], aggregates } });
    expect(source.count).toBe(1);
    expect(source.peek(0).resultOf('total', [25])).toBe(2);
    expect(source.totals.resultOf('total')).toBe(9);
    expect(source.leafCounts).toEqual({ total: 50, filtered: 40 });
  });
});
