import pg from 'pg';
import { afterAll, expect, test } from 'vitest';
import { createSqlSource, postgres, sql } from '../../src/sql/index.ts';
import { differentialTests } from '../sql/differential.ts';
import { standardTable } from '../sql/sample.ts';
import { portsOf } from './ports.ts';

const pool = new pg.Pool({
  host: '127.0.0.1',
  port: portsOf('POSTGRES_PORT')[0],
  user: 'test',
  database: 'postgres',
  ssl: false,
});
const database = postgres(pool);
afterAll(() => pool.end());

differentialTests(
  async (name, columns, rows) => (await pool.query(standardTable(name, columns, rows)), { database }),
  { views: 300 },
);

test('the server ends a query that passes the time limit', async () => {
  const ask = createSqlSource({
    database,
    table: 'sample',
    columns: { id: 'integer' },
    primaryKey: 'id',
    limits: { timeoutMs: 100 },
  });
  await expect(ask({}, { where: sql`pg_sleep(60) IS NULL` })).rejects.toMatchObject({ status: 504 });
  await expect.poll(() => pool.idleCount === pool.totalCount, { timeout: 30_000 }).toBe(true);
});

test('columns of other types are text, in the order of the locale', async () => {
  await pool.query(`CREATE SCHEMA "a""b"; CREATE TYPE city AS ENUM ('Zon', 'Ärta', 'Apa');
    CREATE TABLE "a""b".places AS SELECT gen_random_uuid() AS id, unnest(enum_range(NULL::city)) AS "the name"`);
  const columns = { id: 'text', name: { type: 'text', name: 'the name' } };
  const ask = createSqlSource({
    database,
    table: ['a"b', 'places'],
    columns,
    primaryKey: 'id',
    locale: 'sv-SE',
  });
  const { data } = await ask({ sortInfo: { field: 'name', dir: 1 } });
  expect(data.map(({ name }) => name)).toEqual(['Apa', 'Zon', 'Ärta']);
  expect((await ask({}, { where: sql`id = ${data[0].id}` })).data).toEqual([data[0]]);
});
