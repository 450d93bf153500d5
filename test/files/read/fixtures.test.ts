import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { AmbiguousFileError, readTable } from '../../../src/files/index.ts';
import { cellsOf, messagesOf } from '../support.ts';

const load = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url));
const EXPECTED = Object.entries(JSON.parse(load('expected.json').toString()));

/** The files that have two readings, and the answer that gives the expected one. */
const ANSWERS = { '04-year-first-short-dates.csv': { dateOrder: 'year-first' } };

test.each(EXPECTED)('%s gives its table', async (name, { columns, rows, warning = '' }) => {
  const table = await readTable(load(name), { name, ...ANSWERS[name] });
  expect(table.columnOrder).toEqual(columns);
  expect(cellsOf(table)).toEqual(rows);
  expect(messagesOf(table)).toMatch(warning);
});

test.each(EXPECTED.filter(([name]) => ANSWERS[name]))('%s asks first', async (name, { orError }) => {
  const reading = readTable(load(name), { name });
  await expect(reading).rejects.toThrow(AmbiguousFileError);
  await expect(reading).rejects.toThrow(new RegExp(orError));
});
