import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { createSqlSource, postgres, sql } from '../../src/sql/index.ts';
import { recording } from '../sql/support/duckdb.ts';
import { createColumn } from '../sql/support/engine.ts';
import { openPostgres } from './postgres-engine.ts';

const engine = await openPostgres('load');
const PATIENCE = { timeout: 20_000 };
const ENDLESS = sql`pg_sleep(600) IS NULL`;

let table;
beforeAll(async () => {
  ({ table } = await createColumn(engine, 'text', ['a', 'b', 'c']));
});

async function sleepingQueries() {
  const { rows } = await engine.execute(
    "SELECT FROM pg_stat_activity WHERE datname = 'load' AND wait_event = 'PgSleep'",
  );
  return rows.length;
}

describe('a request that is given up', () => {
  const open = (pool, limits) =>
    createSqlSource({ ...table, database: postgres(pool), limits: { timeoutMs: 600_000, ...limits } });

  test('stops in the database, though the pool has no other connection', async () => {
    const ask = open(engine.openPool({ max: 1 }));
    const controller = new AbortController();
    const reply = ask({ counts: 'later' }, { where: ENDLESS, signal: controller.signal });
    await expect.poll(sleepingQueries, PATIENCE).toBe(1);
    controller.abort();
    await expect(reply).rejects.toThrow('aborted');
    await expect.poll(sleepingQueries, PATIENCE).toBe(0);
    expect((await ask({})).totalCount).toBe(3);
  });

  test('at each of eight letters leaves half the pool to the host', async () => {
    const pool = engine.openPool({ max: 10 });
    const ask = open(pool);
    const controller = new AbortController();
    const replies = Promise.allSettled(
      [...'abcdefgh'].map((letter) =>
        ask({ filterExpression: `[x] != '${letter}'` }, { where: ENDLESS, signal: controller.signal }),
      ),
    );
    await expect.poll(sleepingQueries, PATIENCE).toBe(5);
    controller.abort();
    await replies;
    await expect.poll(() => pool.idleCount === pool.totalCount, PATIENCE).toBe(true);
    expect(pool.totalCount).toBe(5);
  });

  test('for its time limit frees its connection', async () => {
    const pool = engine.openPool();
    await expect(open(pool, { timeoutMs: 1000 })({}, { where: ENDLESS })).rejects.toMatchObject({
      status: 504,
    });
    await expect.poll(() => pool.idleCount === pool.totalCount, PATIENCE).toBe(true);
  });
});

describe('a count', () => {
  const countsIn = ({ statements }) => statements.filter(({ text }) => text.includes('count(*)')).length;

  /** A source whose one connection sees no write, as the other test files write to this server all the time. */
  async function openUnchanging(options) {
    const client = await engine.pool.connect();
    await client.query('BEGIN ISOLATION LEVEL REPEATABLE READ');
    onTestFinished(() => client.release(true));
    const query = (config) => (typeof config === 'string' ? Promise.resolve() : client.query(config));
    const database = recording(
      postgres({ connect: async () => ({ query, release() {}, on() {}, off() {} }) }),
    );
    return {
      database,
      ask: createSqlSource({ ...table, database, limits: { concurrentQueries: 1 }, ...options }),
    };
  }

  test('is made once for all pages, while nothing is written', async () => {
    const { ask, database } = await openUnchanging();
    for (const lazyLoadStartIndex of [0, 1, 0]) await ask({ lazyLoadStartIndex, lazyLoadBatchSize: 1 });
    expect(countsIn(database)).toBe(1);
  });

  test('is made each time if the host says so', async () => {
    const { ask, database } = await openUnchanging({ countCacheMs: 0 });
    await ask({});
    await ask({});
    expect(countsIn(database)).toBe(2);
  });

  test('is not shared with a user who may see other rows', async () => {
    const { ask } = await openUnchanging();
    await ask({ counts: 'only' }, { where: sql`id < ${9}` });
    expect((await ask({ counts: 'only' }, { where: sql`id < ${2}` })).totalCount).toBe(1);
  });

  test('follows a write at once', async () => {
    const { ask, table: own } = await createColumn(engine, 'text', ['a']);
    await ask({ counts: 'only' });
    await engine.execute(`INSERT INTO ${own.table} VALUES (2, 'b')`);
    expect((await ask({ counts: 'only' })).totalCount).toBe(2);
  });
});
