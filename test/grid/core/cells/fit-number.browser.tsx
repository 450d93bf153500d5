import { DataSource, InfiniteTable } from 'gridshell';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { mount } from '../../../support/mount.tsx';

async function mountCell(value, column = {}, tableProps = {}) {
  const columns = { value: { field: 'value', dataType: 'number', defaultWidth: 110, ...column } };
  const { container } = mount(
    <DataSource primaryKey="id" data={[{ id: 1, value }]}>
      <InfiniteTable columns={columns} {...tableProps} />
    </DataSource>,
  );
  const findCell = () => container.querySelector('[role="gridcell"]');
  await expect.poll(findCell).not.toBeNull();
  return findCell();
}

/** What a user sees: the stand-in if the number has wrapped out of sight. */
function shownIn(cell) {
  const fit = cell.querySelector('.gs-fit');
  const hasWrapped =
    fit && fit.lastChild.getBoundingClientRect().top >= fit.getBoundingClientRect().bottom - 1;
  return hasWrapped ? fit.firstChild.dataset.text : cell.textContent;
}

test.each([
  [1234.5, /^1234\.5$/],
  [2 / 3, /^0\.6{3,}7$/],
  [-(2 ** -44), /^-5\.\d+e-14$/],
  ['0.000000000001234567', /^1\.2\d*e-12$/],
  ['12.66666666666666666666', /^12\.6{2,}7$/],
  [99.999999999999, /^100$/],
  [123456789012345, /^###$/],
  [12345678901234.5, /^###$/],
  [12345678901234567891n, /^###$/],
])('in a narrow column, %s shows as %s', async (value, shown) => {
  expect(shownIn(await mountCell(value))).toMatch(shown);
});

test.each([
  ['a format', { valueFormatter: ({ value }) => `$${value.toFixed(2)}` }],
  ['a renderer of text', { renderValue: ({ value }) => `${value} kg` }],
  ['a renderer of elements', { renderValue: ({ value }) => <b>{value}</b> }],
])('a number from %s is never rounded or cut', async (_, column) => {
  expect(shownIn(await mountCell(1234567.890123456e3, column))).toBe('###');
});

test('at every width, a number shows whole inside its cell or gives way', async () => {
  const widths = Array.from({ length: 12 }, (_, index) => 88 + 2 * index);
  const columns = Object.fromEntries(
    widths.map((width) => [`w${width}`, { field: 'value', dataType: 'number', defaultWidth: width }]),
  );
  const { container } = mount(
    <DataSource primaryKey="id" data={[{ id: 1, value: 123456.789 }]}>
      <InfiniteTable columns={columns} virtualizeColumns={false} />
    </DataSource>,
  );
  await expect.poll(() => container.querySelector('.gs-fit')).not.toBeNull();
  const plainCells = [...container.querySelectorAll('[role="gridcell"]:not(:has(.gs-fit))')];
  expect(plainCells.length).toBeGreaterThan(0);
  for (const cell of plainCells) {
    const range = document.createRange();
    range.selectNodeContents(cell);
    const { paddingRight, textOverflow } = getComputedStyle(cell);
    const edge =
      cell.getBoundingClientRect().right - (textOverflow === 'clip' ? 0 : parseFloat(paddingRight));
    expect(range.getBoundingClientRect().right).toBeLessThanOrEqual(edge + 0.1);
  }
});

test('a larger font is allowed for', async () => {
  expect(shownIn(await mountCell(123456, { style: { fontSize: 30 } }))).toBe('###');
});

test('a short result of a renderer shows, however long its number is', async () => {
  const renderValue = ({ value }) => <b>{value.toFixed(1)}</b>;
  expect(shownIn(await mountCell(2 / 3, { renderValue }))).toBe('0.7');
});

test('the whole number stays in the page, and shows on hover', async () => {
  const cell = await mountCell(123456789012345);
  expect(cell.textContent).toBe('123456789012345');
  expect(page.getByRole('gridcell', { name: '123456789012345', exact: true }).query()).toBe(cell);
  expect(cell.querySelector('[title]').title).toBe('123456789012345');
});

test('auto-sizing makes room for the whole number', async () => {
  const cell = await mountCell(123456789012345, {}, { autoSizeColumnsKey: 1 });
  await expect.poll(() => shownIn(cell)).toBe('123456789012345');
});

test('text is cut with an ellipsis, even if it is digits', async () => {
  const cell = await mountCell('00000123456789012345', { dataType: 'string' });
  expect(cell.querySelector('.gs-fit')).toBeNull();
});
