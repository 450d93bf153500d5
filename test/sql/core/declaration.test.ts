import { expect, test } from 'vitest';
import { createSqlSource } from '../../../src/sql/index.ts';
import { openTrades } from '../support/handler.ts';

const { table } = await openTrades();

test.each([
  [{ primaryKey: 'id' }, '"id" is not one of the declared columns'],
  [{ primaryKey: ['desk', 'id'] }, '"id" is not one of the declared columns'],
  [{ primaryKey: [] }, 'needs at least one field'],
  [{ columns: { rowNumber: 'int' } }, 'has the type "int"'],
  [{ final: true }, 'ClickHouse alone'],
  [{ limits: { queries: 1 } }, 'There is no limit "queries"'],
  [{ limits: { concurrentQueries: 0 } }, 'limits.concurrentQueries must be a whole number'],
  [{ countCacheMs: -1 }, 'countCacheMs must be a number'],
])('%j is reported at once', (options, message) => {
  expect(() => createSqlSource({ ...table, ...options })).toThrow(message);
});

test('a list that is no array in the table is reported by name', async () => {
  const ask = createSqlSource({ ...table, columns: { rowNumber: 'integer', desk: 'list' } });
  await expect(ask({})).rejects.toThrow('The column "desk" is declared as a list');
});

test.each([
  [{ type: 'text', name: 'QTY' }, 'eq', '10', '10'],
  [{ type: 'integer', name: 'zip' }, 'lt', 500, 420],
  [{ type: 'float', name: 'qty' }, 'gt', 10.5, 30],
  [{ type: 'boolean', name: 'rowNumber' }, 'eq', true, true],
  [{ type: 'instant', name: 'day' }, 'gte', '2024-03-11', '2024-03-11T00:00:00.000Z'],
])('%j is read as it is declared, whatever its real type', async (x, operator, value, expected) => {
  const ask = createSqlSource({ ...table, columns: { rowNumber: 'integer', x } });
  const { data } = await ask({ filterValue: [{ field: 'x', filter: { operator, value } }] });
  expect(data[0].x).toBe(expected);
});
