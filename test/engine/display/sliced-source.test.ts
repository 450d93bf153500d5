import { describe, expect, test, vi } from 'vitest';
import { createLocalSource, createTreeSource } from '../../../src/engine/index.ts';
import {
  BY_VALUE,
  filter,
  idleSource,
  ids,
  query,
  rowsOf,
  setPace,
  shuffled,
  table,
  update,
} from '../support.ts';

const PROPERTIES = ['count', 'busy', 'version', 'leafCounts', 'problems', 'pivotKeys', 'openDepth', 'totals'];

describe.each([
  ['a table', createLocalSource],
  ['a tree', createTreeSource],
])('the work of %s', (_, create) => {
  function setUp() {
    const passes = vi.fn((v) => v > 1);
    const onChange = vi.fn();
    const source = idleSource(create, rowsOf([1, 2, 3]), { filters: [filter('v', passes)] }, { onChange });
    return { source, passes, onChange };
  }

  test('is not started by reading a property or by peeking', () => {
    const { source, passes } = setUp();
    for (const name of PROPERTIES) Reflect.get(source, name);
    source.peek(0);
    source.peekIndexOf({ id: 1 });
    source.indexOfGroup([]);
    expect(passes).not.toHaveBeenCalled();
    expect(source.busy).toBe(true);
  });

  test.each([
    ['refresh', []],
    ['setWindow', [0, 10]],
    ['finish', []],
    ['rowAt', [0]],
  ])('is done by %s', (method, args) => {
    const { source } = setUp();
    source[method](...args);
    expect(source.count).toBe(2);
    expect(source.busy).toBe(false);
  });

  test('is done and announced in the background if nobody asks for it', async () => {
    const { source, onChange } = setUp();
    await source.settled();
    expect(source.count).toBe(2);
    expect(onChange).toHaveBeenCalledOnce();
  });

  test('is not announced when refresh has done it', async () => {
    const { source, onChange } = setUp();
    source.refresh();
    await source.settled();
    expect(onChange).not.toHaveBeenCalled();
  });

  test('waits after a write, while the rows before it stay', () => {
    const { source } = setUp();
    source.refresh();
    source.apply([update(1, { v: 0 })]);
    expect(source.count).toBe(2);
    expect(source.peek(0).data.v).toBe(2);
    expect(ids(source)).toEqual([2]);
  });
});

test('an equal query costs nothing', () => {
  const passes = vi.fn(() => true);
  const createParts = () => ({
    filters: [{ meaning: ['same'], test: () => passes() }],
    sort: [{ value: 'v', dir: 1 }],
  });
  const source = table(rowsOf([2, 1]), createParts());
  const { version } = source;
  source.setQuery(query(createParts()));
  source.refresh();
  expect(source.version).toBe(version);
  expect(passes).toHaveBeenCalledTimes(2);
});

test('a few thousand rows are ready at once, on a source that is not started', () => {
  const source = table(rowsOf(shuffled(4000).map((number) => `text ${number}`)), BY_VALUE);
  expect(source.busy).toBe(false);
  expect(source.count).toBe(4000);
  expect(source.peek(3999).data.v).toBe('text 999');
});

test('a query that cannot run says why, and the next one works', () => {
  const source = table(rowsOf([2, 1]), { ...BY_VALUE, locale: 'not a locale' });
  expect(source.busy).toBe(false);
  expect(source.count).toBe(0);
  expect(source.problems).toEqual([expect.stringContaining('locale')]);
  source.setQuery(query(BY_VALUE));
  expect(ids(source)).toEqual([1, 0]);
  expect(source.problems).toEqual([]);
});

test('forgetRows annotates again', () => {
  let isSelected = false;
  const annotate = (row) => {
    row.rowSelected = isSelected;
  };
  const source = table(rowsOf([1]), {}, { annotate });
  expect(source.peek(0).rowSelected).toBe(false);
  isSelected = true;
  source.forgetRows();
  expect(source.peek(0).rowSelected).toBe(true);
});

describe('large data', () => {
  const many = rowsOf(shuffled(20_000));
  const fromFive = { filters: [filter('v', (v) => v >= 5)] };

  test('mounting reads only the rows in the window', () => {
    setPace({ slice: Infinity });
    const primaryKey = vi.fn((data) => data.id);
    const value = vi.fn();
    const source = idleSource(
      createLocalSource,
      many,
      { aggregates: { sum: { value, reducer: 'sum' } } },
      { primaryKey },
    );
    source.setWindow(0, 10);
    expect(source.busy).toBe(false);
    expect(source.count).toBe(20_000);
    expect(source.allData()).toBe(many);
    expect(primaryKey).toHaveBeenCalledTimes(10);
    expect(value).not.toHaveBeenCalled();
  });

  test('the previous rows stay until right ones exist, and the change is announced', async () => {
    const onChange = vi.fn();
    const source = table(many, {}, { onChange });
    source.finish();
    setPace({ slice: 0 });
    source.setQuery(query({ ...BY_VALUE, ...fromFive }));
    source.refresh();
    expect(source.busy).toBe(true);
    expect(source.count).toBe(20_000);
    expect(source.peek(1).id).toBe(1);

    await source.settled();
    expect(source.busy).toBe(false);
    expect(source.count).toBe(19_995);
    expect(source.peek(1).data.v).toBe(6);
    expect(onChange).toHaveBeenCalled();
  });

  test('refreshing again before the next slice does no more work', () => {
    setPace({ slice: 0 });
    const passes = vi.fn(() => true);
    const source = table(many, { filters: [filter('v', passes)] });
    passes.mockClear();
    source.refresh();
    expect(passes).not.toHaveBeenCalled();
  });

  test('a reader who was given the old count hears of the new one, though another reader finished the work', async () => {
    const onChange = vi.fn();
    const source = table(many, {}, { onChange });
    await source.settled();
    onChange.mockClear();
    setPace({ slice: 0 });
    source.setQuery(query(fromFive));
    source.refresh();
    expect(source.count).toBe(20_000);

    setPace({ slice: Infinity });
    source.setWindow(0, 10);
    expect(source.count).toBe(19_995);
    await source.settled();
    expect(onChange).toHaveBeenCalledOnce();
  });

  test('a window that is not sorted within its slice is announced when it is', async () => {
    const onChange = vi.fn();
    setPace({ slice: Infinity });
    const source = table(many, BY_VALUE, { onChange });
    setPace({ slice: 0 });
    source.setWindow(10_000, 10_030);
    expect(source.busy).toBe(true);
    await source.settled();
    expect(onChange).toHaveBeenCalledOnce();
  });

  test('scrolling over sorted rows keeps the version', () => {
    setPace({ slice: Infinity });
    const source = table(many, BY_VALUE);
    source.finish();
    const { version } = source;
    source.setWindow(10_000, 10_030);
    expect(source.version).toBe(version);
  });

  test('with no previous rows, none show until right ones exist', () => {
    setPace({ slice: 0 });
    const source = table(many, BY_VALUE);
    expect(source.busy).toBe(true);
    expect(source.count).toBe(0);
    expect(source.peek(0)).toBeUndefined();
  });

  test('a direct read finishes the work that it needs', () => {
    setPace({ slice: 0 });
    expect(table(many, BY_VALUE).rowAt(12_345).data.v).toBe(12_345);
  });
});
