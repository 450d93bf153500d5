import { describe, expect, test } from 'vitest';
import { createSqlSource, describeTable, postgres, sql } from '../../src/sql/index.ts';
import { describeEngine } from '../sql/suites/index.ts';
import { describePaging } from '../sql/suites/paging.ts';
import { describeViews } from '../sql/suites/views.ts';
import { readByCursor } from '../sql/support/engine.ts';
import { openPostgres, withIndexes } from './postgres-engine.ts';

const engine = await openPostgres('rows');
const { database, execute } = engine;

describe('with no indexes', () => describeEngine(engine, { views: 300 }));

describe('with an index on every column', () => {
  describeViews(withIndexes(engine), 300);
  describePaging(withIndexes(engine));
});

describe('the catalogue', () => {
  test('finds a table and a column whose names need quotes', async () => {
    await execute(`CREATE SCHEMA "a""b"; CREATE TYPE "a""b"."My City" AS ENUM ('Zon', 'Ärta', 'Apa');
      CREATE TABLE "a""b".places AS SELECT gen_random_uuid() AS id, unnest(enum_range(NULL::"a""b"."My City")) AS "the name"`);
    const columns = { id: 'text', name: { type: 'text', name: 'the name' } };
    const ask = createSqlSource({
      database,
      table: ['a"b', 'places'],
      columns,
      primaryKey: 'id',
      locale: 'sv-SE',
    });
    const { data } = await ask({ sortInfo: { field: 'name', dir: 1 }, filterExpression: "[name] != 'zon'" });
    expect(data.map(({ name }) => name)).toEqual(['Apa', 'Ärta']);
  });

  test('declares a whole table, with its primary key', async () => {
    await execute(`CREATE DOMAIN amount AS numeric(9, 2);
      CREATE TABLE orders (line int, shop text, total amount, tags text[], at timestamptz, PRIMARY KEY (shop, line))`);
    expect(await describeTable(database, 'orders')).toEqual({
      database,
      table: 'orders',
      primaryKey: ['shop', 'line'],
      columns: { line: 'integer', shop: 'text', total: 'decimal', tags: 'list', at: 'instant' },
    });
  });

  test('asks for the key of a view', async () => {
    await execute('CREATE VIEW keyless AS SELECT 1 AS one');
    await expect(describeTable(database, 'keyless')).rejects.toThrow('"keyless" has no primary key');
  });

  describe.each([
    ['jsonb', `'{"a": 1}'`, '{"a": 1}'],
    ['json', "'[1]'", '[1]'],
    ['char(5)', "'ab'", 'ab'],
    ['varchar(5)', "'ab'", 'ab'],
    ['interval', "'2 days'", '2 days'],
    ['bytea', "'a'", '\\x61'],
    ['cidr', "'10.0.0.0/8'", '10.0.0.0/8'],
    ['inet', "'::1'", '::1'],
    ['side_domain', "'buy'", 'buy'],
    ['integer', '7', '7'],
  ])('a column of %s that is declared as text', (type, literal, text) => {
    test.each(['en', false])('is sorted, filtered and paged under the locale %s', async (locale) => {
      const table = `${type} ${locale}`;
      await execute(`DO $$ BEGIN CREATE DOMAIN side_domain AS side; EXCEPTION WHEN duplicate_object THEN END $$;
        CREATE TABLE "${table}" (id int PRIMARY KEY, x ${type}); INSERT INTO "${table}" VALUES (1, ${literal}), (2, ${literal}), (3, NULL)`);
      const ask = createSqlSource({
        database,
        table,
        columns: { id: 'integer', x: 'text' },
        primaryKey: 'id',
        locale,
      });
      const filterValue = [{ field: 'x', filter: { operator: 'in', value: [text, 'some other text'] } }];
      const { data } = await readByCursor(ask, {
        sortInfo: { field: 'x', dir: -1 },
        filterValue,
        lazyLoadBatchSize: 1,
      });
      expect(data.map(({ x }) => x)).toEqual([text, text]);
    });
  });

  test('needs no right to the columns that are not declared', async () => {
    await execute(`CREATE TABLE staff (id int PRIMARY KEY, secret text); INSERT INTO staff VALUES (1, 'x');
      DROP ROLE IF EXISTS reader; CREATE ROLE reader LOGIN; GRANT SELECT (id) ON staff TO reader`);
    const asReader = postgres(engine.openPool({ user: 'reader' }));
    const ask = createSqlSource({
      database: asReader,
      table: 'staff',
      columns: { id: 'integer' },
      primaryKey: 'id',
    });
    expect((await ask({}, { where: sql`id = ${'1'}` })).data).toEqual([{ id: 1 }]);
  });
});
