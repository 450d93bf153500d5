import { beforeAll, describe, expect, test } from 'vitest';
import { createSqlSource, sql } from '../../src/sql/index.ts';
import { recording } from '../sql/support/duckdb.ts';
import { openPostgres } from './postgres-engine.ts';
import { createTrades, FILTERED_PAGES, SORTED_PAGES, TRADES } from './trades.mjs';

const ROWS = 200_000;
const PAGE = { lazyLoadBatchSize: 100, counts: 'later' };

const engine = await openPostgres('plans');
beforeAll(async () => {
  for (const statement of createTrades(ROWS)) await engine.execute(statement);
  await engine.execute('CREATE VIEW open_trades AS SELECT * FROM trades WHERE book >= 0');
});

/** The rows that the steps of a plan have read from tables and indexes. */
function rowsRead(plan) {
  const own = plan['Node Type'].endsWith('Scan') && plan['Relation Name'];
  const read = own ? (plan['Actual Rows'] + (plan['Rows Removed by Filter'] ?? 0)) * plan['Actual Loops'] : 0;
  return (plan.Plans ?? []).reduce((total, step) => total + rowsRead(step), read);
}

async function rowsReadBy(text, values) {
  const { rows } = await engine.pool.query(`EXPLAIN (ANALYZE, TIMING false, FORMAT JSON) ${text}`, values);
  return rowsRead(rows[0]['QUERY PLAN'][0].Plan);
}

/** Answers a request, and runs its queries again to count the rows that they read. */
async function explain(request, { where, ...options } = {}) {
  const database = recording(engine.database);
  const reply = await createSqlSource({ ...TRADES, ...options, database })(
    { ...PAGE, ...request },
    { where },
  );
  let read = 0;
  for (const { text, parameters } of database.statements) {
    read += await rowsReadBy(
      text,
      parameters.map(({ value }) => value),
    );
  }
  return { reply, read };
}

const idsOf = (rows) => rows.map(({ id }) => Number(id));
const FEW = ROWS / 100;

describe.each(Object.entries(FILTERED_PAGES))('a page for %s', (_, { request, byHand }) => {
  test('has the rows of the query by hand', async () => {
    const { rows } = await engine.execute(`SELECT id FROM trades ${byHand} LIMIT 100`);
    expect(rows).not.toHaveLength(0);
    expect(idsOf((await explain(request)).reply.data)).toEqual(idsOf(rows));
  });

  test('reads about as few rows as that does', async () => {
    const readByHand = await rowsReadBy(`SELECT * FROM trades ${byHand} LIMIT 101`);
    expect((await explain(request)).read).toBeLessThan(Math.min(readByHand + 500, ROWS / 5));
  });
});

describe.each(Object.entries(SORTED_PAGES))('under the sort %s', (_, { request, key, dir }) => {
  async function byHand(offset) {
    const order = `${key} ${dir === 1 ? 'ASC' : 'DESC'} NULLS LAST, id`;
    return idsOf(
      (await engine.execute(`SELECT id FROM trades ORDER BY ${order} LIMIT 100 OFFSET ${offset}`)).rows,
    );
  }

  // The last of these is among the blank prices.
  test.each([0, 99_900, 190_000])('the page from row %i reads few rows', async (start) => {
    const before = start && (await explain({ ...request, lazyLoadStartIndex: start - 100 }));
    const { reply, read } = await explain({
      ...request,
      lazyLoadStartIndex: start,
      cursor: before?.reply?.cursor,
    });
    expect(idsOf(reply.data)).toEqual(await byHand(start));
    expect(read).toBeLessThan(FEW);
  });
});

test("an index serves beside the host's condition and a calculated one", async () => {
  const request = { filterExpression: '[price] > 9999 AND [rate] * 2 > 1' };
  expect((await explain(request, { where: sql`book < ${1990}` })).read).toBeLessThan(FEW);
});

test("a view is sorted by its table's index", async () => {
  const { read } = await explain(SORTED_PAGES['decimal, descending'].request, { table: 'open_trades' });
  expect(read).toBeLessThan(FEW);
});

test('a trigram index serves a search within text', async () => {
  await engine.execute(`CREATE EXTENSION pg_trgm; CREATE TABLE notes AS SELECT *, md5(id::text) AS note FROM trades WHERE id <= 20000;
    CREATE INDEX ON notes USING gin (lower(note COLLATE "und-x-icu") gin_trgm_ops); ANALYZE notes`);
  const columns = { id: 'integer', note: 'text' };
  const { reply, read } = await explain(
    { filterExpression: "CONTAINS([note], '4238A0B9')" },
    { table: 'notes', columns },
  );
  expect(idsOf(reply.data)).toEqual([1]);
  expect(read).toBeLessThan(100);
});
