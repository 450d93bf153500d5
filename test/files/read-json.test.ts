import { expect, test } from 'vitest';
import { messagesOf, readText, typesOf, valuesOf } from './support.ts';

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
  expect([valuesOf(table, 'a'), valuesOf(table, 'b')]).toEqual([
    ['1', '2'],
    [1, 2],
  ]);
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
