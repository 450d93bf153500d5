import path from 'node:path';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { createLazySource } from '../../src/engine/lazy/index.ts';
import { createSqlHandler, sql } from '../../src/sql/index.ts';
import { clientOf, openTrades, temporaryFiles } from './support/handler.ts';

const { table } = await openTrades();
const writeFile = temporaryFiles();

test('feeds a lazy source with a pivot', async () => {
  const data = clientOf(createSqlHandler(table));
  const view = { groupBy: [{ field: 'day' }], pivotBy: [{ field: 'desk' }] };
  const aggregates = { total: { field: 'qty', reducer: 'sum' } };
  const circular = { ...view.groupBy[0] };
  circular.column = circular;
  const load = ({ groupKeys, signal }) =>
    data({
      ...view,
      groupBy: [circular],
      aggregationReducers: aggregates,
      groupKeys,
      signal,
      api: circular,
    });
  const source = createLazySource({ primaryKey: 'rowNumber', onChange() {}, load });
  source.setQuery({ ...view, aggregates, filters: [], sort: [] });
  source.start();
  await expect.poll(() => source.count).toBe(3);
  expect(source.pivotKeys.map(({ key }) => key)).toEqual(['__proto__', 'FX', 'Rates']);
  expect(source.peek(1).value).toBe('2024-03-11');
  expect(source.peek(1).resultOf('total', ['FX'])).toBe(30);
  expect(source.totals.resultOf('total')).toBe(45);
});

test('sends headers', async () => {
  const handler = createSqlHandler({ ...table, where: ({ headers }) => sql`desk = ${headers.get('desk')}` });
  const data = clientOf(handler, { headers: () => ({ desk: 'FX' }) });
  expect((await data({})).totalCount).toBe(2);
});

test.each([
  [{ signal: AbortSignal.abort() }, 'cancelled'],
  [{ groupBy: [{ field: 'nope' }] }, 'no column "nope"'],
  [{ aggregationReducers: { a: { reducer: () => 0 } } }, 'aggregate "a" has a function as its reducer'],
])('says why request %# failed', async (params, reason) => {
  await expect(clientOf(createSqlHandler(table))(params)).rejects.toThrow(reason);
});

test.each([
  [200, 'expected JSON'],
  [502, 'status 502'],
])('says what is wrong with a page of HTML that has the status %i', async (status, reason) => {
  await expect(clientOf(() => new Response('<html>', { status }))({})).rejects.toThrow(reason);
});

test('is bundled without the server code or the parser', async () => {
  const index = path.join(import.meta.dirname, '../../src/sql/index.ts');
  const entry = writeFile('entry.js', `export { createRemoteData } from ${JSON.stringify(index)};`);
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'silent',
    build: { write: false, lib: { entry, formats: ['es'] } },
  });
  expect(output[0].moduleIds.map((id) => path.basename(id)).filter((name) => name !== 'entry.js')).toEqual([
    'client.ts',
  ]);
});

test('a filter that is also an expression is run as that, and so ignores case', async () => {
  const filterValue = [
    { field: 'desk', filter: { type: 'string', operator: 'eq', value: 'fx' }, isInExpression: true },
  ];
  const reply = await clientOf(createSqlHandler(table))({ filterValue, filterExpression: ["[desk] = 'fx'"] });
  expect(reply.totalCount).toBe(2);
});
