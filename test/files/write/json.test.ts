import { expect, test } from 'vitest';
import { writeTable } from '../../../src/files/index.ts';
import { Decimal, oneCellTable, writeText } from '../support.ts';

test('JSON has ids as keys, and marks groups', async () => {
  const columns = [
    { id: 'a', label: 'A' },
    { id: 'd', dataType: 'date' },
  ];
  const rows = [{ values: ['=1+1'], kind: 'group', depth: 1 }, [1234567890123456789n, new Date(2024, 2, 10)]];
  expect(JSON.parse(await (await writeTable({ columns, rows }, { format: 'json' })).text())).toEqual([
    { a: '=1+1', d: null, $kind: 'group', $depth: 1 },
    { a: '1234567890123456789', d: '2024-03-10' },
  ]);
});

const writeJson = async (table) => JSON.parse(await writeText(table, { format: 'json' }));

test('a Decimal-like object keeps its digits', async () => {
  const digits = '12345678901234567.89';
  expect(await writeJson(oneCellTable(new Decimal(digits), 'number'))).toEqual([{ v: digits }]);
});

test('midnight stays an instant in a column of instants', async () => {
  const dates = [new Date(2024, 2, 10), new Date(2024, 2, 10, 9), new Date(2024, 6, 1)];
  const rows = await writeJson({ columns: [{ id: 'v' }], rows: dates.map((date) => [date]) });
  expect(rows.map(({ v }) => new Date(v))).toEqual(dates);
  expect(rows[0].v).toMatch(/^2024-03-10T00:00/);
});
