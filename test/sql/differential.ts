import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { compile } from '../../expressions/index.ts';
import { isBlank, toText, toTime, ValueMap, valueOrder } from '../../expressions/values/index.ts';
import { createLocalSource } from '../../src/engine/index.ts';
import { defaultFilterTypes } from '../../src/grid/features/filtering/filter-types.ts';
import { createSqlSource, sql } from '../../src/sql/index.ts';
import { expressionMaker, ORDERS_TEXT } from './random-expressions.ts';
import { BIG_COLUMNS, BIG_ROWS, COLUMNS, DATA_TYPES, DAYS, dice, sampleRows, WORDS, ZONE } from './sample.ts';

const SETTINGS = {
  timeZone: ZONE,
  now: Date.UTC(2024, 2, 11, 3),
  holidays: ['2024-01-01', '2024-03-11'],
  queries: { Large: '[qty] > 4' },
};
const TYPE_OF = { n: 'number', t: 'text', b: 'boolean', d: 'date' };

/** One form for what means the same: blanks, dates however written, and numbers short of their last digits. */
function canonical(value, type) {
  if (isBlank(value)) return null;
  if (type === 'date') return toText(new Date(toTime(value)));
  return typeof value === 'number' ? Number(value.toPrecision(12)) + 0 : value;
}

function compiled(expression, { caseSensitive, columns = {} }) {
  const stored = Object.fromEntries(
    Object.entries(DATA_TYPES).map(([id, dataType]) => [id, { field: id, dataType }]),
  );
  const result = compile(expression, {
    ...SETTINGS,
    now: () => SETTINGS.now,
    locale: 'en',
    caseSensitive,
    columns: { ...stored, ...columns },
  });
  if (result.error) throw new Error(`${result.error.message} in ${expression}`);
  return result;
}

function randomRequest(seed, fields, { collates, expressions }) {
  const random = dice(seed);
  const { below, pick, some } = random;
  const { make } = expressionMaker(random, collates ? undefined : ORDERS_TEXT);
  const kind = pick(['n', 't', 'b', 'd']);
  const columns = expressions
    ? {
        both: { expression: 'COALESCE([calc], [calc])', dataType: TYPE_OF[kind] },
        calc: { expression: make(kind, 2), dataType: TYPE_OF[kind] },
      }
    : {};
  const typeOf = (name) => columns[name]?.dataType ?? DATA_TYPES[name];
  const names = [...fields, ...Object.keys(columns)];
  const keys = [...new Set(some(3, () => pick(names.slice(1))))].map((field) => ({ field }));
  const pivotBy = below(3) === 0 && keys.length ? keys.splice(-1 - below(2)) : undefined;
  const aggregate = (field) => {
    const extremes = collates || typeOf(field) !== 'text' ? ['min', 'max'] : [];
    return {
      field,
      reducer: pick([
        'count',
        'distinct',
        ...extremes,
        ...(typeOf(field) === 'number' ? ['sum', 'avg', 'sum', 'avg'] : []),
      ]),
    };
  };
  const filter = (field) => {
    const type = typeOf(field) === 'text' ? 'string' : typeOf(field);
    const values = {
      string: [...WORDS, 'A', '%', '_', 'fx', 'FX'],
      number: [0, 2, 2.5, '-1', '-'],
      date: DAYS,
      boolean: [true, false],
    };
    return {
      field,
      filter: { type, operator: pick(defaultFilterTypes[type].operators).name, value: pick(values[type]) },
    };
  };
  const request = {
    ...SETTINGS,
    caseSensitive: below(2) === 0,
    columns,
    sortInfo: some(2, () => ({ field: pick(names), dir: pick([1, -1]) })),
    filterValue: some(1, () => filter(pick(names))),
    filterExpression: expressions ? some(1, () => make('b', 2)) : [],
    groupBy: keys,
    pivotBy,
    aggregationReducers: {
      a: aggregate(pick(fields)),
      b: aggregate(pick(names)),
      total: { field: 'qty', reducer: 'sum' },
      rows: { reducer: 'count' },
      ratio: { derive: '[total] / [rows]' },
    },
    groupOrder: some(1, () => ({ dir: pick([1, -1]), aggregate: pick([undefined, 'a', 'rows', 'ratio']) })),
  };
  return { request, typeOf, random };
}

/** The same view on the local engine, with every group open. */
function localSource(rows, request, typeOf) {
  const reading = (field) => ({
    field,
    type: typeOf(field),
    value: request.columns[field] ? compiled(`[${field}]`, request).evaluate : field,
  });
  const columnFilter = ({ field, filter }) => {
    const { fn } = defaultFilterTypes[filter.type].operators.find(({ name }) => name === filter.operator);
    return {
      ...reading(field),
      meaning: [filter],
      test: (currentValue) => fn({ currentValue, filterValue: filter.value }),
    };
  };
  const expressionFilter = (expression) => {
    const passes = compiled(expression, request).test;
    return { meaning: [expression], test: (_, data) => passes(data) };
  };
  const aggregate = ({ field, reducer, derive }) =>
    derive
      ? { derive: (resultOf) => (resultOf('total') === null ? null : resultOf('total') / resultOf('rows')) }
      : { ...(field && reading(field)), reducer };
  const source = createLocalSource({ primaryKey: 'id', onChange() {} });
  const order = (field) =>
    [...request.groupOrder, { dir: 1 }].map((item) => ({
      ...item,
      type: item.aggregate ? resultType(request, typeOf, item.aggregate) : typeOf(field),
    }));
  source.setQuery({
    locale: 'en',
    filters: [...request.filterValue.map(columnFilter), ...request.filterExpression.map(expressionFilter)],
    sort: request.sortInfo.map(({ field, dir }) => ({ ...reading(field), dir })),
    groupBy: request.groupBy.map(({ field }) => ({ ...reading(field), order: order(field) })),
    pivotBy: request.pivotBy?.map(({ field }) => reading(field)),
    aggregates: Object.fromEntries(
      Object.entries(request.aggregationReducers).map(([id, item]) => [id, aggregate(item)]),
    ),
  });
  source.setExpansion({ expandedByDefault: true, exceptPaths: [] });
  source.setRows(rows);
  source.finish();
  return source;
}

function resultType({ aggregationReducers }, typeOf, id) {
  const { field, reducer } = aggregationReducers[id];
  return reducer === 'min' || reducer === 'max' ? typeOf(field) : 'number';
}

/** Compares a page of each level, down one random path of groups. */
async function compareView(ask, rows, { request, typeOf, random }) {
  const local = localSource(rows, request, typeOf);
  const shown = Array.from({ length: local.count }, (_, index) => local.rowAt(index));
  const results = (resultOf) =>
    Object.keys(request.aggregationReducers).map((id) =>
      canonical(resultOf(id), resultType(request, typeOf, id)),
    );
  const pivotKey = (key, depth) => JSON.stringify(canonical(key, typeOf(request.pivotBy[depth].field)));
  const localCells = (totals, keys, path) =>
    Object.fromEntries(
      keys
        .map(({ key, children }) => ({ children, path: [...path, key], name: pivotKey(key, path.length) }))
        .filter((cell) => totals.resultOf('rows', cell.path))
        .map((cell) => [
          cell.name,
          [results((id) => totals.resultOf(id, cell.path)), localCells(totals, cell.children, cell.path)],
        ]),
    );
  const remoteCells = (pivot, depth) =>
    Object.fromEntries(
      Object.values(pivot?.values ?? {}).map((cell) => [
        pivotKey(cell.key, depth),
        [results((id) => cell.totals[id]), remoteCells(cell, depth + 1)],
      ]),
    );
  const ofLocal = (totals) => [results((id) => totals.resultOf(id)), localCells(totals, local.pivotKeys, [])];
  const ofRemote = ({ aggregations, pivot }) => [results((id) => aggregations[id]), remoteCells(pivot, 0)];

  let parent;
  let groupKeys = [];
  for (let depth = 0; depth <= request.groupBy.length; depth++) {
    const level = request.groupBy[depth];
    const children = shown.filter(
      (row) => row.isGroupRow === !!level && row.parents?.at(-1)?.id === parent?.id,
    );
    const start = random.below(2) * random.below(children.length);
    const size = 1 + random.below(40);
    const reply = await ask({ ...request, groupKeys, lazyLoadStartIndex: start, lazyLoadBatchSize: size });
    const expected = children.slice(start, start + size);
    expect(reply.totalCount).toBe(children.length);
    if (depth === 0)
      expect([reply.leafCount, reply.totalCountUnfiltered, ofRemote(reply)]).toEqual([
        local.leafCounts.filtered,
        rows.length,
        ofLocal(local.totals),
      ]);
    if (!level) return expect(reply.data.map(({ id }) => id)).toEqual(expected.map(({ id }) => id));

    const type = typeOf(level.field);
    expect(
      reply.data.map((group) => [canonical(group.keys.at(-1), type), group.leafCount, ofRemote(group)]),
    ).toEqual(expected.map((row) => [canonical(row.value, type), row.groupCount, ofLocal(row)]));
    if (!expected.length) return;
    const index = random.below(expected.length);
    [parent, groupKeys] = [expected[index], reply.data[index].keys];
  }
}

/**
 * Holds a database to the local engine and the compiled expressions. `load(name, columns, rows)` makes a table and gives what declares it.
 * Without `collates`, text has the locale's order in sorts alone. Without `expressions`, only plain views are tried.
 */
export function differentialTests(
  load,
  { views, collates = true, expressions = true, fields = Object.keys(COLUMNS), prepare = (rows) => rows },
) {
  const only = (record) => Object.fromEntries(fields.map((field) => [field, record[field]]));
  const open = async (name, columns, data) =>
    createSqlSource({ table: name, columns, primaryKey: 'id', ...(await load(name, columns, data)) });
  let rows;
  let ask;

  beforeAll(async () => {
    vi.stubEnv('TZ', ZONE);
    rows = prepare(sampleRows().map(only));
    ask = await open('sample', only(COLUMNS), rows);
  });
  afterAll(() => vi.unstubAllEnvs());

  test('rows come back as they were stored', async () => {
    expect((await ask({ timeZone: ZONE })).data).toEqual(
      rows.map((row) => ({ ...row, price: Number.isNaN(row.price) ? null : row.price })),
    );
  });

  test('random views agree with the local engine', async () => {
    for (let seed = 1; seed <= views; seed++) {
      const view = randomRequest(seed, fields, { collates, expressions });
      await compareView(ask, rows, view).catch((error) => {
        error.message = `Seed ${seed}, ${JSON.stringify(view.request)}: ${error.message}`;
        throw error;
      });
    }
  });

  test('distinct values are counted under the other filters', async () => {
    const filterValue = [
      { field: 'qty', filter: { operator: 'gt', value: 0 } },
      { field: 'name', filter: { operator: 'eq', value: 'beta' } },
    ];
    const counts = new ValueMap();
    for (const { name, qty } of rows)
      if (qty > 0) counts.set(name, { value: name || null, count: (counts.get(name)?.count ?? 0) + 1 });
    const all = [...counts.values()].sort((a, b) => valueOrder('text', 1, 'en')(a.value, b.value));
    const found = all.filter(({ value }) => /a/i.test(value ?? ''));
    expect(await ask({ filterValue, distinct: { field: 'name' } })).toEqual({
      values: all,
      totalCount: all.length,
    });
    expect(await ask({ filterValue, distinct: { field: 'name', search: 'A', limit: 2 } })).toEqual({
      values: found.slice(0, 2),
      totalCount: found.length,
    });
  });

  test("lists of thousands of values, and the host's condition, are bound", async () => {
    const many = (make) => Array.from({ length: 5000 }, (_, index) => make(index));
    const filterValue = [
      {
        field: 'name',
        filter: { operator: 'in', value: [...many((index) => `name ${index}`), ...WORDS.slice(1), null] },
      },
      { field: 'id', filter: { operator: 'notIn', value: many((index) => index * 3) } },
    ];
    const reply = await ask(
      { filterValue },
      { where: sql`qty > ${0} AND (desk IN ${['FX', "' OR 1 = 1 --"]} OR ${sql`desk = ${'Rates'}`})` },
    );
    const allowed = rows.filter(({ qty, desk }) => qty > 0 && ['FX', 'Rates'].includes(desk));
    expect(reply.data.map(({ id }) => id)).toEqual(
      allowed.filter(({ id, name }) => id % 3 && name !== WORDS[0]).map(({ id }) => id),
    );
    expect(reply.totalCountUnfiltered).toBe(allowed.length);
  });

  if (!expressions) return;

  test('every function, and random expressions, agree with the compiled ones', async () => {
    const { fill, forms } = expressionMaker(dice(1), collates ? undefined : ORDERS_TEXT);
    const all = [1, 2, 3].flatMap((depth) => forms.map((form) => fill(form, depth)));
    for (let batch = 0; all.length; batch++) {
      const sources = all.splice(0, 6);
      const caseSensitive = batch % 3 === 0;
      const reply = await ask({
        ...SETTINGS,
        caseSensitive,
        groupBy: [{ field: 'id' }],
        columns: Object.fromEntries(sources.map((expression, index) => [index, { expression }])),
        aggregationReducers: Object.fromEntries(
          sources.map((_, index) => [index, { field: String(index), reducer: 'min' }]),
        ),
      }).catch((error) => expect.fail(`${sources.join('\n')}\n${error.message}`));
      sources.forEach((source, index) => {
        const { evaluate, type } = compiled(source, { caseSensitive });
        const faults = rows
          .map((row, at) => ({
            row,
            local: canonical(evaluate(row), type),
            remote: canonical(reply.data[at].aggregations[index], type),
          }))
          .filter(({ local, remote }) => local !== remote);
        expect.soft(faults[0], source).toBeUndefined();
      });
    }
  });

  test('groups follow the aggregate of one pivot cell', async () => {
    const request = {
      groupBy: [{ field: 'name' }],
      pivotBy: [{ field: 'desk' }],
      aggregationReducers: { n: { field: 'qty', reducer: 'count' } },
    };
    const { data } = await ask({ ...request, groupOrder: [{ dir: 1, aggregate: 'n', pivotKeys: ['FX'] }] });
    const counts = data.map(({ pivot }) => pivot.values.FX?.totals.n ?? null);
    expect(counts).toEqual(counts.toSorted(valueOrder('number')));
    expect([counts.includes(null), new Set(counts).size > 2]).toEqual([true, true]);
  });

  test('large integers and decimals lose no digits', async () => {
    const big = await open('big', BIG_COLUMNS, BIG_ROWS);
    const ids = async (request) => (await big(request)).data.map(({ id }) => id);
    const reply = await big({
      aggregationReducers: {
        big: { field: 'big', reducer: 'sum' },
        exact: { field: 'exact', reducer: 'sum' },
      },
    });
    expect(reply.data).toEqual([BIG_ROWS[0], BIG_ROWS[1], { ...BIG_ROWS[2], exact: 0.5 }]);
    expect(reply.aggregations).toEqual({
      big: '9241386435364257792',
      exact: '24691357802469135780.5000000003',
    });
    expect(await ids({ sortInfo: { field: 'big', dir: 1 } })).toEqual([2, 1, 3]);
    for (const field of ['big', 'exact']) {
      const value = BIG_ROWS[0][field];
      expect(await ids({ groupBy: [{ field }], groupKeys: [value] })).toEqual([1]);
      expect(
        await ids({ filterValue: [{ field, filter: { type: 'number', operator: 'eq', value } }] }),
      ).toEqual([1]);
      expect(await ids({ filterValue: [{ field, filter: { operator: 'in', value: [value] } }] })).toEqual([
        1,
      ]);
    }
  });
}
