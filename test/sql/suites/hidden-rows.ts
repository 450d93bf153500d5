import { describe, expect, test } from 'vitest';
import { createSqlSource, sql } from '../../../src/sql/index.ts';
import { createColumn, createTable } from '../support/engine.ts';

const KINDS = { id: 'integer', owner: 'text', salary: 'float', hired: 'date' };
const ROWS = [
  { id: 1, owner: 'me', salary: 0, hired: '2024-01-01' },
  { id: 2, owner: 'me', salary: 0, hired: '2024-01-02' },
  { id: 3, owner: 'boss', salary: 1e200, hired: '2024-01-03' },
];

/** Each has a value for the allowed rows, and on some engine raises an error for the hidden one. */
const TRAPS = [
  '[salary] * 1e200',
  'IF([salary] > 5, 1e308, 0) * 1e10',
  'YEAR_OF(ADD_DAYS([hired], [salary] * 1e100))',
  'DAY_OF(ADD_MONTHS([hired], [salary]))',
];

/** Joins conditions by halves, as databases limit how deep they nest. */
function anyOf(conditions) {
  const half = conditions.length >> 1;
  return half ? sql`${anyOf(conditions.slice(0, half))} OR ${anyOf(conditions.slice(half))}` : conditions[0];
}

export function describeHiddenRows(engine) {
  describe("the host's condition", () => {
    // A database tests a condition that it takes to be costly after the others.
    const where = sql`lower(upper(lower(upper(lower(upper(lower(owner))))))) IN (SELECT ${'me'} UNION ALL SELECT 'x') OR id * id * id < 0`;

    describe.each(TRAPS)('keeps a hidden row from %s', (expression) => {
      const columns = {
        trap: { expression },
        share: { expression: 'COUNT([id], GROUP_BY([salary], [hired]))' },
      };
      const open = async () => createSqlSource(await createTable(engine, KINDS, ROWS));

      test.each([
        ['in a filter', { filterExpression: '[id] > 0 AND [trap] >= 0' }],
        ['in a column filter', { filterValue: [{ field: 'trap', filter: { operator: 'gte', value: 0 } }] }],
        ['beside a window', { filterExpression: ['[trap] >= 0', '[share] > 0'] }],
        ['in a total', { aggregationReducers: { most: { field: 'trap', reducer: 'max' } } }],
      ])('%s', async (_, request) => {
        const ask = await open();
        expect((await ask({ columns, ...request }, { where })).leafCount).toBe(2);
      });

      test('in a cursor', async () => {
        const ask = await open();
        const request = { columns, sortInfo: { id: 'trap', dir: 1 }, lazyLoadBatchSize: 1 };
        const { cursor } = await ask(request, { where });
        expect((await ask({ ...request, cursor }, { where })).data).toMatchObject([{ id: 2 }]);
      });
    });

    const many = (make) => Array.from({ length: 30_000 }, (_, index) => make(index));
    const uuidOf = (index) => `00000000-0000-4000-8000-${String(index).padStart(12, '0')}`;

    test.each([
      ['an empty IN', sql`id IN ${[]}`, 0],
      ['an empty NOT IN', sql`id NOT IN ${[]}`, 3],
      ['the opposite of an empty IN', sql`NOT (x IN ${[]})`, 3],
      ['30,000 ids', sql`id IN ${many((index) => index * 2)}`, 1],
      ['all but 30,000 ids', sql`id not in ${many((index) => BigInt(index * 2))}`, 2],
      ['30,000 UUIDs', sql`x IN ${many(uuidOf)}`, 2],
      ['1,100 separate values', anyOf(many((id) => sql`id = ${id + 2}`).slice(0, 1100)), 2],
    ])('may hold %s', async (_, condition, count) => {
      const { ask } = await createColumn(engine, 'uuid', [1, 2, 50_000].map(uuidOf));
      expect((await ask({ counts: 'only' }, { where: condition })).totalCount).toBe(count);
    });

    test.each([1, 5000])('takes quotes and backslashes for text, among %i values', async (length) => {
      const { ask } = await createColumn(engine, 'text', ["o'neil", 'a\\', 'b']);
      const names = [...Array(length).keys()]
        .map(String)
        .concat("o'neil", 'a\\', "') OR 1 = 1 --", '{p1:String}');
      const { data } = await ask({}, { where: sql`x IN ${names}` });
      expect(data.map(({ x }) => x)).toEqual(["o'neil", 'a\\']);
    });
  });
}
