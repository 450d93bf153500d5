import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readTable } from '../../../src/files/index.ts';
import { messagesOf, utf8, valuesOf } from '../support.ts';

/** A workbook from the XML of each sheet's rows. Styles 1 to 5 are a date, a date and time, a time, a postcode and a price, and 6 has the format `code`. */
function workbook(sheets, { strings = '', settings = '', level = 6, code = '' } = {}) {
  const names = Object.keys(sheets);
  const relation = (id, type, target) => `<Relationship Id="${id}" Type="x/${type}" Target="${target}"/>`;
  const parts = {
    'xl/workbook.xml': `<workbook>${settings}${names.map((name) => `<sheet name="${name}" r:id="${name}"/>`).join('')}</workbook>`,
    'xl/_rels/workbook.xml.rels': [
      ...names.map((name) => relation(name, 'worksheet', `/xl/${name}.xml`)),
      relation('a', 'styles', 'styles.xml'),
      relation('b', 'sharedStrings', '../xl/strings.xml'),
    ].join(''),
    'xl/styles.xml':
      '<numFmts><numFmt numFmtId="164" formatCode="00000"/><numFmt numFmtId="165" formatCode="[Red]0.00&quot; days&quot;"/>' +
      `<numFmt numFmtId="166" formatCode="${code.replaceAll('"', '&quot;')}"/></numFmts>` +
      `<cellXfs>${[0, 14, 22, 46, 164, 165, 166].map((id) => `<xf numFmtId="${id}"/>`).join('')}</cellXfs>`,
    'xl/strings.xml': `<sst>${strings}</sst>`,
    ...Object.fromEntries(
      names.map((name) => [
        `xl/${name}.xml`,
        `<worksheet><sheetData>${sheets[name]}</sheetData></worksheet>`,
      ]),
    ),
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, utf8(xml)])), {
    level,
  });
}

const text = (value) => `<c t="inlineStr"><is><t>${value}</t></is></c>`;
const row = (...cells) => `<row>${cells.join('')}</row>`;
const oneCell = (cell, options) => readTable(workbook({ S: row(text('v')) + row(cell) }, options));

test.each([
  ['<c s="1"><v>45361</v></c>', '2024-03-10'],
  ['<c s="1"><v>1</v></c>', '1900-01-01'],
  ['<c s="2"><v>45361.604166666664</v></c>', '2024-03-10T14:30:00'],
  ['<c s="3"><v>1.5</v></c>', '36:00:00'],
  ['<c s="4"><v>501</v></c>', '00501'],
  ['<c s="5"><v>-7.25</v></c>', -7.25],
  ['<c t="b"><v>0</v></c>', false],
  ['<c t="e"><f>1/0</f><v>#DIV/0!</v></c>', '#DIV/0!'],
  ['<c><f>1+1</f><v>2</v></c>', 2],
  ['<c><v>1234567890123456789</v></c>', '1234567890123456789'],
  ['<!-- <c><v>1</v></c> --><c><v>2</v></c>', 2],
  ['<c t="str"><v><![CDATA[</c>&amp;]]>&#x1F600;</v></c>', '</c>&amp;😀'],
  ["<x:c t='str'><x:v>a &amp; &#x42;_x000D_</x:v></x:c>", 'a & B\r'],
])('%s is %j', async (cell, value) => {
  expect(valuesOf(await oneCell(cell), 'v')).toEqual([value]);
});

test('shared rich text is joined, in an archive that is not compressed', async () => {
  const strings =
    '<si><t/></si><si><r><t>東</t></r><r><t xml:space="preserve">京 </t></r><rPh><t>トウ</t></rPh></si>';
  expect((await oneCell('<c t="s"><v>1</v></c>', { strings, level: 0 })).rows).toEqual([{ v: '東京 ' }]);
});

test('dates can count from 1904', async () => {
  expect(
    (await oneCell('<c s="1"><v>43899</v></c>', { settings: '<workbookPr date1904="1"/>' })).rows,
  ).toEqual([{ v: '2024-03-10' }]);
});

test('a formula with no saved result is reported', async () => {
  expect(messagesOf(await oneCell('<c><f>1+1</f><v/></c>'))).toMatch(/No result is saved for 1 formula/);
});

test('a table need not start at A1', async () => {
  const at = (reference, value) => text(value).replace('<c', `<c r="${reference}"`);
  const rows = `<row r="3">${at('C3', 'a')}${at('E3', 'b')}</row><row r="4"/><row r="5">${at('E5', 'x')}</row>`;
  expect(await readTable(workbook({ S: rows }))).toMatchObject({
    rows: [{ a: null, b: 'x' }],
    detected: { headerRow: 3 },
  });
});

test('passes over empty and cover sheets, says so, and takes a choice', async () => {
  const table = (value) => row(text('a'), text('b')) + row(text(value));
  const bytes = workbook({ Empty: '', Cover: row(text('Report')), One: table('x'), Two: table('y') });
  expect(await readTable(bytes)).toMatchObject({
    rows: [{ a: 'x' }],
    detected: { format: 'xlsx', sheet: 'One', sheets: ['Empty', 'Cover', 'One', 'Two'] },
    warnings: [{ code: 'skipped' }],
  });
  expect(await readTable(bytes, { sheet: 'Two' })).toMatchObject({ rows: [{ a: 'y' }], warnings: [] });
  await expect(readTable(bytes, { sheet: 'Three' })).rejects.toThrow(/"One", "Two"/);
});

test('says what is wrong with other archives', async () => {
  await expect(readTable(workbook({ S: '' }).slice(0, -40))).rejects.toThrow(/cut short/);
  await expect(readTable(zipSync({ 'a.csv': utf8('a') }))).rejects.toThrow(/not an XLSX workbook/);
  await expect(readTable(Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0))).rejects.toThrow(/\.xls/);
});

const formatted = (code, stored) => oneCell(`<c s="6"><v>${stored}</v></c>`, { code });

test.each([
  ['h:mm AM/PM', 0.75, '18:00:00'],
  ['h:mm', 45361.75, '2024-03-10T18:00:00'],
  ['h:mm', 45361, '2024-03-10T00:00:00'],
  ['mm:ss.000', 45361.500001, '2024-03-10T12:00:00.086'],
  ['[$-F400]h:mm:ss\\ AM/PM', 45361.5, '2024-03-10T12:00:00'],
  ['[h]:mm', 400, '9600:00:00'],
  ['[mm]:ss', 0.5, '12:00:00'],
  ['mmm\\-yy;@', 45361, '2024-03-10'],
  ['mm', 45361, '2024-03-10'],
  ['yyyy"年"m"月"d"日"', 45361, '2024-03-10'],
  ['0.0 days', 35, 35],
  ['0 shares', 35, 35],
  ['General hrs', 35, 35],
  ['0.00E+00', 35, 35],
  ['00\\-00\\-00', 91245, '09-12-45'],
])('the format %s makes %d into %j', async (code, stored, value) => {
  expect(valuesOf(await formatted(code, stored), 'v')).toEqual([value]);
});

test.each([
  ['0.0%', { suffix: '%', multiplyBy: 100, maxFractionDigits: 1 }],
  ['"$"#,##0.00_);[Red]\\("$"#,##0.00\\)', { prefix: '$', minFractionDigits: 2 }],
  ['_("$"* #,##0_);_("$"* \\(#,##0\\);_("$"* "-"_);_(@_)', { prefix: '$', maxFractionDigits: 0 }],
  ['#,##0.00\\ [$€-407]', { suffix: ' €' }],
  ['#,##0.00 USD', { suffix: ' USD' }],
])('the format %s is reported', async (code, format) => {
  expect((await formatted(code, 0.5)).formats.v).toMatchObject(format);
});

test('XML that is cut short is refused', async () => {
  await expect(readTable(workbook({ S: `${row(text('a'))}<row><c><v>1` }))).rejects.toMatchObject({
    code: 'malformed',
  });
});

test('reading a sheet can be cancelled', async () => {
  const controller = new AbortController();
  const bytes = workbook({ S: row(text('a')).repeat(50_000) });
  const onProgress = ({ fraction }) => fraction > 0.1 && controller.abort();
  await expect(readTable(bytes, { signal: controller.signal, onProgress })).rejects.toMatchObject({
    name: 'AbortError',
  });
});

test('a fault in a cell keeps its own message', async () => {
  await expect(oneCell('<c t="s"><v>7</v></c>')).rejects.toThrow(
    /^The workbook is damaged: the text of a cell/,
  );
});
