import { expect, test, vi } from 'vitest';
import { ColumnSet } from '../../../expressions/index.ts';

const COUNT = 5000;
const calculated = (expression) => ({ dataType: 'number', expression });

function setUp() {
  const data = { rows: Array.from({ length: COUNT }, () => ({ v: 1 })) };
  const getValue = vi.fn(({ data: row }) => row.v);
  const set = new ColumnSet({
    rows: () => data.rows,
    columns: {
      v: { dataType: 'number', valueGetter: getValue },
      total: calculated('SUM([v])'),
      nested: calculated('MAX([total]) + 1'),
    },
  });
  const setValues = (v) => {
    data.rows = data.rows.map(() => ({ v }));
  };
  return { set, getValue, setValues, read: (id) => set.reader(id)({}) };
}

test('prepare pauses, and leaves the reader nothing to do', () => {
  const { set, getValue, read } = setUp();
  expect(set.isPrepared('nested')).toBe(false);
  expect([...set.prepare('nested')].length).toBeGreaterThan(2);
  expect(set.isPrepared('nested')).toBe(true);
  getValue.mockClear();
  expect(read('nested')).toBe(COUNT + 1);
  expect(getValue).not.toHaveBeenCalled();
});

test('a reader finishes a pass that is half prepared', () => {
  const { set, getValue, read } = setUp();
  set.prepare('total').next();
  expect(read('total')).toBe(COUNT);
  expect(getValue).toHaveBeenCalledTimes(COUNT);
});

test('a refresh in steps gives the old results until it ends, and the new ones at no further cost', () => {
  const { set, getValue, setValues, read } = setUp();
  read('nested');
  setValues(2);
  for (const _ of set.refreshInSteps()) expect(read('nested')).toBe(COUNT + 1);
  getValue.mockClear();
  expect(read('nested')).toBe(2 * COUNT + 1);
  expect(getValue).not.toHaveBeenCalled();
});

test('a refresh that is dropped leaves nothing stale behind', () => {
  const { set, setValues, read } = setUp();
  read('total');
  setValues(2);
  set.refreshInSteps().next();
  setValues(3);
  set.refresh();
  expect(read('total')).toBe(3 * COUNT);
});
