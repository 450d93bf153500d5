import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { frame, numbered, show } from '../../support.tsx';

const wide = Object.fromEntries(
  Array.from({ length: 500 }, (_, i) => [
    `c${i}`,
    { header: `C${i}`, valueGetter: ({ data }) => `${data.id}:${i}` },
  ]),
);
const box = (element) => element.getBoundingClientRect();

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
