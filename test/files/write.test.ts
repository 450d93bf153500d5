import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { FILE_LIMITS, readTable, writeTable } from '../../src/files/index.ts';
import { typesOf } from './support.ts';

const FORMATS = ['csv', 'xlsx', 'json'];
const single = (value, dataType, format) => ({ columns: [{ id: 'v', dataType, format }], rows: [[value]] });
const csvText = async (table, options) =>
  Buffer.from(await (await writeTable(table, { format: 'csv', ...options })).arrayBuffer()).toString();
const csvField = async (value, dataType) =>
  (await csvText(single(value, dataType))).slice('\uFEFFv\r\n'.length, -2);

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

describe('CSV', () => {
  test.each([
    [-7, 'number', '-7'],
    [-7, 'text', '-7'],
    ['-7.50', 'number', '-7.5'],
    ['-7', 'text', "'-7"],
    ['@SUM(A1)', 'text', "'@SUM(A1)"],
    [' =1+1', 'text', "' =1+1"],
    ['a;=1+1', 'text', '"a;=1+1"'],
    [['=1+1', 2], 'array', `"'=1+1, 2"`],
    ['00420', 'text', '"=""00420"""'],
    ['00420', 'number', '"=""00420"""'],
    [1234567890123456789n, 'number', '"=""1234567890123456789"""'],
    ['2024-03-10', 'date', '2024-03-10'],
    [new Date(2024, 2, 10, 14, 30), undefined, '2024-03-10 14:30:00'],
    [NaN, 'number', '""'],
  ])('%s in a %s column is %s', async (value, type, field) => {
    expect(await csvField(value, type)).toBe(field);
  });

  test('starts with a byte-order mark, unless it is for a program', async () => {
    const table = { columns: [{ id: 'a', label: 'Привет' }, { id: 'b' }], rows: [['00420', 1.5]] };
    expect(await csvText(table, { decimal: ',' })).toBe('\uFEFFПривет;b\r\n"=""00420""";1,5\r\n');
    expect(await csvText(table, { plain: true, separator: '\t' })).toBe('Привет\tb\r\n00420\t1.5\r\n');
  });

  test('warns of what Excel will not show, and writes it all', async () => {
    const warnings = [];
    expect(
      await csvText(single('x'.repeat(40_000)), { onWarning: (message) => warnings.push(message) }),
    ).toContain('x'.repeat(40_000));
    expect(warnings).toEqual([expect.stringContaining('32,767')]);
  });
});

test.each(['number', 'text', 'boolean', 'date', 'array'])(
  'a formula stays text in the cells, header and groups of a %s column',
  async (dataType) => {
    const table = {
      columns: [{ id: 'v', label: '=1+1', dataType }],
      rows: [{ values: ['=1+1'], kind: 'group' }, ['=1+1']],
    };
    expect(await csvText(table)).toBe(`\uFEFF${"'=1+1\r\n".repeat(3)}`);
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
    expect(['A2', 'B2', 'B3'].map(formatOf)).toEqual([
      '#,##0.00 &#34;€&#34;',
      'yyyy-mm-dd',
      'yyyy-mm-dd hh:mm:ss',
    ]);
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
    expect(['A1', 'A2', 'A3', 'A5'].map((cell) => styleOf(cell).includes('fontId="1"'))).toEqual([
      true,
      true,
      false,
      true,
    ]);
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
    ['rows, when told the total', { ...single(1), total: FILE_LIMITS.excelRows }, /1,048,576 rows/],
    ['rows, as they arrive', { ...single(1), rows: blankRows(FILE_LIMITS.excelRows) }, /1,048,576 rows/],
    [
      'columns',
      { columns: Array.from({ length: 16_385 }, (_, at) => ({ id: `c${at}` })), rows: [] },
      /16,384 columns/,
    ],
    ['characters', single('x'.repeat(32_768)), /32,767 characters.*row 2 of column "v"/],
  ])('refuses too many %s', async (_, table, message) => {
    await expect(writeTable(table, { format: 'xlsx' })).rejects.toMatchObject({
      code: 'limit',
      message: expect.stringMatching(message),
    });
  });
});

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

describe.each(FORMATS)('%s', (format) => {
  const columns = [{ id: 'v' }];

  test('takes rows in batches and reports progress', async () => {
    async function* rows() {
      for (let batch = 0; batch < 3; batch++)
        yield* await Promise.resolve(Array.from({ length: 2000 }, (_, at) => [batch * 2000 + at]));
    }
    const seen = [];
    const blob = await writeTable(
      { columns, rows: rows(), total: 6000 },
      { format, onProgress: (progress) => seen.push(progress) },
    );
    expect([seen[0], seen.at(-1)]).toEqual([
      { rows: 0, fraction: 0 },
      { rows: 6000, fraction: 1 },
    ]);
    expect((await readTable(blob)).rows.map(({ v }) => v)).toEqual([...Array(6000).keys()]);
  });

  test('is cancelled while a batch is awaited, and then closes the source', async () => {
    const controller = new AbortController();
    let deliver;
    let closed = false;
    async function* rows() {
      try {
        yield await new Promise((resolve) => {
          deliver = resolve;
          controller.abort();
        });
      } finally {
        closed = true;
      }
    }
    await expect(
      writeTable({ columns, rows: rows() }, { format, signal: controller.signal }),
    ).rejects.toMatchObject({ name: 'AbortError' });
    deliver([1]);
    await expect.poll(() => closed).toBe(true);
  });

  test('refuses a value that has no column', async () => {
    await expect(writeTable({ columns, rows: [[1, 2]] }, { format })).rejects.toThrow(
      'Row 1 has 2 values for 1 column',
    );
  });

  const moment = fc
    .date({ min: new Date('1800-01-01'), max: new Date('2200-01-01'), noInvalidDate: true })
    .map((date) => date.toISOString());
  const tricky = [
    '=1+1',
    "'=1",
    "''@x",
    '-7',
    '00420',
    '1234567890123456789',
    '1e5',
    '="1"',
    ' a ',
    '_x000D_',
    'a\r\nb',
    '"',
    'a;b|c\t',
    '<&>',
    'n/a',
  ];
  const values = {
    number: fc
      .oneof(fc.integer(), fc.double({ noNaN: true, noDefaultInfinity: true }))
      .filter((n) => Math.abs(n) < 1e15 || Math.abs(n) > 1e16)
      .map((n) => n + 0),
    text: fc.oneof(
      fc.constantFrom(...tricky),
      fc.string({ minLength: 1 }),
      fc.string({ minLength: 1, unit: 'binary' }),
    ),
    boolean: fc.boolean(),
    date: fc.oneof(
      moment.map((text) => text.slice(0, 10)),
      moment.map((text) => text.slice(0, 19)),
    ),
  };
  const tables = fc.array(fc.constantFrom(...Object.keys(values)), { maxLength: 5 }).chain((types) =>
    fc.record({
      columns: fc.constant(['number', ...types].map((dataType, at) => ({ id: `c${at}`, dataType }))),
      rows: fc.array(fc.tuple(fc.integer(), ...types.map((type) => fc.option(values[type]))), {
        minLength: 1,
      }),
    }),
  );

  test('export then import gives the same values', async () => {
    const property = fc.asyncProperty(tables, async (table) => {
      const blob = await writeTable(table, { format });
      // A file cannot say that a column of blanks has a type, nor CSV that the word true is text.
      const open = table.columns.filter(
        ({ dataType }, at) =>
          (format === 'csv' && dataType === 'text') || table.rows.every((row) => row[at] === null),
      );
      const read = await readTable(blob, {
        name: `a.${format}`,
        types: Object.fromEntries(open.map(({ id, dataType }) => [id, dataType])),
      });
      expect(read.rows.map(Object.values)).toEqual(table.rows);
      expect(Object.values(typesOf(read))).toEqual(table.columns.map(({ dataType }) => dataType));
    });
    await fc.assert(property, { seed: 20_240_310, numRuns: 100 });
  });
});
