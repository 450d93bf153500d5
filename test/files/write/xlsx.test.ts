import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { FILE_LIMITS, writeTable } from '../../../src/files/index.ts';
import { Decimal, oneCellTable } from '../support.ts';

async function xlsxParts(table, options) {
  const parts = unzipSync(
    new Uint8Array(await (await writeTable(table, { format: 'xlsx', ...options })).arrayBuffer()),
  );
  const [sheet, styles, workbook] = ['worksheets/sheet1', 'styles', 'workbook'].map((name) =>
    strFromU8(parts[`xl/${name}.xml`]),
  );
  const styleOf = (cell) =>
    styles.split('<cellXfs')[1].match(/<xf .*?>/g)[
      new RegExp(`r="${cell}"(?: s="(\\d+)")?`).exec(sheet)[1] ?? 0
    ];
  return { sheet, styles, workbook, styleOf };
}

test.each(['number', 'text', 'boolean', 'date', 'array'])(
  'a formula stays text in the cells, header and groups of a %s column',
  async (dataType) => {
    const table = {
      columns: [{ id: 'v', label: '=1+1', dataType }],
      rows: [{ values: ['=1+1'], kind: 'group' }, ['=1+1']],
    };
    const { sheet, styleOf } = await xlsxParts(table);
    expect(sheet.match(/t="inlineStr"><is><t[^>]*>=1\+1</g)).toHaveLength(3);
    expect(styleOf('A3')).toContain('quotePrefix');
  },
);

describe('XLSX', () => {
  test('has real numbers and dates with their formats', async () => {
    const columns = [
      { id: 'n', dataType: 'number', format: '#,##0.00 "€"' },
      { id: 'd', dataType: 'date' },
    ];
    const { sheet, styles, styleOf } = await xlsxParts({
      columns,
      rows: [
        [-7, '2024-03-10'],
        [0, new Date(2024, 2, 10, 12)],
        [1, '1850-01-01'],
      ],
    });
    expect([...sheet.matchAll(/<v>(.*?)</g)].map((match) => +match[1])).toEqual([-7, 45361, 0, 45361.5, 1]);
    expect(sheet).toContain('>1850-01-01<');
    const formatOf = (cell) =>
      new RegExp(`${/numFmtId="\d+"/.exec(styleOf(cell))} formatCode="(.*?)"`).exec(styles)[1];
    expect(formatOf('A2')).toBe('#,##0.00 &#34;€&#34;');
    expect(formatOf('B2')).toBe('yyyy-mm-dd');
    expect(formatOf('B3')).toBe('yyyy-mm-dd hh:mm:ss');
  });

  test('groups and totals are bold and outlined', async () => {
    const rows = [
      { values: ['A'], kind: 'group' },
      { values: ['a'], depth: 1 },
      { values: ['deep'], depth: 12 },
      { values: [3], kind: 'total' },
    ];
    const { sheet, styleOf, workbook } = await xlsxParts(
      { columns: [{ id: 'v' }], rows },
      { sheet: 'P/L <2024>' },
    );
    const boldCells = ['A1', 'A2', 'A3', 'A5'].filter((cell) => styleOf(cell).includes('fontId="1"'));
    expect(boldCells).toEqual(['A1', 'A2', 'A5']);
    expect(sheet.match(/r="\d" outlineLevel="\d+"/g)).toEqual([
      'r="3" outlineLevel="1"',
      'r="4" outlineLevel="7"',
    ]);
    expect(workbook).toContain('name="P L &#60;2024&#62;"');
  });

  function* blankRows(count) {
    for (let at = 0; at < count; at++) yield [];
  }

  test.each([
    ['rows, when told the total', { ...oneCellTable(1), total: FILE_LIMITS.excelRows }, /1,048,576 rows/],
    [
      'rows, as they arrive',
      { ...oneCellTable(1), rows: blankRows(FILE_LIMITS.excelRows) },
      /1,048,576 rows/,
    ],
    [
      'columns',
      { columns: Array.from({ length: 16_385 }, (_, at) => ({ id: `c${at}` })), rows: [] },
      /16,384 columns/,
    ],
    ['characters', oneCellTable('x'.repeat(32_768)), /32,767 characters.*row 2 of column "v"/],
  ])('refuses too many %s', async (_, table, message) => {
    await expect(writeTable(table, { format: 'xlsx' })).rejects.toMatchObject({
      code: 'limit',
      message: expect.stringMatching(message),
    });
  });
});

test.each([
  [new Decimal('1.50'), '<v>1.5</v>'],
  [new Decimal('12345678901234567.89'), '>12345678901234567.89</t>'],
  [1234567890123456789n, '>1234567890123456789</t>'],
  ['00420', '>00420</t>'],
])('%s in a number column keeps its digits', async (value, xml) => {
  expect((await xlsxParts(oneCellTable(value, 'number'))).sheet).toContain(xml);
});
