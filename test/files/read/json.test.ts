import { expect, test } from 'vitest';
import { cellsOf, messagesOf, readText, typesOf, valuesOf } from '../support.ts';

test.each([
  ['an array', '[{"a":1,"b":"x],\\""},{"a":2}]'],
  ['lines', '{"a":1,"b":"x],\\""}\r\n\r\n{"a":2}\r\n'],
  ['a wrapped array', '{"count":2,"data":[{"a":1,"b":"x],\\""},{"a":2}],"errors":[]}'],
  ['arrays under a header', '[["a","b"],[1,"x],\\""],[2]]'],
])('rows can be %s', async (_, text) => {
  expect((await readText(text)).rows).toEqual([
    { a: 1, b: 'x],"' },
    { a: 2, b: null },
  ]);
});

test('the content counts for more than the extension', async () => {
  expect((await readText('[\n{"a":1}\n]', { name: 'a.jsonl' })).detected.format).toBe('json');
  expect((await readText('{"a":1}\n{"a":2}', { name: 'a.json' })).detected.format).toBe('jsonl');
});

test('nested objects become columns, and lists stay lists', async () => {
  const table = await readText('[{"at":{"city":"Oslo"},"tags":["a",1]},{"at":null,"at.city":"x"}]');
  expect(table.rows).toEqual([
    { 'at.city': 'Oslo', tags: ['a', 1], 'at.city (2)': null },
    { 'at.city': null, tags: null, 'at.city (2)': 'x' },
  ]);
  expect(typesOf(table).tags).toBe('array');
});

test('a long id keeps every digit', async () => {
  const table = await readText('[{"id":1234567890123456789,"x":0.1234567890123456},{"id":7,"x":1e-7}]');
  expect(table.rows).toEqual([
    { id: '1234567890123456789', x: 0.1234567890123456 },
    { id: '7', x: 1e-7 },
  ]);
});

test('numbers in quotes stay text, unless they are among real numbers', async () => {
  const table = await readText('[{"a":"1","b":1},{"a":"2","b":"2"}]');
  expect(valuesOf(table, 'a')).toEqual(['1', '2']);
  expect(valuesOf(table, 'b')).toEqual([1, 2]);
  expect(messagesOf(table)).toMatch(/"a".*stores them as text\.\n.*"b".*stored as text and read as numbers/);
});

test('asks which of several lists to read', async () => {
  const text = '{"nodes":[{"a":1}],"links":[{"b":2}]}';
  await expect(readText(text)).rejects.toMatchObject({
    option: 'sheet',
    choices: [{ value: 'nodes' }, { value: 'links' }],
  });
  expect((await readText(text, { sheet: 'links' })).rows).toEqual([{ b: 2 }]);
});

test.each([
  ['[\n{"a":1},\n{"a":}\n]', /line 3/],
  ['{"a":1}\n{"a"\n', /line 2/],
  ['[{"a":1},{"a"', /cut short/],
  ['{"a":[{"x":1}] "b":[{"x":2}]}', /comma is missing/],
])('names the fault in %j', async (text, message) => {
  await expect(readText(text)).rejects.toMatchObject({
    code: 'malformed',
    message: expect.stringMatching(message),
  });
});

test('a long decimal keeps every digit', async () => {
  expect((await readText('[{"a":12345678901234567.891}]')).rows).toEqual([{ a: '12345678901234567.891' }]);
});

const RECORDS = [
  { id: 1, name: 'Alder' },
  { id: 2, name: 'Birch' },
];
const VALUES = RECORDS.map(Object.values);

test.each([
  ['records by index', { 0: RECORDS[0], 1: RECORDS[1] }],
  [
    'a schema and data',
    { schema: { fields: [{ name: 'id' }, { name: 'name' }], primaryKey: ['id'] }, data: RECORDS },
  ],
  ['described columns and rows', { columns: [{ name: 'id' }, { name: 'name' }], rows: VALUES, count: 2 }],
  ['names beside rows in a wrapper', { dataset: { column_names: ['id', 'name'], data: VALUES } }],
  [
    'a deep wrapper',
    { errors: [], meta: { links: [{ rel: 'next' }] }, result: { page: { items: RECORDS } } },
  ],
  ['wrappers of one member', { data: { user: { orders: RECORDS } } }],
  [
    'lists in a wrapper',
    { latitude: 1, units: { id: 'n', name: 'text' }, hourly: { id: [1, 2], name: ['Alder', 'Birch'] } },
  ],
  ['lists beside a status', { id: [1, 2], name: ['Alder', 'Birch'], status: 'ok' }],
  ['values under a header in a wrapper', { range: 'A1:B3', values: [['id', 'name'], ...VALUES] }],
])('a table can be %s', async (_, content) => {
  expect((await readText(JSON.stringify(content, null, 1), { name: 'a.json' })).rows).toEqual(RECORDS);
});

test.each([
  ['objects with nothing between them', RECORDS.map((record) => JSON.stringify(record)).join('')],
  ['pages of records', RECORDS.map((record) => JSON.stringify([record], null, 2)).join('\n')],
])('a table can be %s', async (_, text) => {
  expect((await readText(text)).rows).toEqual(RECORDS);
});

test.each([
  ['rows by key', { AAA: { name: 'Alder', price: 2.5 }, BBB: { name: 'Birch', price: 3.5 } }],
  ['columns by key', { name: { AAA: 'Alder', BBB: 'Birch' }, price: { AAA: 2.5, BBB: 3.5 } }],
  [
    'an index',
    {
      columns: ['name', 'price'],
      index: ['AAA', 'BBB'],
      data: [
        ['Alder', 2.5],
        ['Birch', 3.5],
      ],
    },
  ],
])('the keys of %s become a column', async (_, content) => {
  expect(cellsOf(await readText(JSON.stringify(content)))).toEqual([
    ['AAA', 'Alder', 2.5],
    ['BBB', 'Birch', 3.5],
  ]);
});

test('a series keyed by date has a row for each date', async () => {
  const series = { '2024-03-15': { open: 1, close: 2 }, '2024-03-18': { open: 3, close: 4 } };
  const table = await readText(JSON.stringify({ about: { symbol: 'AAA' }, series }));
  expect(table.rows[1]).toEqual({ index: '2024-03-18', open: 3, close: 4 });
  expect(messagesOf(table)).toContain('Left out: "about"');
});

test('asks whether the entries of a grid of numbers are rows or columns', async () => {
  const text = '{"a":{"x":1,"y":2},"b":{"x":3,"y":4}}';
  const { choices } = await readText(text).catch((error) => error);
  expect((await readText(text, { sheet: choices[0].value })).columnOrder).toEqual(['index', 'x', 'y']);
  expect((await readText(text, { sheet: choices[1].value })).columnOrder).toEqual(['index', 'a', 'b']);
});

test('an object that holds no table is one row', async () => {
  const table = await readText('{"id":1,"tags":["a","b"],"home":{"city":"Oslo"},"work":{"desk":4}}');
  expect(table.rows).toEqual([{ id: 1, tags: ['a', 'b'], 'home.city': 'Oslo', 'work.desk': 4 }]);
});

test('nested keys that are numbers keep their order', async () => {
  const table = await readText('[{"fund":"2023","gain":{"all":3,"2024":1,"2023":2},"10":4}]');
  expect(table.columnOrder).toEqual(['fund', 'gain.all', 'gain.2024', 'gain.2023', '10']);
});

test('times in milliseconds are pointed out', async () => {
  expect(messagesOf(await readText('{"date":{"0":1710460800000}}'))).toMatch(
    /may be milliseconds since 1970/,
  );
});

test('a series has a row for each value', async () => {
  expect((await readText('{"0":2.5,"1":3.5}')).rows).toEqual([{ value: 2.5 }, { value: 3.5 }]);
});
