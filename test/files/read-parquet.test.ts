import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';
import { expect, test } from 'vitest';
import { readTable } from '../../src/files/index.ts';
import { typesOf, valuesOf } from './support.ts';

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

test('every type keeps its value, and nulls stay blank', async () => {
  const cases = [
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
  const selected = cases.map(([sql], at) => `CASE WHEN range = 0 THEN ${sql} END AS c${at}`);
  const table = await readTable(await parquet(`SELECT ${selected.join()} FROM range(2)`));
  expect(Object.values(typesOf(table))).toEqual(cases.map(([, type]) => type));
  expect(table.rows.map(Object.values)).toEqual([cases.map(([, , value]) => value), cases.map(() => null)]);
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
  expect([rows, warnings[0].message]).toEqual([[{ a: 1 }], expect.stringContaining('"span"')]);
});
