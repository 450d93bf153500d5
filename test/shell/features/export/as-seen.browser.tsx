import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { COLUMNS, mountShell, refs, stateWith } from '../../support/shell.tsx';

const GROUP = { id: 'group', groupBy: ['desk'] };
const where = (expression) => ({ type: 'booleanExpression', expression });
const ofPrice = (rule) => ({ label: 'Rule', scope: { columns: ['price'] }, ...rule });

/** Exports a view with one rule switched on, and returns readers of the workbook. */
async function exportView(view, rule?, { columns, prepare, ...sections } = {}) {
  const styledCell = rule ? { rule } : {};
  const state = { view: { ...view, styledCells: Object.keys(styledCell) }, styledCell, columns, ...sections };
  const shell = await mountShell({ defaultState: stateWith(state) });
  await prepare?.(shell);
  const file = await shell.api.exportApi.createFile({ format: 'xlsx' });
  const parts = unzipSync(new Uint8Array(await file.arrayBuffer()));
  const parse = (path) => new DOMParser().parseFromString(strFromU8(parts[path]), 'text/xml');
  const sheet = parse('xl/worksheets/sheet1.xml');
  const styles = parse('xl/styles.xml');
  const idOf = (cell, name) =>
    styles
      .querySelector('cellXfs')
      .children[sheet.querySelector(`c[r="${cell}"]`).getAttribute('s') ?? 0].getAttribute(name);
  const font = (cell) => styles.querySelector('fonts').children[idOf(cell, 'fontId')];
  return {
    attributes: (selector, name) =>
      [...sheet.querySelectorAll(selector)].map((node) => node.getAttribute(name)),
    font,
    ink: (cell) => font(cell).querySelector('color')?.getAttribute('rgb'),
    fill: (cell) =>
      styles
        .querySelector('fills')
        .children[idOf(cell, 'fillId')].querySelector('fgColor')
        ?.getAttribute('rgb'),
    format: (cell) =>
      styles.querySelector(`numFmt[numFmtId="${idOf(cell, 'numFmtId')}"]`)?.getAttribute('formatCode'),
  };
}

test("a rule's colours and font are on the cells where it holds, as the light theme has them", async () => {
  const style = { color: 'light-dark(red, pink)', background: '#0000ff33', fontStyle: 'italic' };
  const rule = ofPrice({ condition: where('[price] > 10'), style });
  const book = await exportView({ columns: refs('price') }, rule, { theme: { currentTheme: 'dark' } });
  expect(book.ink('A3')).toBe('FFFF0000');
  expect(book.fill('A3')).toBe('FFCCCCFF');
  expect(book.font('A3').querySelector('i')).not.toBeNull();
  expect(book.fill('A2')).toBeUndefined();
});

test('a colour scale runs from the least value to the greatest', async () => {
  const rule = ofPrice({ visual: { type: 'colorScale', colors: ['red', 'blue'] } });
  const book = await exportView({ columns: refs('price') }, rule);
  expect(book.fill('A4')).toBe('FFFF9494');
  expect(book.fill('A3')).toBe('FF9494FF');
});

test("a pivot's figures have their colours", async () => {
  const view = {
    pivotGroupColumns: [GROUP],
    pivotColumns: [{ columnId: 'ccy' }],
    pivotAggregationColumns: [{ columnId: 'price', aggregation: 'sum' }],
  };
  const book = await exportView(view, ofPrice({ condition: where('[price] < 6'), style: { color: 'red' } }));
  expect(book.ink('C3')).toBe('FFFF0000');
  expect(book.ink('B3')).toBeUndefined();
});

test('a colour does not give away a column that is not exportable', async () => {
  const columns = { ccy: { ...COLUMNS.ccy, exportable: false } };
  const rule = ofPrice({ condition: where("[ccy] = 'EUR'"), style: { color: 'red' } });
  const book = await exportView({ columns: refs('price') }, rule, { columns });
  expect(book.ink('A2')).toBeUndefined();
});

test('widths, pins and closed groups are kept', async () => {
  const view = {
    columns: [
      { ...GROUP, width: 210 },
      { id: 'ccy', width: 70 },
    ],
  };
  async function prepare(shell) {
    shell.infiniteApi.collapseGroupRow(['FX']);
    await expect.poll(() => shell.table().length).toBe(4);
  }
  const book = await exportView(view, undefined, { prepare });
  expect(book.attributes('col', 'width')).toEqual(['30', '10']);
  expect(book.attributes('pane', 'topLeftCell')).toEqual(['B2']);
  expect(book.attributes('row[collapsed]', 'r')).toEqual(['2']);
  expect(book.attributes('row[hidden]', 'r')).toEqual(['3', '4']);
});

test('a share is a percentage above rows of money, and a compact number keeps its letter', async () => {
  const columns = {
    price: { ...COLUMNS.price, format: { cellFormatType: 'number', style: 'currency', currency: 'EUR' } },
    large: {
      expression: '[price] * 100000',
      dataType: 'number',
      format: { cellFormatType: 'number', style: 'compact' },
    },
  };
  const view = {
    columns: [GROUP, { id: 'price', aggregation: 'sum', showAs: 'percentOfTotal' }, { id: 'large' }],
  };
  const book = await exportView(view, undefined, { columns });
  expect(book.format('B2')).toBe('#,##0.0%');
  expect(book.format('B3')).toBe('"€"#,##0.00');
  expect(book.format('C3')).toBe('#,##0.0,,"M"');
  expect(book.format('C7')).toBe('#,##0.0,"K"');
});
