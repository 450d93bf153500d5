import { once } from 'node:events';
import { createClient } from '@clickhouse/client';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { clickhouse, createSqlSource, describeTable, sql } from '../../src/sql/index.ts';
import { describeEngine } from '../sql/suites/index.ts';
import { recording } from '../sql/support/duckdb.ts';
import { createColumn } from '../sql/support/engine.ts';
import { createStatement, CURRENT_TYPES, insertStatement } from './clickhouse-engine.ts';
import { startFront } from './clickhouse-front.ts';

const front = await startFront();
const client = createClient({ url: front.url, log: { level: 127 } });
afterAll(async () => {
  await client.close();
  await front.close();
});

const { execute } = front;
const database = clickhouse(client);
const engine = {
  database,
  types: CURRENT_TYPES,
  collates: false,
  create: (table, kinds) => execute(createStatement(table, kinds, CURRENT_TYPES)),
  insert: (table, kinds, rows) => execute(insertStatement(table, kinds, rows)),
  remove: (table, condition) => execute(`DELETE FROM ${table} WHERE ${condition}`),
};

describeEngine(engine, { views: 150 });

describe('over HTTP', () => {
  test.each([
    [
      'too many parameters',
      Object.fromEntries(Array.from({ length: 1001 }, (_, index) => [`p${index}`, 1])),
      'Too many',
    ],
    ['too long a parameter', { p: 'x'.repeat(131_073) }, 'too long'],
  ])('the front refuses %s, as a server does', async (_, query_params, message) => {
    await expect(client.query({ query: 'SELECT 1', query_params })).rejects.toThrow(message);
  });

  test('a filter may list as many long values as a request may', async () => {
    const { filtered } = await createColumn(engine, 'text', ['a name with a number, 7', 'another']);
    const names = Array.from({ length: 20_000 }, (_, index) => `a name with a number, ${index}`);
    expect(await filtered('in', names)).toEqual(['a name with a number, 7']);
  });

  test('a request that is given up closes its connection, and has told the server to stop then', async () => {
    const { ask } = await createColumn(engine, 'text', ['a']);
    await ask({});
    const controller = new AbortController();
    front.events.once('query', () => controller.abort());
    const cancelled = once(front.events, 'cancel');
    const reply = ask({ counts: 'later' }, { where: sql`sleep(1) = 0`, signal: controller.signal });
    await expect(reply).rejects.toThrow('aborted');
    expect((await cancelled)[0]).toContain('sleep(1)');
  });
});

describe('a ReplacingMergeTree', () => {
  beforeAll(async () => {
    await execute('CREATE TABLE positions (id UInt32, qty Int32) ENGINE = ReplacingMergeTree ORDER BY id');
    await execute('SYSTEM STOP MERGES positions');
    await execute('INSERT INTO positions VALUES (1, 10), (2, 5)');
    await execute('INSERT INTO positions VALUES (1, 30)');
  });

  test.each([
    [undefined, 35],
    [true, 35],
    [false, 45],
  ])('with final: %s totals to %i', async (final, total) => {
    const ask = createSqlSource({ ...(await describeTable(database, 'positions', 'id')), final });
    expect(
      (await ask({ aggregationReducers: { qty: { field: 'qty', reducer: 'sum' } } })).aggregations.qty,
    ).toBe(total);
  });
});

test('a hidden row cannot fail an expression through the dictionary of its column', async () => {
  await execute('SET allow_suspicious_low_cardinality_types = 1');
  await execute(
    'CREATE TABLE coded (id UInt8, x LowCardinality(Float64)) ENGINE = MergeTree ORDER BY tuple()',
  );
  await execute('INSERT INTO coded VALUES (1, 0), (2, 1e300)');
  const ask = createSqlSource(await describeTable(database, 'coded', 'id'));
  const request = {
    columns: { year: { expression: 'YEAR_OF(DATE([x] * 1e100))' } },
    filterExpression: '[year] > 0',
  };
  const reply = await ask({ ...request, groupBy: [{ field: 'year' }] }, { where: sql`id % 2 = 1` });
  expect(reply.leafCount).toBe(1);
});

describe.each([
  ['Date', 'date'],
  ['Date32', 'date'],
  ["DateTime('Asia/Tokyo')", 'instant'],
  ["DateTime64(6, 'UTC')", 'instant'],
  ['DateTime64(9)', 'datetime'],
])('a sorting key of %s', (type, declared) => {
  const table = `events ${type}`.replace(/\W/g, '_');
  beforeAll(async () => {
    await execute(
      `CREATE TABLE ${table} (id UInt32, at ${type}) ENGINE = MergeTree ORDER BY at SETTINGS index_granularity = 100`,
    );
    await execute(
      `INSERT INTO ${table} SELECT number, toDateTime('2024-01-01', 'UTC') + number * 864 FROM numbers(20000)`,
    );
  });

  /** The number of rows that the query for a page would read. */
  async function rowsRead(request) {
    const recorder = recording(database);
    const ask = createSqlSource({
      database: recorder,
      table,
      columns: { id: 'integer', at: declared },
      primaryKey: 'id',
    });
    await ask({ ...request, timeZone: 'Europe/Oslo', counts: 'later' }, { where: sql`id >= ${0}` });
    const { text, parameters } = recorder.statements.at(-1);
    const options = { signal: new AbortController().signal, timeoutMs: 30_000 };
    const [[, , , rows]] = await database.run({ text: `EXPLAIN ESTIMATE ${text}`, parameters }, options);
    return Number(rows);
  }

  test.each([
    [{ filterValue: [{ field: 'at', filter: { operator: 'eq', value: '2024-03-10' } }] }],
    [{ filterExpression: "[at] >= '2024-03-10' AND [at] < '2024-03-11' AND [id] % 2 = 0" }],
    [{ filterValue: [{ field: 'at', filter: { operator: 'in', value: ['2024-03-10', '2024-04-10'] } }] }],
  ])('serves %j', async (request) => {
    expect(await rowsRead(request)).toBeLessThanOrEqual(400);
  });

  test('takes bounds outside its range', async () => {
    const ask = createSqlSource({
      database,
      table,
      columns: { id: 'integer', at: declared },
      primaryKey: 'id',
    });
    const filterExpression = "[at] > '0001-01-01' AND [at] <= '9999-12-31'";
    expect((await ask({ filterExpression, counts: 'only' })).totalCount).toBe(20_000);
  });
});
