import axe from 'axe-core';
import { describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { frame, numbered, show } from './support.tsx';

const wide = Object.fromEntries(
  Array.from({ length: 500 }, (_, i) => [
    `c${i}`,
    { header: `C${i}`, valueGetter: ({ data }) => `${data.id}:${i}` },
  ]),
);
const box = (element) => element.getBoundingClientRect();

describe('virtualisation', () => {
  test('renders the rows and columns in view, and recycles their elements', async () => {
    const grid = await show({ source: { data: numbered(1000) }, table: { columns: wide } });
    expect(grid.rows().length).toBeLessThan(12);
    expect(grid.headers().length).toBeLessThan(14);
    const before = grid.rows();
    grid.element().scrollTo({ top: 20_000 });
    await expect.poll(() => grid.column('c0')[0]).toBe('500:0');
    expect(grid.rows()).toEqual(before);
    grid.element().scrollTo({ left: 120 * 400 });
    await expect.poll(() => grid.cell(500, 'c400')?.textContent).toBe('500:400');
    expect(box(grid.cell(500, 'c400')).left).toBe(0);
    expect(grid.cell(500, 'c0')).toBeNull();
  });

  test('keeps the page order in step with the visual order', async () => {
    const grid = await show({ source: { data: numbered(1000) } });
    for (const top of [130, 50, 400, 330]) {
      grid.element().scrollTop = top;
      await expect.poll(() => grid.rows()[0].dataset.rowIndex).toBe(String(Math.floor(top / 40)));
      const tops = grid.rows().map((row) => box(row).top);
      expect(tops).toEqual(tops.toSorted((a, b) => a - b));
    }
  });

  test('reaches the last of three million rows, and moves by true pixels and rows there', async () => {
    const data = Array.from({ length: 3_000_000 }, (_, id) => ({ id }));
    const grid = await show({ source: { data }, table: { columns: { id: { field: 'id' } } } });
    grid.element().scrollTop = 1e9;
    await expect.poll(() => grid.column('id').at(-1)).toBe('2999999');
    expect(box(grid.rows().at(-1)).bottom).toBe(400);
    grid
      .cell(2_999_999, 'id')
      .dispatchEvent(new WheelEvent('wheel', { deltaY: -80, bubbles: true, cancelable: true }));
    await expect.poll(() => grid.column('id').at(-1)).toBe('2999997');
    await userEvent.click(grid.cell(2_999_997, 'id'));
    await userEvent.keyboard('{ArrowDown}');
    await frame();
    await frame();
    expect(grid.column('id').at(-1)).toBe('2999998');
    await userEvent.keyboard('{Home}');
    await expect.poll(() => grid.column('id')[0]).toBe('0');
  });

  test('fills a parent that has no height of its own', async () => {
    const grid = await show();
    grid.container.style.height = '';
    await expect.poll(() => box(grid.element()).height).toBe(400);
    expect(grid.rows()).toHaveLength(5);
  });

  test('follows its size', async () => {
    const grid = await show({ source: { data: numbered(100) } });
    grid.container.style.height = '634px';
    await expect.poll(() => grid.rows().length).toBe(15);
  });

  test('takes the row height from a CSS variable or a function', async () => {
    const grid = await show({ table: { rowHeight: '--h', domProps: { style: { '--h': '25px' } } } });
    await expect.poll(() => box(grid.rows()[0]).height).toBe(25);
    grid.update({ table: { rowHeight: ({ data }) => 20 + data.id * 10 } });
    expect(grid.rows().map((row) => box(row).height)).toEqual([30, 40, 50, 60, 70]);
    expect(box(grid.rows()[4]).top - box(grid.rows()[0]).top).toBe(180);
  });

  test('fits rows to wrapped text, again after a resize', async () => {
    const data = numbered(5000).map((row) => ({
      ...row,
      name: row.id % 2 ? 'short' : 'some words '.repeat(9),
    }));
    const grid = await show({
      source: { data },
      table: { columns: { name: { field: 'name', wrapText: true, defaultWidth: 200 } } },
    });
    const fits = () =>
      grid
        .rows()
        .every(
          (row, i, rows) =>
            box(row.firstChild.firstChild).height <= box(row).height &&
            (!i || box(row).top === box(rows[i - 1]).bottom),
        );
    await expect.poll(() => box(grid.rows()[0]).height).toBeGreaterThan(70);
    expect([box(grid.rows()[1]).height, fits()]).toEqual([40, true]);
    grid.element().scrollTop = 1e9;
    await expect
      .poll(() => grid.cell(4999, 'name') && Math.round(box(grid.cell(4999, 'name')).bottom))
      .toBe(399);
    expect(fits()).toBe(true);
    grid.update({ table: { columnSizing: { name: { width: 880 } } } });
    await expect.poll(() => grid.rows().every((row) => box(row).height === 40)).toBe(true);
  });

  test('spans a cell over rows, also from above the viewport', async () => {
    const columns = {
      desk: { field: 'desk', rowspan: ({ rowIndex }) => (rowIndex % 30 ? 1 : 30) },
      name: { field: 'name' },
    };
    const grid = await show({ source: { data: numbered(300) }, table: { columns } });
    grid.element().scrollTop = 40 * 45;
    await expect.poll(() => grid.column('desk')).toEqual(['Desk 1']);
    expect(grid.cell(30, 'desk').getAttribute('aria-rowspan')).toBe('30');
    expect(box(grid.cell(30, 'desk')).height).toBe(30 * 40 - 1);
  });
});

describe('scroll events and API', () => {
  test('reports the edges, the range and the stop', async () => {
    const table = {
      onScrollToTop: vi.fn(),
      onScrollToBottom: vi.fn(),
      onScrollStop: vi.fn(),
      onRenderRangeChange: vi.fn(),
      scrollStopDelay: 5,
      scrollTopKey: 1,
    };
    const grid = await show({ source: { data: numbered(100) }, table });
    expect(grid.api.scrollRowIntoView(99)).toBe(true);
    expect(grid.api.scrollRowIntoView(100)).toBe(false);
    await expect
      .poll(() => table.onScrollStop.mock.lastCall?.[0].renderRange)
      .toEqual({ start: [90, 0], end: [100, 4] });
    expect(table.onRenderRangeChange).toHaveBeenLastCalledWith({ start: [90, 0], end: [100, 4] });
    expect(grid.api.getVerticalRenderRange()).toEqual({ renderStartIndex: 90, renderEndIndex: 100 });
    expect(grid.element().scrollTop).toBe(grid.api.scrollTop);
    grid.update({ table: { scrollTopKey: 2 } });
    expect(grid.element().scrollTop).toBe(0);
    expect([table.onScrollToBottom.mock.calls.length, table.onScrollToTop.mock.calls.length]).toEqual([1, 1]);
  });
});

describe('horizontal layout', () => {
  test('continues the rows in further sets of columns', async () => {
    const columns = {
      name: { field: 'name', header: ({ horizontalLayoutPageIndex }) => `Set ${horizontalLayoutPageIndex}` },
    };
    const grid = await show({
      source: { data: numbered(500) },
      table: { columns, wrapRowsHorizontally: true, columnDefaultWidth: 300 },
    });
    expect(
      grid
        .all('[role=columnheader]')
        .slice(0, 3)
        .map((header) => header.textContent),
    ).toEqual(['Set 0', 'Set 1', 'Set 2']);
    expect([box(grid.cell(8, 'name')).left, box(grid.cell(8, 'name')).top]).toEqual([
      300,
      box(grid.cell(0, 'name')).top,
    ]);
    await userEvent.click(grid.cell(1, 'name'));
    await userEvent.keyboard('{ArrowRight}');
    expect(grid.active().textContent).toBe('Row 9');
    await userEvent.keyboard('{End}');
    await expect.poll(() => box(grid.cell(499, 'name')).right).toBe(900);
  });

  test('repeats the group that a set starts in', async () => {
    const table = {
      columns: { name: { field: 'name' } },
      wrapRowsHorizontally: true,
      repeatWrappedGroupRows: true,
      groupColumn: { field: 'name' },
    };
    const grid = await show({ source: { data: numbered(60), defaultGroupBy: [{ field: 'desk' }] }, table });
    expect(grid.column('group-by').slice(7, 11)).toEqual(['Row 6', 'Desk 0', 'Row 7', 'Row 8']);
  });
});

describe('the DOM contract', () => {
  test('follows the ARIA grid pattern, with one tab stop', async () => {
    const grid = await show({
      source: { data: numbered(1000), defaultFilterValue: [], defaultSortInfo: { field: 'qty', dir: -1 } },
    });
    expect(
      ['aria-rowcount', 'aria-colcount', 'aria-busy'].map((name) => grid.element().getAttribute(name)),
    ).toEqual(['1001', '4', 'false']);
    expect(grid.header('qty').getAttribute('aria-sort')).toBe('descending');
    expect([
      grid.rows()[2].getAttribute('aria-rowindex'),
      grid.cell(2, 'qty').getAttribute('aria-colindex'),
    ]).toEqual(['4', '3']);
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
});
