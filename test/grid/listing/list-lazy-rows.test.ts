import { expect, test } from 'vitest';
import { listLazyRows } from '../../../src/grid/index.ts';
import { createSqlSource } from '../../../src/sql/index.ts';
import { openDuckDb } from '../../sql/support/duckdb.ts';

const engine = await openDuckDb();
const columns = { id: 'integer', book: 'integer', side: 'text', qty: 'integer' };
const aggregates = { qty: { field: 'qty', reducer: 'sum' } };
let tableCount = 0;

/** A table whose rows are spread over the books by the SQL `book`. */
async function createBooks(rowCount, book, limits) {
  const table = `books_${++tableCount}`;
  await engine.execute(`CREATE TABLE ${table} AS
    SELECT range AS id, ${book} AS book, ['buy', 'sell', NULL][range % 3 + 1] AS side, range * 7 % 11 AS qty FROM range(${rowCount})`);
  return {
    table,
    ask: createSqlSource({ database: engine.database, table, columns, primaryKey: 'id', limits }),
  };
}

/** The lines of a view, a leaf as its id and a group as its keys and total, and the number of requests for them. */
async function list(ask, view, batchSize = 10_000) {
  let requestCount = 0;
  function load(batch) {
    requestCount++;
    return ask({ ...view, aggregationReducers: aggregates, ...batch });
  }
  const query = { filters: [], sort: [], groupBy: view.groupBy ?? [], pivotBy: view.pivotBy, aggregates };
  const { rows } = await listLazyRows(load, query, { batchSize, shortReplyMessage: 'The reply is short.' });
  const lines = [];
  for await (const row of rows) {
    const total = row.totals?.resultOf('qty', view.pivotBy && ['buy']);
    lines.push(row.keys ? JSON.stringify([row.keys, total]) : row.data.id);
  }
  return { lines, requestCount };
}

const byIndex = (ask) => (request) => ask({ ...request, scan: undefined });
const levels = (...fields) => fields.map((field) => ({ field }));
const sortInfo = [{ field: 'qty', dir: -1 }];

test.each([
  [{ sortInfo }],
  [{ sortInfo, groupBy: levels('book', 'side') }],
  [{ groupBy: levels('book', 'qty'), pivotBy: levels('side') }],
  [{ pivotBy: levels('side') }],
  [{ groupBy: levels('book'), filterExpression: '[qty] < 0' }],
])('a scan of %j gives the lines that paging by index does', async (view) => {
  const { ask } = await createBooks(60, 'range % 4');
  expect((await list(ask, view, 17)).lines).toEqual((await list(byIndex(ask), view, 17)).lines);
});

test('2,000 groups take two requests', async () => {
  const { ask } = await createBooks(6000, 'range % 2000');
  const { lines, requestCount } = await list(ask, { groupBy: levels('book') });
  expect(lines).toHaveLength(8000);
  expect(requestCount).toBe(2);
});

test('a group that is too large to hold is read in turn with the small ones around it', async () => {
  const { ask } = await createBooks(200_010, 'CASE WHEN range < 9 THEN range % 3 * 2 ELSE 1 END', {
    rows: 100_000,
  });
  const { lines } = await list(ask, { groupBy: levels('book') }, 100_000);
  expect(lines.slice(0, 6)).toEqual(['[[0],19]', 0, 3, 6, expect.stringContaining('[[1]'), 9]);
  expect(lines.slice(-8)).toEqual(['[[2],18]', 1, 4, 7, '[[4],6]', 2, 5, 8]);
  expect(lines).toHaveLength(200_014);
});

test("batches follow the server's limit on rows", async () => {
  const { ask } = await createBooks(50, 'range % 20', { rows: 8 });
  expect((await list(ask, { groupBy: levels('book') })).lines).toHaveLength(70);
});

test.each([[{ sortInfo }], [{ sortInfo, groupBy: levels('book', 'side') }]])(
  'each untouched row of %j comes once, while others are added and removed',
  async (view) => {
    const { ask, table } = await createBooks(90, 'range % 12');
    let writeCount = 0;
    async function askAndWrite(request) {
      const reply = await ask(request);
      const id = writeCount++;
      await engine.execute(`DELETE FROM ${table} WHERE id = ${id * 10};
        INSERT INTO ${table} VALUES (${1000 + id}, ${id}, 'buy', 500), (${2000 + id}, ${-id}, 'sell', 500)`);
      return reply;
    }
    const isUntouched = (line) => typeof line === 'number' && line < 90 && line % 10 > 0;
    const ids = (await list(askAndWrite, view, 7)).lines.filter(isUntouched);
    expect(ids.toSorted((a, b) => a - b)).toEqual([...Array(90).keys()].filter(isUntouched));
  },
);

test('a data function that drops the cursor is told so', async () => {
  const { ask } = await createBooks(9, '1');
  const dropping = (request) => ask({ ...request, cursor: undefined, lazyLoadStartIndex: 0 });
  await expect(list(dropping, {}, 2)).rejects.toThrow('Pass the cursor on');
});
