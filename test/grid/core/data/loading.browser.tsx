import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { deferred, show, trades } from '../../support.tsx';

test('a reply to an older query is aborted and dropped', async () => {
  const replies = [deferred(), deferred()];
  const data = vi.fn(() => replies[data.mock.calls.length - 1].promise);
  const grid = await show({ source: { data, shouldReloadData: { sortInfo: true } } });
  await userEvent.click(grid.header('qty'));
  replies[1].resolve(trades.slice(1, 2));
  replies[0].resolve(trades);
  await expect.poll(() => grid.column('name')).toEqual(['Cable']);
  expect(data.mock.calls.map(([{ signal, sortInfo }]) => [signal.aborted, sortInfo?.field])).toEqual([
    [true, undefined],
    [false, 'qty'],
  ]);
});
