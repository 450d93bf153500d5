import { expect, test } from 'vitest';
import { valueOrder } from '../../expressions/values/index.ts';
import { table } from './support.ts';

/** More than are sorted in one go, so that partitions and blocks both take part. */
const COUNT = 6000;
const scattered = (index) => Math.imul(index + 1, 0x9e3779b1) >>> 8;
const oneOf = (values) => (index) => values[scattered(index) % values.length];

const COLUMNS = {
  'distinct floats': (index) => scattered(index) / 7 - 1e6,
  'few numbers': oneOf([-0, 0, 1, 2, -5]),
  'numbers of every magnitude': (index) => 2 ** ((scattered(index) % 2090) - 1074),
  'the ends of the number line': oneOf([
    Infinity,
    -Infinity,
    Number.MAX_VALUE,
    -Number.MAX_VALUE,
    Number.MIN_VALUE,
    0,
  ]),
  'numbers with blanks': (index) => (index % 5 ? scattered(index) : [null, NaN, '', undefined][index % 4]),
  'numbers in order': (index) => index,
  'text that differs and yet ties': oneOf(['é', 'e\u0301', 'e', 'E', 'Ärta', '', undefined, null]),
  'distinct text': (index) => scattered(index).toString(36),
  'values of every kind': oneOf([1, 1n, '1', true, new Date(5), new Date(5), [1], null, NaN]),
};

test.each(Object.entries(COLUMNS))(
  'a long sort by %s, then by a second key, is that of a plain stable sort',
  (_, valueAt) => {
    const rows = Array.from({ length: COUNT }, (_, id) => ({
      id,
      v: valueAt(id),
      w: scattered(id + COUNT) % 7,
    }));
    for (const dir of [1, -1] as const) {
      const source = table(rows.slice(1), {
        sort: [
          { value: 'v', dir },
          { value: 'w', dir: 1 },
        ],
      });
      // After this, slots are no longer positions.
      source.apply([{ type: 'insert', position: 'start', rows: [rows[0]] }]);
      const order = valueOrder(undefined, dir);
      const expected = rows.toSorted((a, b) => order(a.v, b.v) || a.w - b.w);
      expect(source.dataAt(COUNT / 2)).toBe(expected[COUNT / 2]);
      expect(source.filteredData().findIndex((row, index) => row !== expected[index])).toBe(-1);
    }
  },
);
