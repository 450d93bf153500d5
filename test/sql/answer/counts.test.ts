import { expect, test } from 'vitest';
import { createSqlSource } from '../../../src/sql/index.ts';
import { recording } from '../support/duckdb.ts';
import { openTrades } from '../support/handler.ts';

const { table } = await openTrades();
const ask = createSqlSource(table);
const aggregationReducers = { qty: { field: 'qty', reducer: 'sum' } };

test('rows that may come before their counts take one query', async () => {
  const database = recording(table.database);
  await createSqlSource({ ...table, database })({
    aggregationReducers,
    counts: 'later',
    lazyLoadBatchSize: 2,
  });
  expect(database.statements).toHaveLength(1);
});

test('their reply says how many rows there are at least', async () => {
  const reply = await ask({ counts: 'later', lazyLoadBatchSize: 2 });
  expect(reply).toMatchObject({ countsPending: true, totalCount: 3 });
});

test('the counts can be asked for alone', async () => {
  expect(await ask({ aggregationReducers, filterExpression: '[qty] > 5', counts: 'only' })).toEqual({
    data: [],
    cache: true,
    totalCount: 2,
    totalCountUnfiltered: 4,
    leafCount: 2,
    aggregations: { qty: 40 },
  });
});

test('the last rows of a group give its count with no further request', async () => {
  const reply = await ask({
    groupBy: [{ field: 'desk' }],
    groupKeys: ['FX'],
    counts: 'later',
    lazyLoadBatchSize: 2,
  });
  expect(reply.totalCount).toBe(2);
  expect(reply.countsPending).toBeUndefined();
});

test("a pivot's first rows come with the totals that give its columns", async () => {
  const { pivot } = await ask({ groupBy: [{ field: 'day' }], pivotBy: [{ field: 'desk' }], counts: 'later' });
  expect(Object.keys(pivot.values)).toHaveLength(3);
});

test('a cursor of another sort is refused', async () => {
  const { cursor } = await ask({ sortInfo: { field: 'qty', dir: 1 }, lazyLoadBatchSize: 1 });
  await expect(ask({ sortInfo: { field: 'qty', dir: -1 }, cursor })).rejects.toThrow('The cursor is not one');
});
