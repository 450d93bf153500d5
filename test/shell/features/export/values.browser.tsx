import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { mountShell, refs, stateWith } from '../../support/shell.tsx';

const ROWS = [
  { id: 1, client: 'Acme', desk: 'FX', spread: 75, serial: 12345678901234567891n },
  { id: 2, client: 'Birch', desk: 'FX', spread: 125, serial: 12345678901234567892n },
];

const columns = {
  client: { field: 'client', label: 'Client', dataType: 'text', exportable: false },
  spread: { field: 'spread', label: 'Spread', dataType: 'number' },
  serial: { field: 'serial', label: 'Serial', dataType: 'number' },
};

const BASIS_POINTS = { multiplyBy: 0.01, suffix: '%', minFractionDigits: 2, maxFractionDigits: 2 };

/** Exports a view in which `spread` has a format. */
async function exportView(view, fileFormat, numberFormat = BASIS_POINTS) {
  const format = { cellFormatType: 'number', ...numberFormat };
  const styledCell = { spread: { label: 'Spread', scope: { columns: ['spread'] }, format } };
  const defaultState = stateWith({ columns, styledCell, view: { ...view, styledCells: ['spread'] } });
  const { api } = await mountShell({ data: ROWS, defaultState });
  const warnings = [];
  const file = await api.exportApi.createFile({
    format: fileFormat,
    onWarning: (message) => warnings.push(message),
  });
  if (fileFormat !== 'xlsx') return { text: await file.text(), warnings };
  const parts = unzipSync(new Uint8Array(await file.arrayBuffer()));
  return {
    text: strFromU8(parts['xl/worksheets/sheet1.xml']),
    styles: strFromU8(parts['xl/styles.xml']),
    warnings,
  };
}

const linesOf = ({ text }) => text.trim().split('\r\n');
const groupedBy = (...groupBy) => ({
  columns: [
    { id: 'g', groupBy },
    { id: 'id', aggregation: 'count' },
  ],
});
const pivotedBy = (columnId) => ({
  pivotGroupColumns: [{ id: 'g', groupBy: ['desk'] }],
  pivotColumns: [{ columnId }],
  pivotAggregationColumns: [{ columnId: 'id', aggregation: 'sum', label: 'Sum' }],
});

describe('a column that is not exportable', () => {
  describe.each(['csv', 'json', 'xlsx'])('is not in %s', (format) => {
    test.each([
      ['as the only group level', groupedBy('client')],
      ['as one of two levels', groupedBy('desk', 'client')],
      ['as a pivot level', pivotedBy('client')],
    ])('%s', async (_, view) => {
      expect((await exportView(view, format)).text).not.toMatch(/Acme|Birch/);
    });
  });

  test("numbers a pivot's headers", async () => {
    expect(linesOf(await exportView(pivotedBy('client'), 'csv'))).toEqual([
      'Desk,Client 1 / Sum,Client 2 / Sum',
      'FX,1,2',
    ]);
  });

  test("gives no group its label where the view's own reference forbids it", async () => {
    const view = { columns: [...groupedBy('desk').columns, { id: 'desk', exportable: false }] };
    expect((await exportView(view, 'csv')).text).not.toContain('FX');
  });
});

describe('a format', () => {
  const CODE = 'formatCode="0\\.00&#34;%&#34;"';

  test("is on a pivot's headers", async () => {
    expect(linesOf(await exportView(pivotedBy('spread'), 'csv'))[0]).toBe('Desk,0.75% / Sum,1.25% / Sum');
  });

  test.each([
    ['cells', { columns: refs('spread') }],
    ['group labels', groupedBy('spread')],
  ])('that divides is on the %s in XLSX, which keep their values', async (_, view) => {
    const { text, styles, warnings } = await exportView(view, 'xlsx');
    expect(text).toContain('<v>75</v>');
    expect(styles).toContain(CODE);
    expect(warnings).toEqual([]);
  });

  test('is written out in the labels of levels that share a column', async () => {
    expect((await exportView(groupedBy('desk', 'spread'), 'xlsx')).text).toContain('>0.75%<');
  });

  test.each([[{ multiplyBy: 12 }], [{ truncate: true }]])(
    'such as %j, which Excel cannot show, is reported',
    async (format) => {
      const { warnings } = await exportView({ columns: refs('spread') }, 'xlsx', format);
      expect(warnings).toEqual(['Excel cannot show the format of Spread, so the file has the plain values.']);
    },
  );
});

describe('an exact number keeps its digits', () => {
  test.each([
    ['in a cell', { columns: refs('serial') }, '12345678901234567891'],
    [
      'in a total',
      { columns: [{ id: 'serial', aggregation: 'sum' }], grandTotalRow: 'top' },
      '24691357802469135783',
    ],
    ['in a group label', groupedBy('serial'), '12345678901234567892'],
    ['in a pivot header', pivotedBy('serial'), '12345678901234567892 / Sum', '>12345678901234567892<'],
  ])('%s', async (_, view, digits, inXlsx = digits) => {
    expect((await exportView(view, 'csv')).text).toContain(digits);
    expect((await exportView(view, 'xlsx')).text).toContain(inXlsx);
  });
});
