import { afterEach, expect, test, vi } from 'vitest';
import { debounce } from '../../src/grid/index.ts';

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

test('debounce waits, and passes the last arguments', () => {
  vi.useFakeTimers();
  const run = vi.fn();
  const later = debounce(run, { wait: 10 });
  for (const value of [1, 2]) later(value);
  vi.advanceTimersByTime(10);
  expect(run.mock.calls).toEqual([[2]]);
});
