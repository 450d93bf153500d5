import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readTable } from '../../../src/files/index.ts';
import { typesOf, valuesOf } from '../support.ts';

const open = (name, options) =>
  readTable(readFileSync(new URL(`../../../node_modules/vega-datasets/data/${name}`, import.meta.url)), {
    name,
    ...options,
  });

test('zipcodes.csv keeps its leading zeros', async () => {
  const table = await open('zipcodes.csv');
  expect(table.rows).toHaveLength(42_049);
  expect(table.rows[0]).toMatchObject({ zip_code: '00501', latitude: 40.922326 });
  expect(table).toMatchObject({ primaryKey: 'zip_code', warnings: [] });
});

test('movies.json has text titles, real dates and a key', async () => {
  const table = await open('movies.json', { fallbackKey: 'row' });
  expect(typesOf(table)).toMatchObject({ Title: 'text', 'Release Date': 'date', 'US DVD Sales': 'number' });
  expect(table.rows[0]['Release Date']).toBe('1998-06-12');
  expect(valuesOf(table, 'Title')).toEqual(expect.arrayContaining(['1776', null]));
  expect(table.warnings).toMatchObject([{ column: 'Title', message: expect.stringContaining('9 values') }]);
  expect(new Set(valuesOf(table, table.primaryKey)).size).toBe(3201);
});

test.each([
  ['birdstrikes.csv', 10_000, { 'Flight Date': 'date', 'Speed IAS in knots': 'number' }],
  ['flights-200k.json', 200_000, { delay: 'number', time: 'number' }],
])('%s opens', async (name, count, types) => {
  const table = await open(name);
  expect(table.rows).toHaveLength(count);
  expect(table.warnings).toEqual([]);
  expect(typesOf(table)).toMatchObject(types);
});
