import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ValueMap, valueOrder } from '../../../expressions/values/index.ts';
import { mapValues, readByCursor } from '../support/engine.ts';
import { canonical, resultType, showLocally } from '../support/local.ts';
import { analysesFor, viewsFor } from '../support/random-views.ts';
import { loadSample, WORDS, ZONE } from '../support/sample.ts';

const idsOf = (rows) => rows.map(({ id }) => id);

/** Gives the totals and pivot cells of a local group, and of a server's, in one form. */
function totalsForms(view, local) {
  const { request, types } = view;
  const results = (resultOf) =>
    mapValues(request.aggregationReducers, (_, id) => canonical(resultOf(id), resultType(view, id)));
  const cellName = (key, depth) => JSON.stringify(canonical(key, types[request.pivotBy[depth].field]));

  function localCell(totals, keys, path) {
    const filled = keys.filter(({ key }) => totals.resultOf('rows', [...path, key]));
    const cells = filled.map(({ key, children }) => [
      cellName(key, path.length),
      localCell(totals, children, [...path, key]),
    ]);
    return {
      results: results((id) => totals.resultOf(id, path.length ? path : undefined)),
      cells: Object.fromEntries(cells),
    };
  }

  function remoteCell(totals, values, depth) {
    const cells = Object.values(values ?? {}).map((cell) => [
      cellName(cell.key, depth),
      remoteCell(cell.totals, cell.values, depth + 1),
    ]);
    return { results: results((id) => totals[id]), cells: Object.fromEntries(cells) };
  }

  return {
    ofLocal: (totals) => localCell(totals, local.pivotKeys, []),
    ofRemote: ({ aggregations, pivot }) => remoteCell(aggregations, pivot?.values, 0),
  };
}

/** Compares a page of each level, down one path of groups. `choices` say which page and which group. */
async function compareView(sample, view, choices) {
  const { request, types } = view;
  const local = showLocally(sample, view);
  const shown = Array.from({ length: local.count }, (_, index) => local.rowAt(index));
  const { ofLocal, ofRemote } = totalsForms(view, local);
  let parent;
  let groupKeys = [];
  for (const [depth, level] of [...request.groupBy, undefined].entries()) {
    const children = shown.filter(
      (row) => row.isGroupRow === !!level && row.parents?.at(-1)?.id === parent?.id,
    );
    const { skipped, size, opened } = choices[depth];
    const start = skipped % Math.max(children.length, 1);
    const expected = children.slice(start, start + size);
    const reply = await sample.ask({
      ...request,
      groupKeys,
      lazyLoadStartIndex: start,
      lazyLoadBatchSize: size,
    });

    expect(reply.totalCount).toBe(children.length);
    if (depth === 0) {
      expect(reply.leafCount).toBe(local.leafCounts.filtered);
      expect(reply.totalCountUnfiltered).toBe(sample.rows.length);
      expect(ofRemote(reply)).toEqual(ofLocal(local.totals));
    }
    if (!level) {
      expect(idsOf(reply.data)).toEqual(idsOf(expected));
      return;
    }
    const keyOf = (value) => canonical(value, types[level.field]);
    expect(reply.data.map(({ keys }) => keyOf(keys.at(-1)))).toEqual(
      expected.map(({ value }) => keyOf(value)),
    );
    expect(reply.data.map(({ leafCount }) => leafCount)).toEqual(
      expected.map(({ groupCount }) => groupCount),
    );
    expect(reply.data.map(ofRemote)).toEqual(expected.map(ofLocal));
    if (expected.length === 0) return;
    parent = expected[opened % expected.length];
    groupKeys = reply.data[opened % expected.length].keys;
  }
}

/** The lines of a grouped view, put together from one scan of each level. A group is its count, unless `describeGroup` says otherwise, and a row its id. */
async function scanLines(ask, request, describeGroup = ({ leafCount }) => `${leafCount} rows`) {
  const levels = [];
  for (let depth = 0; depth <= request.groupBy.length; depth++) {
    const { data, places } = await readByCursor(ask, { ...request, scan: { depth }, lazyLoadBatchSize: 45 });
    levels.push(data.map((item, index) => ({ item, ...places[index] })));
  }
  const linesUnder = (id, depth) =>
    levels[depth]
      .filter(({ parent }) => parent === id)
      .toSorted((a, b) => (a.position ?? 0) - (b.position ?? 0))
      .flatMap((child) =>
        child.id ? [describeGroup(child.item), ...linesUnder(child.id, depth + 1)] : child.item.id,
      );
  return linesUnder('', 0);
}

const choice = fc.record({
  skipped: fc.oneof(fc.constant(0), fc.nat(200)),
  size: fc.integer({ min: 1, max: 40 }),
  opened: fc.nat(200),
});

/** Holds an engine to the local one, on so many random views. */
export function describeViews(engine, runs) {
  describe('views', () => {
    const sample = loadSample(engine);
    const views = viewsFor(engine, sample.dataTypes);
    const check = (property, numRuns) =>
      fc.assert(property, { seed: 1, numRuns, endOnFailure: true, unbiased: true });

    test('rows come back as they were stored', async () => {
      const expected = sample.rows.map((row) =>
        mapValues(row, (value) => (Number.isNaN(value) ? null : value)),
      );
      expect((await sample.ask({ timeZone: ZONE })).data).toEqual(expected);
    });

    test('random views agree with the local engine', async () => {
      const choices = fc.tuple(choice, choice, choice, choice);
      await check(
        fc.asyncProperty(views, choices, (view, chosen) => compareView(sample, view, chosen)),
        runs,
      );
    });

    test('distinct values are counted under the other filters', async () => {
      const filterValue = [
        { field: 'qty', filter: { operator: 'gt', value: 0 } },
        { field: 'name', filter: { operator: 'eq', value: 'beta' } },
      ];
      const counts = new ValueMap();
      for (const { name } of sample.rows.filter(({ qty }) => qty > 0)) {
        counts.set(name, { value: name || null, count: (counts.get(name)?.count ?? 0) + 1 });
      }
      const values = [...counts.values()].sort((a, b) => valueOrder('text', 1, 'en')(a.value, b.value));
      expect(await sample.ask({ filterValue, distinct: { field: 'name' } })).toEqual({
        values,
        totalCount: values.length,
      });
    });

    test('lists of thousands of values are taken', async () => {
      const many = (make) => Array.from({ length: 5000 }, (_, index) => make(index));
      const filterValue = [
        {
          field: 'name',
          filter: { operator: 'in', value: [...many((n) => `name ${n}`), ...WORDS.slice(1), null] },
        },
        { field: 'id', filter: { operator: 'notIn', value: many((n) => n * 3) } },
      ];
      const expected = sample.rows.filter(
        ({ id, name }) => id % 3 && (!name || WORDS.slice(1).includes(name)),
      );
      expect(idsOf((await sample.ask({ filterValue })).data)).toEqual(idsOf(expected));
    });

    if (engine.isPlain) return;

    test('a search of values gives the first that match, and counts them all', async () => {
      const { values } = await sample.ask({ distinct: { field: 'name' } });
      const found = values.filter(({ value }) => /[aä]/i.test(value ?? ''));
      const reply = await sample.ask({ distinct: { field: 'name', search: 'A', limit: 2 } });
      expect(reply).toEqual({ values: found.slice(0, 2), totalCount: found.length });
    });

    test('cursors lead through the rows of random sorts', async () => {
      const property = fc.asyncProperty(
        views,
        fc.integer({ min: 15, max: 45 }),
        async ({ request, types }, size) => {
          const flat = { ...request, groupBy: [], pivotBy: undefined, filterValue: [] };
          const local = showLocally(sample, { request: flat, types });
          const { data } = await readByCursor(sample.ask, { ...flat, lazyLoadBatchSize: size });
          expect(idsOf(data)).toEqual(
            Array.from({ length: local.count }, (_, index) => local.rowAt(index).id),
          );
        },
      );
      await check(property, runs / 2);
    });

    test('scans give the whole of random grouped views', async () => {
      const property = fc.asyncProperty(views, async ({ request, types }) => {
        const grouped = { ...request, pivotBy: undefined };
        const local = showLocally(sample, { request: grouped, types });
        const shown = Array.from({ length: local.count }, (_, index) => local.rowAt(index));
        const expected = shown.map((row) => (row.isGroupRow ? `${row.groupCount} rows` : row.id));
        expect(await scanLines(sample.ask, grouped)).toEqual(expected);
      });
      await check(property, runs / 5);
    });

    const analyses = analysesFor(sample.dataTypes);

    test('periods, bins, showAs, group filters and sizes agree with the local engine', async () => {
      const choices = fc.tuple(choice, choice, choice, choice);
      await check(
        fc.asyncProperty(analyses, choices, (view, chosen) => compareView(sample, view, chosen)),
        runs,
      );
    });

    test('scans give the figures of random analyses', async () => {
      const property = fc.asyncProperty(analyses, async (view) => {
        const local = showLocally(sample, view);
        const { ofLocal, ofRemote } = totalsForms(view, local);
        const shown = Array.from({ length: local.count }, (_, index) => local.rowAt(index));
        const expected = shown.map((row) => (row.isGroupRow ? ofLocal(row) : row.id));
        if (view.request.groupBy.length === 0) return;
        expect(await scanLines(sample.ask, view.request, ofRemote)).toEqual(expected);
      });
      await check(property, Math.ceil(runs / 8));
    });

    test('cursors lead through rows that are sorted by size', async () => {
      for (const field of ['serial', 'precise', 'price']) {
        const request = { sortInfo: [{ field, dir: -1, absolute: true }], lazyLoadBatchSize: 25 };
        const whole = await sample.ask({ ...request, lazyLoadBatchSize: 200 });
        expect(idsOf((await readByCursor(sample.ask, request)).data)).toEqual(idsOf(whole.data));
      }
    });

    test('groups follow the aggregate of one pivot cell', async () => {
      const { data } = await sample.ask({
        groupBy: [{ field: 'name' }],
        pivotBy: [{ field: 'desk' }],
        aggregationReducers: { n: { field: 'qty', reducer: 'count' } },
        groupOrder: [{ dir: 1, aggregate: 'n', pivotKeys: ['FX'] }],
      });
      const counts = data.map(({ pivot }) => pivot.values.FX?.totals.n ?? null);
      expect(counts).toEqual(counts.toSorted(valueOrder('number')));
      expect(counts).toContain(null);
      expect(new Set(counts).size).toBeGreaterThan(2);
    });
  });
}
