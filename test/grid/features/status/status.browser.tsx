import { expect, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { deferred, show } from '../../support.tsx';

test('says that it is loading, why it failed, and that there is nothing', async () => {
  const replies = [deferred(), deferred()];
  const data = vi.fn(() => replies[data.mock.calls.length - 1].promise);
  const grid = await show({ source: { data }, table: { loadingText: 'Fetching' } });
  expect(grid.container.textContent.endsWith('Fetching')).toBe(true);
  expect(grid.element().ariaBusy).toBe('true');
  replies[0].reject(new Error('Gateway down'));
  await expect.poll(grid.alerts).toContain('Gateway down');
  await page.getByRole('button', { name: 'Try again' }).click();
  replies[1].resolve({ data: [] });
  await expect.element(page.getByRole('status')).toHaveTextContent('There are no rows yet.');
  grid.update({ source: { data: Promise.resolve('<html>') } });
  await expect.poll(grid.alerts).toContain('Expected an array of rows');
});
