import { expect, test } from 'vitest';
import { filter, ids, query, range, remove, setPace, shown, tree, update } from '../support.ts';

const SORTED_BY_SUM = {
  aggregatesNodes: true,
  aggregates: { v: { value: 'v', reducer: 'sum' } },
  sort: [{ value: 'v', aggregate: { id: 'v' }, dir: -1 }],
};

const forest = () =>
  range(0, 5).map((a) => ({
    id: `${a}`,
    v: 1000,
    children: range(0, 4).map((b) => ({
      id: `${a}.${b}`,
      children: range(0, 3).map((c) => ({ id: `${a}.${b}.${c}`, v: (a * 31 + b * 17 + c * 7) % 23 })),
    })),
  }));

/** The rows as ids and values, worked out from the nodes alone. */
function judge(nodes, passes) {
  const entries = nodes.flatMap(({ id, v, children }) => {
    if (!children) return passes(v) ? [{ v, rows: [[id, v]] }] : [];
    const below = judge(children, passes);
    const sum = below.reduce((total, entry) => total + entry.v, 0);
    return below.length > 0 ? [{ v: sum, rows: [[id, sum], ...below.flatMap(({ rows }) => rows)] }] : [];
  });
  return entries.sort((a, b) => b.v - a.v);
}

test.each([
  ['small', {}],
  ['sliced', { smallData: 4, chunk: 2 }],
])('after any writes, %s data has the sums and the order of a fresh load', (_size, pace) => {
  setPace(pace);
  const passes = (v) => v < 20;
  const source = tree(forest(), { ...SORTED_BY_SUM, filters: [filter('v', passes)] });
  for (const step of range(0, 40)) {
    const id = `${step % 5}.${(step * 3) % 4}.${step % 3}`;
    source.apply([step % 9 === 0 ? remove(id) : update(id, { v: (step * 13) % 25 })]);
    source.finish();
    const rows = range(0, source.count).map((index) => source.rowAt(index));
    const values = rows.map(({ id, data, totals }) => [id, totals ? totals.resultOf('v') : data.v]);
    expect(values).toEqual(judge(source.allData(), passes).flatMap(({ rows }) => rows));
  }
});

test('another aggregate changes the figures and the order', () => {
  const nodes = [
    { id: 'many', children: range(0, 3).map((id) => ({ id, v: 2 })) },
    { id: 'one', children: [{ id: 3, v: 5 }] },
  ];
  const source = tree(nodes, SORTED_BY_SUM);
  expect(ids(source)[0]).toBe('many');
  source.setQuery(query({ ...SORTED_BY_SUM, aggregates: { v: { value: 'v', reducer: 'max' } } }));
  expect(ids(source)[0]).toBe('one');
  expect(shown(source)[2].totals.resultOf('v')).toBe(2);
});

test('parents have no totals unless the query asks for them', () => {
  const source = tree(forest(), { aggregates: SORTED_BY_SUM.aggregates });
  expect(shown(source)[0].totals).toBeUndefined();
});
