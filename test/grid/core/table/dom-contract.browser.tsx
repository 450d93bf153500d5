import axe from 'axe-core';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { numbered, show } from '../../support.tsx';

const wide = Object.fromEntries(
  Array.from({ length: 500 }, (_, i) => [
    `c${i}`,
    { header: `C${i}`, valueGetter: ({ data }) => `${data.id}:${i}` },
  ]),
);
const box = (element) => element.getBoundingClientRect();

test('follows the ARIA grid pattern, with one tab stop', async () => {
  const grid = await show({
    source: { data: numbered(1000), defaultFilterValue: [], defaultSortInfo: { field: 'qty', dir: -1 } },
  });
  expect(grid.element().ariaRowCount).toBe('1001');
  expect(grid.element().ariaColCount).toBe('4');
  expect(grid.element().ariaBusy).toBe('false');
  expect(grid.header('qty').getAttribute('aria-sort')).toBe('descending');
  expect(grid.rows()[2].getAttribute('aria-rowindex')).toBe('4');
  expect(grid.cell(2, 'qty').getAttribute('aria-colindex')).toBe('3');
  expect(grid.all('*').filter((element) => element.tabIndex >= 0)).toEqual([grid.element()]);
});

test.each(['light', 'dark'])('has no WCAG violation in %s', async (mode) => {
  const grid = await show({
    source: { defaultFilterValue: [], defaultGroupBy: [{ field: 'desk' }], selectionMode: 'multi-row' },
    table: {
      groupColumn: { renderSelectionCheckBox: true, defaultWidth: 200 },
      domProps: { className: `infinite-theme-mode--${mode}` },
      grandTotalRow: 'bottom',
    },
  });
  await userEvent.click(grid.cell(1, 'name'));
  const { violations } = await axe.run(grid.container, {
    runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'],
  });
  expect(violations.map(({ id, nodes }) => [id, nodes[0].html, nodes[0].failureSummary])).toEqual([]);
});

test('mirrors in a right-to-left page', async () => {
  const grid = await show({
    dir: 'rtl',
    source: { data: numbered(5) },
    table: { columns: wide, defaultColumnPinning: { c0: 'start' } },
  });
  const { right } = box(grid.element());
  expect(box(grid.cell(0, 'c1')).right).toBe(right - 120);
  await userEvent.click(grid.cell(0, 'c1'));
  await userEvent.keyboard('{ArrowLeft}');
  expect(grid.active().textContent).toBe('0:2');
  grid.element().scrollLeft = -120 * 100;
  await expect.poll(() => grid.cell(0, 'c101') && box(grid.cell(0, 'c101')).right).toBe(right - 120);
  expect(box(grid.cell(0, 'c0')).right).toBe(right);
});

test('takes the --infinite- variables', async () => {
  const style = {
    '--infinite-row-odd-background': 'rgb(1, 2, 3)',
    '--infinite-header-color': 'rgb(4, 5, 6)',
    '--infinite-column-header-height': '50px',
  };
  const grid = await show({ table: { domProps: { style } } });
  expect(getComputedStyle(grid.rows()[1]).backgroundColor).toBe('rgb(1, 2, 3)');
  expect(getComputedStyle(grid.header('name')).color).toBe('rgb(4, 5, 6)');
  expect(box(grid.header('name')).height).toBe(50);
  expect(getComputedStyle(document.body).getPropertyValue('--infinite-cell-color')).not.toBe('');
});
