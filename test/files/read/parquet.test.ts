import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';
import { expect, test } from 'vitest';
import { readTable } from '../../../src/files/index.ts';
import { typesOf, valuesOf } from '../support.ts';

async function parquet(query, settings = 'COMPRESSION snappy') {
  const folder = mkdtempSync(path.join(tmpdir(), 'gridshell-'));
  const database = await DuckDBInstance.create();
  const connection = await database.connect();
  try {
    await connection.run(`COPY (${query}) TO '${path.join(folder, 'a')}' (FORMAT parquet, ${settings})`);
    return readFileSync(path.join(folder, 'a'));
  } finally {
    connection.closeSync();
    database.closeSync();
    rmSync(folder, { recursive: true });
  }
}

const CASES = [
  ['7::BIGINT', 'number', 7],
  ['1234567890123456789::BIGINT', 'text', '1234567890123456789'],
  ['-0.05::DECIMAL(9,2)', 'number', -0.05],
  ['1.5::DECIMAL(38,18)', 'number', 1.5],
  ['-12345678901234567890.12::DECIMAL(38,2)', 'text', '-12345678901234567890.12'],
  ['0.1::FLOAT', 'number', 0.1],
  ['false', 'boolean', false],
  ["'01/02/2024'", 'text', '01/02/2024'],
  ["DATE '2024-03-10'", 'date', '2024-03-10'],
  ["TIMESTAMP '1969-12-31 23:59:59.000001'", 'date', '1969-12-31T23:59:59.000001'],
  ["TIMESTAMPTZ '2024-03-10 12:00:00+02'", 'date', '2024-03-10T10:00:00Z'],
  ["TIME '14:30:00'", 'text', '14:30:00'],
  ['[1::BIGINT, 2]', 'array', [1, 2]],
  ["'\\xFF\\x00'::BLOB", 'text', '0xff00'],
  ["'00000000-0000-0000-0000-00000000000a'::UUID", 'text', '00000000-0000-0000-0000-00000000000a'],
];

test('every type keeps its value, and nulls stay blank', async () => {
  const selected = CASES.map(([sql], at) => `CASE WHEN range = 0 THEN ${sql} END AS c${at}`);
  const table = await readTable(await parquet(`SELECT ${selected.join()} FROM range(2)`));
  expect(Object.values(typesOf(table))).toEqual(CASES.map(([, type]) => type));
  expect(Object.values(table.rows[0])).toEqual(CASES.map(([, , value]) => value));
  expect(Object.values(table.rows[1])).toEqual(CASES.map(() => null));
  expect(table.warnings.map(({ column }) => column)).toEqual(['c1', 'c4']);
});

test('a struct becomes columns', async () => {
  expect((await readTable(await parquet("SELECT {'city': 'Oslo', 'n': 1} AS place"))).rows).toEqual([
    { 'place.city': 'Oslo', 'place.n': 1 },
  ]);
});

test.each(['gzip', 'zstd', 'uncompressed'])('%s row groups come in order', async (codec) => {
  const table = await readTable(
    await parquet('SELECT range AS n FROM range(5000)', `COMPRESSION ${codec}, ROW_GROUP_SIZE 2048`),
  );
  expect(valuesOf(table, 'n')).toEqual([...Array(5000).keys()]);
});

test('names an unknown codec, and a damaged file', async () => {
  await expect(readTable(await parquet('SELECT 1', 'COMPRESSION brotli'))).rejects.toThrow(/BROTLI/);
  await expect(readTable((await parquet('SELECT 1')).subarray(0, -9))).rejects.toMatchObject({
    code: 'malformed',
  });
});

test('a column of intervals is left out by name', async () => {
  const { rows, warnings } = await readTable(await parquet('SELECT 1 AS a, INTERVAL 3 DAY AS span'));
  expect(rows).toEqual([{ a: 1 }]);
  expect(warnings[0].message).toContain('"span"');
});

test.each([
  ['a struct', (sql) => `{'a': {'b': ${sql}}}`, (value) => value],
  ['a list', (sql) => `[${sql}, NULL]`, (value) => [value, null]],
  ['a list of structs', (sql) => `[{'a': ${sql}}]`, (value) => [{ a: value }]],
  ['a map', (sql) => `MAP {'a': ${sql}}`, (value) => value],
])('every type keeps its value inside %s', async (name, wrap, expected) => {
  // The text in a map has no declared type, so it would be read as a date.
  const cases = CASES.filter(([sql]) => name !== 'a map' || !sql.startsWith("'01/"));
  const selected = cases.map(([sql], index) => `${wrap(sql)} AS c${index}`);
  const table = await readTable(await parquet(`SELECT ${selected.join()}`));
  expect(Object.values(table.rows[0])).toEqual(cases.map(([, , value]) => expected(value)));
});
