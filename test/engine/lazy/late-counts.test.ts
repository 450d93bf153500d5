import { describe, expect, test } from 'vitest';
import { createLazySource } from '../../../src/engine/lazy/index.ts';
import { level, query, range } from '../support.ts';

const idle = () => new Promise((resolve) => setImmediate(resolve));

/** A source on a server that pages by key, and answers a request for counts only when `answerCounts` is called. */
async function setUp(rowCount) {
  const server = { rows: range(0, rowCount).map((id) => ({ id, qty: 1 })), failure: undefined };
  const requests = [];
  const waiting = [];

  function counts() {
    if (server.failure) throw server.failure;
    const total = server.rows.reduce((sum, { qty }) => sum + qty, 0);
    return { data: [], totalCount: server.rows.length, aggregations: { total } };
  }

  function load(request) {
    requests.push(request);
    const { start, size, cursor } = request;
    if (request.counts === 'only') return new Promise((resolve) => waiting.push(resolve)).then(counts);
    const rest = cursor ? server.rows.filter(({ id }) => id > Number(cursor)) : server.rows.slice(start);
    const data = rest.slice(0, size);
    const hasMore = rest.length > size;
    const totalCount = start + data.length + Number(hasMore);
    return { data, totalCount, countsPending: true, cursor: hasMore ? String(data.at(-1).id) : undefined };
  }

  const source = createLazySource({ primaryKey: 'id', batchSize: 10, onChange() {}, load });
  source.setQuery(query({ aggregates: { total: { field: 'qty', reducer: 'sum' } } }));
  async function show(start) {
    source.setWindow(start, start + 10);
    await idle();
  }
  async function answerCounts() {
    await idle();
    for (const answer of waiting.splice(0)) answer();
    await idle();
  }
  source.start();
  await show(0);
  const countRequests = () => requests.filter((request) => request.counts === 'only');
  return { source, server, requests, countRequests, show, answerCounts };
}

describe('counts that come after the rows', () => {
  test('do not keep the rows waiting', async () => {
    const { source } = await setUp(100);
    expect(source.peek(9).id).toBe(9);
    expect(source.isCounting).toBe(true);
  });

  test('give the length and the totals', async () => {
    const { source, answerCounts } = await setUp(100);
    await answerCounts();
    expect(source.count).toBe(100);
    expect(source.leafCounts.filtered).toBe(100);
    expect(source.totals.resultOf('total')).toBe(100);
    expect(source.isCounting).toBe(false);
  });

  test('are asked for once in a scroll to the end', async () => {
    const { source, show, answerCounts, countRequests } = await setUp(40);
    await show(10);
    await answerCounts();
    await show(20);
    await show(30);
    expect(countRequests()).toHaveLength(1);
    expect(source.count).toBe(40);
  });

  test.each([
    [25, 25],
    [15, 15],
  ])('are asked for again when the end shows that there are now %i rows', async (rowCount, expected) => {
    const { source, server, show, answerCounts } = await setUp(20);
    await answerCounts();
    server.rows = range(0, rowCount).map((id) => ({ id, qty: 1 }));
    await show(10);
    await answerCounts();
    expect(source.count).toBe(expected);
    expect(source.totals.resultOf('total')).toBe(expected);
  });

  test('are given up with their query', async () => {
    const { source, countRequests } = await setUp(100);
    source.reload();
    await idle();
    expect(countRequests()[0].signal.aborted).toBe(true);
  });

  test('leave the rows in place when they fail, and say why', async () => {
    const { source, server, show, answerCounts } = await setUp(100);
    server.failure = new Error('It took too long.');
    await answerCounts();
    await show(10);
    expect(source.problems).toEqual(['The rows could not be counted. It took too long.']);
    expect(source.peek(19).id).toBe(19);
  });

  test('are not asked for where a group has counted its own rows', async () => {
    const requests = [];
    function load(request) {
      requests.push(request);
      if (request.groupKeys.length === 0) return { data: [{ keys: ['FX'], leafCount: 50 }], totalCount: 1 };
      return { data: range(0, 10).map((id) => ({ id })), totalCount: 11, countsPending: true };
    }
    const source = createLazySource({ primaryKey: 'id', batchSize: 10, onChange() {}, load });
    source.setQuery(query({ groupBy: [level('desk')] }));
    source.setExpansion({ expandedByDefault: true, exceptPaths: [] });
    source.setWindow(0, 10);
    source.start();
    await idle();
    expect(source.count).toBe(51);
    expect(requests).toHaveLength(2);
  });
});

describe('a cursor', () => {
  test('keeps a scroll from skipping rows when earlier ones are deleted', async () => {
    const { source, server, show } = await setUp(100);
    server.rows.splice(0, 5);
    await show(10);
    expect(source.peek(10).id).toBe(10);
  });

  test('is not sent with a jump', async () => {
    const { requests, show, answerCounts } = await setUp(100);
    await answerCounts();
    await show(50);
    expect(requests.at(-1).cursor).toBeUndefined();
  });
});

describe('revalidating', () => {
  async function revalidating() {
    const setting = await setUp(100);
    await setting.answerCounts();
    setting.source.apply([{ type: 'update', at: { id: 0 }, patch: { qty: 5 } }]);
    setting.server.rows.shift();
    setting.source.revalidate();
    await idle();
    return setting;
  }

  test('shows the old rows until the new totals have come too', async () => {
    const { source } = await revalidating();
    expect(source.peek(0).id).toBe(0);
    expect(source.busy).toBe(false);
  });

  test('then shows the new rows and totals at once', async () => {
    const { source, answerCounts } = await revalidating();
    await answerCounts();
    expect(source.peek(0).id).toBe(1);
    expect(source.totals.resultOf('total')).toBe(99);
  });

  test('keeps an edited row at hand after it has moved away', async () => {
    const { source, answerCounts } = await revalidating();
    await answerCounts();
    expect(source.dataOf({ id: 0 }).qty).toBe(5);
  });

  test('gives way to a reload', async () => {
    const { source, countRequests } = await revalidating();
    source.reload();
    await idle();
    expect(countRequests()[1].signal.aborted).toBe(true);
  });
});
