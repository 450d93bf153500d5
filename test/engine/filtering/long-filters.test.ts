import { describe, expect, test, vi } from 'vitest';
import { BY_VALUE, fail, filter, ids, query, range, rowsOf, setPace, table, update } from '../support.ts';

const COUNT = 5000;
const EVEN = filter('v', (value) => value % 2 === 0);

/** Filters in the least slices, and resolves with the source as it is at its first change. */
function untilFirstChange(parts = {}, windowStart = 0) {
  return new Promise((resolve) => {
    const onChange = () => {
      source.stop();
      resolve(source);
    };
    const source = table(rowsOf(range(0, COUNT)), {}, { onChange });
    source.setWindow(windowStart, windowStart + 10);
    setPace({ chunk: 100, slice: 0, smallData: 0 });
    source.setQuery(query({ filters: [EVEN], ...parts }));
    source.start();
  });
}

describe('the first rows of a long filter', () => {
  test('show before the rest are tested, and the source stays busy', async () => {
    const source = await untilFirstChange();
    expect(range(0, 10).map((index) => source.peek(index).id)).toEqual([0, 2, 4, 6, 8, 10, 12, 14, 16, 18]);
    expect(source.count).toBeLessThan(COUNT / 2);
    expect(source.busy).toBe(true);
  });

  test('do not give the host a partial count', async () => {
    expect((await untilFirstChange()).leafCounts.filtered).toBe(COUNT);
  });

  test('give way to all rows when somebody reads them', async () => {
    const source = await untilFirstChange();
    expect(source.filteredData()).toHaveLength(COUNT / 2);
    expect(source.leafCounts.filtered).toBe(COUNT / 2);
  });

  test('give way to a newer query', async () => {
    const source = await untilFirstChange();
    source.setQuery(query());
    expect(source.filteredData()).toHaveLength(COUNT);
  });

  test.each([
    ['under a sort', BY_VALUE, 0],
    ['beside a total', { aggregates: { total: { value: 'v', reducer: 'sum' } } }, 0],
    ['when the window is further down', {}, 500],
  ])('wait for the rest %s', async (_, parts, windowStart) => {
    expect((await untilFirstChange(parts, windowStart)).count).toBe(COUNT / 2);
  });
});

describe('a narrower filter', () => {
  const above = (bound) => ({
    meaning: [bound],
    value: 'v',
    test: vi.fn((value) => value > bound),
    narrows: (earlier) => earlier.meaning[0] < bound,
  });
  const refilter = (source, filters) => {
    source.setQuery(query({ filters }));
    return ids(source);
  };

  test('tests only the rows that passed before, those that were updated included', () => {
    const source = table(rowsOf([1, 5, 9, 2]), { filters: [above(3)] });
    source.apply([update(0, { v: 8 })]);
    const narrower = above(6);
    expect(refilter(source, [narrower])).toEqual([0, 2]);
    expect(narrower.test).toHaveBeenCalledTimes(3);
  });

  test('may be one more filter beside the others', () => {
    const source = table(rowsOf([1, 2, 3, 4]), { filters: [EVEN] });
    const added = above(2);
    expect(refilter(source, [added, EVEN])).toEqual([3]);
    expect(added.test).toHaveBeenCalledTimes(2);
  });

  test('is not taken for a wider one', () => {
    expect(refilter(table(rowsOf([1, 5, 9]), { filters: [above(6)] }), [above(3)])).toEqual([1, 2]);
  });

  test('still reports the rows that make a filter throw', () => {
    const failing = filter('v', (value) => value !== 1 || fail());
    const source = table(rowsOf([1, 5]), { filters: [failing] });
    refilter(source, [failing, above(0)]);
    expect(source.problems).toEqual(['A filter failed: boom']);
  });
});
