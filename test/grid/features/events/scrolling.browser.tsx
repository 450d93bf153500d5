import { expect, test, vi } from 'vitest';
import { numbered, show } from '../../support.tsx';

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
  expect(table.onScrollToBottom.mock.calls.length).toBe(1);
  expect(table.onScrollToTop.mock.calls.length).toBe(1);
});
