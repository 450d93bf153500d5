import { deepStrictEqual as same, ok } from 'node:assert';
import { afterEach, describe, test } from 'vitest';
import { createLocalSource, createTreeSource } from '../../src/engine/index.ts';
import { pace } from '../../src/base/index.ts';
import { aggregate, mutate, pathsOf, showTable, showTree } from './naive.ts';

const SEEDS = Number(process.env.ENGINE_SEEDS ?? 30);
const BLANKS = [null, undefined, '', NaN];
const VALUES = {
  // Halves add up exactly, so a plain sum is a fair judge.
  amount: [...BLANKS, 0, 1, 2.5, -3, 7, 40, 100, '12', 'n/a', 5n],
  name: [...BLANKS, 'apa', 'Apa', 'Ärta', 'Zon', 'zebra', 'é', 'e', 'constructor', 3],
  day: [...BLANKS, '2024-03-10', '2023-12-31', new Date(2024, 0, 5), new Date(2020, 5, 1), 'n/a'],
  mixed: [...BLANKS, 1, '1', true, false, 25, 100, 'b', new Date(0), [1, 2]],
  side: ['buy', 'sell', null],
};
const TYPES = { amount: 'number', name: 'text', day: 'date' };
const doubled = (data) => (typeof data.amount === 'number' ? data.amount * 2 + 1 : null);
const byLength = (a, b) => String(a).length - String(b).length;
const AGGREGATES = {
  ...Object.fromEntries(
    ['sum', 'avg', 'min', 'max'].map((reducer) => [reducer, { value: 'serial', type: 'number', reducer }]),
  ),
  messy: { value: 'amount', type: 'number', reducer: 'sum' },
  latest: { value: 'day', type: 'date', reducer: 'max' },
  count: { value: 'name', reducer: 'count' },
  distinct: { value: 'mixed', reducer: 'distinct' },
  fold: {
    value: 'side',
    initialValue: '',
    reducer: (text, side, data, at) => `${text}${at}${side}${data.id}`,
    done: (text, rows) => text + rows[0].id,
  },
  ratio: { derive: (resultOf) => resultOf('sum') / (1 + resultOf('count')) },
};
const FILTERS = [
  { meaning: ['bought'], value: 'side', byValue: true, test: (side) => side === 'buy' },
  { meaning: ['large'], value: doubled, test: (value) => value > 2 },
  { meaning: ['odd'], test: (_, data) => data.serial % 3 > 0 },
];
const HOST_SORT = { meaning: ['serial'], run: (rows) => rows.sort((a, b) => b.serial - a.serial) };

/** Seeded makers of rows, queries and writes. */
function dice(seed, tree) {
  let state = seed;
  let nextId = 10;
  const int = (count) =>
    Math.floor(((state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32) * count);
  const pick = (list) => list[int(list.length)];
  const some = (most, make) => Array.from({ length: int(most + 1) }, (_, index) => make(index));
  const field = () => pick(Object.keys(VALUES));
  const fields = (names) => ({
    ...Object.fromEntries(names.map((name) => [name, pick(VALUES[name])])),
    serial: int(500),
  });
  const row = (depth = 0, id = nextId++) => ({
    id: seed % 2 ? id : `r${id}`,
    ...fields(Object.keys(VALUES)),
    ...(tree &&
      depth < 3 &&
      int(3) === 0 && { children: some(4, (index) => row(depth + 1, seed % 3 ? nextId++ : index)) }),
  });
  const dir = () => pick([1, -1]);
  const level = (name, orders) => ({
    field: name,
    value: name,
    order: pick([undefined, [{ dir: dir(), type: TYPES[name] }], ...orders]),
  });
  const query = (last) => {
    const sortKey = (name) =>
      pick([
        { value: name, type: TYPES[name] },
        { value: name },
        { value: doubled },
        { value: 'serial' },
        { value: 'name', compare: byLength },
      ]);
    const pivotBy = !tree && int(4) === 0 ? some(2, () => level(field(), [])) : undefined;
    const cell = pivotBy?.length ? [pick(VALUES[pivotBy[0].field])] : undefined;
    const parts = {
      filters: { filters: some(int(3), () => pick(FILTERS)) },
      sort: {
        sort: some(2, () => ({ ...sortKey(field()), dir: dir() })),
        sortRows: int(10) ? undefined : HOST_SORT,
        locale: pick([undefined, 'sv']),
      },
      groups: {
        groupBy: tree
          ? []
          : some(2, () => level(field(), [[{ dir: dir(), aggregate: 'sum', pivotKeys: cell }]])),
        pivotBy,
      },
    };
    return Object.assign(
      { aggregates: AGGREGATES },
      ...(last ? [last, pick(Object.values(parts))] : Object.values(parts)),
    );
  };
  const mutation = (rows) => {
    const path = (int(20) && pick(pathsOf(rows))) || ['absent'];
    const at = tree && int(2) ? { path } : { id: path.at(-1) };
    const position = pick(['start', 'end', 'before', 'after']);
    const beside = position === 'before' || position === 'after' || (tree && int(2));
    const fresh = [row(), ...some(2, () => (int(15) ? row() : (pick(rows) ?? row())))];
    return pick([
      ...[1, 2, 3].map(() => ({ type: 'update', at, patch: fields([field()]) })),
      { type: 'remove', at },
      { type: 'insert', rows: fresh, position, at: beside ? at : undefined },
      ...(tree
        ? [
            {
              type: 'children',
              at,
              children: (children) => [...(children ?? []).toReversed().slice(1), fresh[0]],
            },
          ]
        : []),
    ]);
  };
  const replacement = (rows) => {
    const next = rows.flatMap(
      (data) => [[], [{ ...data }], [{ ...data, ...fields([field()]) }], [data, row()]][int(25)] ?? [data],
    );
    return int(5) ? next : next.toReversed();
  };
  return { int, pick, some, row, query, mutation, replacement };
}

const keyPaths = (keys, path = []) => [
  path,
  ...keys.flatMap(({ key, children }) => keyPaths(children, [...path, key])),
];

function checkTotals(totals, rows, query, pivotKeys) {
  for (const keys of keyPaths(pivotKeys).slice(0, 4)) {
    for (const id of Object.keys(AGGREGATES))
      same(totals.resultOf(id, keys), aggregate(query, id, rows, keys), id);
  }
}

function checkRow(row, index, expected, query) {
  for (const [name, value] of Object.entries({ ...expected.shown[index], indexInAll: index }))
    same(row[name], value);
  if (row.isGroupRow) checkTotals(row, expected.shown[index].groupData, query, expected.pivotKeys);
}

async function play(seed, tree) {
  const { int, pick, some, row, query: nextQuery, mutation, replacement } = dice(seed, tree);
  const source = (tree ? createTreeSource : createLocalSource)({
    primaryKey: 'id',
    nodesKey: 'children',
    onChange() {},
    onRowChanges() {},
  });
  let rows = some(pick(tree ? [3, 20, 90] : [3, 60, 300]), () => row());
  let query = nextQuery();
  let expansion = { expandedByDefault: true, exceptPaths: [] };
  let window = [0, 10];
  const show = () => (tree ? showTree : showTable)(rows, query, expansion);
  const steps = [
    () => source.setQuery((query = nextQuery(query))),
    () => source.setRows((rows = replacement(rows))),
    () => source.setWindow(...(window = [int(rows.length)].flatMap((start) => [start, start + 10]))),
    () => {
      const { shown } = show();
      const exceptPaths = some(4, () => pick(shown)).flatMap((each) => [
        each?.groupKeys ?? each?.nodePath ?? ['absent'],
      ]);
      source.setExpansion(
        (expansion = {
          expandedByDefault: int(3) > 0,
          exceptPaths,
          exceptIds: some(1, () => pick(rows)?.id),
        }),
      );
    },
    ...Array(3).fill(() => {
      const refused = [];
      const batch = some(pick([2, 12]), (index) => {
        const each = mutation(rows);
        const path = each.at ? (each.at.path ?? pathsOf(rows).find((ids) => ids.at(-1) === each.at.id)) : [];
        const next = path && mutate(rows, each, path);
        if (next) rows = next;
        else refused.push(index);
        return each;
      });
      same(
        source.apply(batch).map((refusal) => refusal.index),
        refused,
      );
    }),
  ];
  source.setRows(rows);
  source.setQuery(query);
  source.setWindow(...window);
  source.start();

  for (let turn = 0; turn < 25; turn++) {
    pick(steps)();
    if (int(4) === 0) continue;
    const expected = show();
    source.refresh();
    for (let slices = pick([0, 3, 30, 200]); slices > 0; slices--) {
      await new Promise(setImmediate);
      // The previous rows are read while work is under way, as a render would.
      if (slices % 7 === 0)
        void [source.peek(window[0])?.data, source.peek(window[0] + 1)?.directChildrenCount];
    }
    if (!source.busy) {
      same(source.count, expected.shown.length);
      for (let index = window[0]; index < Math.min(window[1], source.count); index++) ok(source.peek(index));
      for (let index = 0; index < source.count; index += 1 + int(9))
        if (source.peek(index)) checkRow(source.peek(index), index, expected, query);
    }
    if (int(2) && expected.shown.length) {
      const index = int(expected.shown.length);
      const { data, nodePath, groupKeys } = expected.shown[index];
      const ref = nodePath ? { path: nodePath } : { id: data?.id };
      if (data && !source.busy) ok([undefined, index].includes(source.peekIndexOf(ref)));
      same(data ? source.indexOf(ref) : source.groupAt(groupKeys).indexInAll, index);
      if (data) same(source.dataOf(ref), data);
      checkRow(source.rowAt(index), index, expected, query);
    }
    if (int(5) === 0) {
      source.finish();
      same([source.busy, source.count, source.problems], [false, expected.shown.length, []]);
      same(source.leafCounts, { total: expected.total, filtered: expected.passing.length });
      same(
        [source.pivotKeys, source.allData(), source.filteredData()],
        [expected.pivotKeys, rows, expected.leaves],
      );
      checkTotals(source.totals, expected.passing, query, expected.pivotKeys);
      expected.shown.forEach((_, index) =>
        checkRow(source.peek(index) ?? source.rowAt(index), index, expected, query),
      );
    }
  }
  source.stop();
}

const usual = { ...pace };
afterEach(() => {
  Object.assign(pace, usual);
});

describe.each([
  ['at once', usual],
  ['in slices', { chunk: 5, slice: 0, smallData: -1 }],
])('working %s', (_, chosen) => {
  test.each([
    ['flat, grouped and pivoted rows', false],
    ['trees', true],
  ])('%s equal a naive computation through random changes', async (_, tree) => {
    Object.assign(pace, chosen);
    for (let seed = 1; seed <= SEEDS; seed++) {
      await play(seed * 7919, tree).catch((error) => {
        throw new Error(`Seed ${seed}`, { cause: error });
      });
    }
  });
});
