import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { writeTable } from '../../../src/files/index.ts';

async function sheetOf(columns, rows) {
  const blob = await writeTable({ columns, rows }, { format: 'xlsx' });
  return strFromU8(unzipSync(new Uint8Array(await blob.arrayBuffer()))['xl/worksheets/sheet1.xml']);
}

test('a closed group hides the rows in it, open groups included, and no others', async () => {
  const rows = [
    { values: ['A'], kind: 'group', collapsed: true },
    { values: ['A1'], kind: 'group', depth: 1 },
    { values: ['leaf'], depth: 2 },
    { values: ['B'], kind: 'group' },
    { values: ['leaf'], depth: 1 },
  ];
  const sheet = await sheetOf([{ id: 'name' }], rows);
  expect([...sheet.matchAll(/<row r="(\d)" hidden/g)].map(([, row]) => row)).toEqual(['3', '4']);
});

test('a header that wraps gets the height for its lines', async () => {
  const column = { id: 'a', label: 'January 2025 / Revenue', width: 105, headerStyle: { wrap: true } };
  expect(await sheetOf([column], [[1]])).toContain('<row r="1" ht="30"');
});

test('a given width yields to a date that would not show', async () => {
  const sheet = await sheetOf([{ id: 'day', dataType: 'date', width: 35 }], [['2024-03-10']]);
  expect(sheet).toContain('width="12"');
});

test('a colour that is not hexadecimal is refused by name', async () => {
  await expect(sheetOf([{ id: 'a' }], [{ values: [1], styles: [{ color: 'red' }] }])).rejects.toThrow(
    '"red"',
  );
});
