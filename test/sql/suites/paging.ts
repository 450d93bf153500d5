import { describe, expect, test } from 'vitest';
import { createSqlSource } from '../../../src/sql/index.ts';
import { createColumn, createTable, readByCursor } from '../support/engine.ts';

const KINDS = { id: 'integer', desk: 'text', qty: 'integer' };
const DESKS = ['Équité', 'fx', 'FX', null, 'Rates', 'E\u0301quite\u0301'];
const tradeOf = (id) => ({ id, desk: DESKS[id % DESKS.length], qty: id % 11 ? (id * 7) % 13 : null });
const idsFrom = (first, length) => Array.from({ length }, (_, index) => first + index);
const ascending = (ids) => ids.toSorted((a, b) => a - b);

export function describePaging(engine) {
  describe('paging by key', () => {
    /** Reads a table while, after each batch, its last row is deleted and new rows are added all over the order. */
    async function readDuringWrites(request) {
      const table = await createTable(engine, KINDS, idsFrom(1, 60).map(tradeOf));
      const ask = createSqlSource(table);
      let batches = 0;
      const { data } = await readByCursor(ask, { ...request, lazyLoadBatchSize: 11 }, async (rows) => {
        await engine.remove(table.table, `id = ${rows.at(-1).id}`);
        batches++;
        await engine.insert(table.table, KINDS, idsFrom(batches * 100, (batches % 3) + 1).map(tradeOf));
      });
      return data.map(({ id }) => id).filter((id) => id <= 60);
    }

    test.each([
      [[]],
      [[{ field: 'qty', dir: -1 }]],
      [
        [
          { field: 'desk', dir: 1 },
          { field: 'qty', dir: -1 },
        ],
      ],
      [[{ id: 'half', dir: 1 }]],
    ])('gives each untouched row once, under the sort %j', async (sortInfo) => {
      const ids = await readDuringWrites({
        sortInfo,
        columns: { half: { expression: '[qty] / 3' } },
        scan: {},
      });
      expect(ascending(ids)).toEqual(idsFrom(1, 60));
    });

    test('tells rows apart by microseconds', async () => {
      const stamps = [3, 1, 2].map((micros) => `2024-11-03T06:30:00.00000${micros}Z`);
      const { ask } = await createColumn(engine, 'instant', stamps);
      const { data } = await readByCursor(ask, { sortInfo: { field: 'x', dir: 1 }, lazyLoadBatchSize: 1 });
      expect(data.map(({ id }) => id)).toEqual([2, 3, 1]);
    });

    test.each([1, -1])(
      'follows a primary key of several columns, whose first is sorted by %i',
      async (dir) => {
        const rows = ['a', 'b', 'c'].flatMap((desk) => idsFrom(1, 5).map((id) => ({ id, desk, qty: 1 })));
        const ask = createSqlSource({
          ...(await createTable(engine, KINDS, rows)),
          primaryKey: ['desk', 'id'],
        });
        const { data } = await readByCursor(ask, { sortInfo: { field: 'desk', dir }, lazyLoadBatchSize: 2 });
        expect(data).toMatchObject(rows.toSorted((a, b) => dir * a.desk.localeCompare(b.desk)));
        expect(new Set(data.map(({ rowKey }) => rowKey)).size).toBe(rows.length);
      },
    );

    test("a scan follows the server's limit on rows", async () => {
      const table = await createTable(engine, KINDS, idsFrom(1, 10).map(tradeOf));
      const ask = createSqlSource({ ...table, limits: { rows: 4 } });
      const { data } = await readByCursor(ask, { scan: {}, lazyLoadBatchSize: 10_000 });
      expect(data.map(({ id }) => id)).toEqual(idsFrom(1, 10));
    });

    test('a scan gives each group once, while writes change their order', async () => {
      const table = await createTable(engine, KINDS, idsFrom(1, 26).map(tradeOf));
      const request = {
        groupBy: [{ field: 'id' }],
        aggregationReducers: { qty: { field: 'qty', reducer: 'sum' } },
        groupOrder: [{ dir: 1, aggregate: 'qty' }],
      };
      const raise = (groups) =>
        engine.insert(table.table, KINDS, [{ ...tradeOf(groups.at(-1).keys[0]), qty: 99 }]);
      const { data } = await readByCursor(
        createSqlSource(table),
        { ...request, scan: {}, lazyLoadBatchSize: 9 },
        raise,
      );
      expect(ascending(data.map(({ keys }) => keys[0]))).toEqual(idsFrom(1, 26));
    });
  });
}
