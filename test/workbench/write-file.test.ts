import { readFileSync } from 'node:fs';
import { readTable } from 'gridshell/files';
import { expect, test } from 'vitest';
import { EditedRows } from '../../examples/open-file/edited-rows.ts';
import { writeFile } from '../../examples/open-file/write-file.ts';

/** Opens a file, sets fields of its first row, and saves it. */
async function save(name, content, fields = {}, options = {}) {
  const source = { file: new File([content], name), options };
  const table = await readTable(source.file, options);
  const edited = new EditedRows(table);
  edited.apply(new Map([[table.rows[0][edited.keyField], fields]]));
  const written = await writeFile({ source, table, rows: edited.list(), keyField: edited.keyField });
  const text = Buffer.from(await written.blob.arrayBuffer()).toString();
  return { ...written, text, table, reread: () => readTable(written.blob, { name: written.name }) };
}
const saveFixture = (name) => save(name, readFileSync(`test/files/fixtures/${name}`));

test.each([
  ['decimal commas', 'k;n\r\na;1,5\r\nb;2,25\r\n', { n: 7.125 }, 'k;n\r\na;7,125\r\nb;2,25\r\n'],
  ['tabs and zeros', 'k\tzip\na\t00420\nb\t00501\n', { zip: '007' }, 'k\tzip\na\t007\nb\t00501\n'],
  ['amounts', 'k,n\na,$1.50\nb,"$1,200.00"\n', { n: -3000 }, 'k,n\na,"-$3,000.00"\nb,"$1,200.00"\n'],
  ['percentages', 'k,n\na,1.5%\nb,20%\n', { n: 0.07 }, 'k,n\na,7%\nb,20%\n'],
  ['short dates', 'k,d\na,1/2/2024\nb,3/25/2024\n', { d: '2024-04-05' }, 'k,d\na,4/5/2024\nb,3/25/2024\n'],
  ['booleans', 'k,b\na,TRUE\nb,FALSE\n', { b: false }, 'k,b\na,FALSE\nb,FALSE\n'],
  ['a mark, and odd names', '\uFEFF,x,x\na,1,2\nb,3,4\n', { x: 5 }, '\uFEFF,x,x\na,5,2\nb,3,4\n'],
  ['no header', '1,2\n7,4\n3,9\n', { 'Column 2': 8 }, '1,8\n7,4\n3,9\n'],
  ['guards', 'k,t\na,x\nb,\'=1+1\nc,"=""007"""\n', { t: '=A1' }, 'k,t\na,\'=A1\nb,\'=1+1\nc,"=""007"""\n'],
  [
    'untouched zones',
    'k,d\na,2024-03-10T14:30:00+09:00\nb,2024-03-11T01:00:00Z\n',
    { k: 'c' },
    'k,d\nc,2024-03-10T14:30:00+09:00\nb,2024-03-11T01:00:00Z\n',
  ],
])('a text file with %s changes only where it was edited', async (_, content, fields, expected) => {
  const { text, notes } = await save('a.csv', content, fields);
  expect(text).toBe(expected);
  expect(notes).toEqual([]);
});

test('an edited column in a spelling that cannot be written changes as a whole, and says so', async () => {
  const { text, notes } = await save('a.csv', 'k,d\na,Jun 12 1998\nb,Jul 1 1999\n', {
    d: new Date(2000, 0, 2),
  });
  expect(text).toBe('k,d\na,2000-01-02\nb,1999-07-01\n');
  expect(notes).toEqual(['In “d”, values such as Jul 1 1999 are written as 1999-07-01.']);
});

test.each([
  ['spaces around values', 'k,n\na,1\n b , 2\n', 'b,2'],
  ['needless quotes', 'k,n\na,1\n"b",2\n', 'b,2'],
  ['an empty column with no name', 'k,,n\na,,1\nb,,2\n', 'k,n'],
  ['a short row', 'k,n,m\na,1,1\nb,2\nc,3,3\n', 'b,2,'],
])('saving a text file with %s says that unedited lines change', async (_, content, line) => {
  const { notes } = await save('a.csv', content, { n: 5 });
  expect(notes.at(-1)).toMatch(new RegExp(`^Lines that you did not edit change too.* becomes: ${line}$`));
});

test('a title and quoted line breaks are not taken for changed lines', async () => {
  const { notes } = await save('a.csv', 'Stock\r\n\r\nname,n\r\n"a\r\nb",1\r\n" c",2\r\nd,3', { n: 5 });
  expect(notes).toEqual(['Left out 1 row above the table, starting with "Stock".']);
});

test('saving says that cleared rows at the end are left out', async () => {
  const { notes } = await save('a.csv', 'k,n\na,1\nb,2\n,\n,\n');
  expect(notes).toEqual(['The empty rows at the end are left out.']);
});

test('JSON Lines stay lines', async () => {
  const { text } = await save('a.jsonl', '{"k":"a,","n":1}\n{"k":"b","n":2}\n', { n: 3 });
  expect(text).toBe('{"k":"a,","n":3}\n{"k":"b","n":2}\n');
});

test('nested objects of JSON stay nested, and a name with a dot stays one', async () => {
  const record = { 'a.b': 1, address: { city: 'Oslo', at: { floor: 2 } } };
  const { text } = await save('a.json', JSON.stringify([record, record]), { 'address.city': 'Rome' });
  expect(JSON.parse(text)).toEqual([{ 'a.b': 1, address: { city: 'Rome', at: { floor: 2 } } }, record]);
});

test('a workbook keeps its values and units', async () => {
  const { table, reread, notes } = await saveFixture('02-unquoted-unit-in-format.xlsx');
  const again = await reread();
  expect(table.rows).toMatchObject(again.rows);
  expect(again.formats).toEqual(table.formats);
  expect(notes[0]).toContain('Formulas become their results');
});

test.each([
  ['08-nested-timestamp-gains-zone.parquet', 'Parquet cannot be written'],
  ['09-windows-1250.csv', 'The encoding is UTF-8'],
  ['05-details-taken-as-header.csv', 'above the table'],
])('saving %s says what differs', async (name, note) => {
  const options = name.includes('1250') ? { encoding: 'windows-1250' } : {};
  const { notes } = await save(name, readFileSync(`test/files/fixtures/${name}`), {}, options);
  expect(notes.join()).toContain(note);
});

test('a deletion that is undone puts the row back in its place, and new rows go last', async () => {
  const edited = new EditedRows(await readTable(new File(['k,n\na,1\nb,2\n'], 'a.csv')));
  const change = (changes) =>
    edited.apply(edited.toStep({ updated: [], added: [], removed: [], ...changes }).step);
  const [first] = edited.list();
  change({ removed: ['a'] });
  change({ added: [{ k: 'a' }] });
  change({ added: [first] });
  expect(edited.list()).toMatchObject([
    { k: 'a', n: 1 },
    { k: 'b', n: 2 },
    { k: 'a', n: null },
  ]);
});
