import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';
import { build } from 'vite';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { createLazySource } from '../../src/engine/lazy/index.ts';
import { createRemoteData, createSqlHandler, createSqlSource, duckdbFile, sql } from '../../src/sql/index.ts';

const folder = mkdtempSync(path.join(tmpdir(), 'gridshell-sql-'));
const instance = await DuckDBInstance.create();
afterAll(() => {
  instance.closeSync();
  rmSync(folder, { recursive: true });
});

const file = path.join(folder, "o'neil.csv");
writeFileSync(
  file,
  `desk,zip,qty,serial,day
FX,00420,10,123456789012345678901,2024-03-10
FX,10001,30,2,2024-03-11
Rates,10002,5,3,
__proto__,10003,,4,2024-03-10
`,
);
const table = await duckdbFile(instance, file);

/** Requests go straight to the handler, never to a network. */
const ADDRESS = 'http://grid.invalid/rows';
const send = async (init, options, query = '') => {
  const response = await createSqlHandler({ ...table, ...options })(new Request(ADDRESS + query, init));
  return { status: response.status, ...(await response.json()) };
};
const post = (request, options) =>
  send({ method: 'POST', body: typeof request === 'string' ? request : JSON.stringify(request) }, options);
const clientOf = (handler, options) =>
  createRemoteData(ADDRESS, { fetch: (url, init) => handler(new Request(url, init)), ...options });
const calculated = (expression) => ({ columns: { x: { expression } }, sortInfo: { id: 'x', dir: 1 } });
const chain = (length, use) => ({
  columns: Object.fromEntries(
    Array.from({ length }, (_, index) => [
      `c${index}`,
      { expression: use(index ? `[c${index - 1}]` : '[qty]') },
    ]),
  ),
  sortInfo: { id: `c${length - 1}`, dir: 1 },
});

describe('files', () => {
  test('a CSV file gets its types and a key, and keeps its digits', async () => {
    expect(table.columns).toEqual({
      rowNumber: 'integer',
      desk: 'text',
      zip: 'text',
      qty: 'integer',
      serial: 'decimal',
      day: 'date',
    });
    expect((await post({})).data[0]).toEqual({
      rowNumber: 1,
      desk: 'FX',
      zip: '00420',
      qty: 10,
      serial: '123456789012345678901',
      day: '2024-03-10',
    });
  });

  test('the last of three million Parquet rows is reachable', async () => {
    const flights = await duckdbFile(
      instance,
      path.join(import.meta.dirname, '../../node_modules/vega-datasets/data/flights-3m.parquet'),
    );
    const reply = await createSqlSource(flights)({ lazyLoadStartIndex: 2_999_999, lazyLoadBatchSize: 10 });
    expect(reply).toMatchObject({ totalCount: 3e6, data: [{ rowNumber: 3e6, origin: expect.any(String) }] });
  });
});

describe('the handler', () => {
  test('takes a query string', async () => {
    const query = new URLSearchParams({
      start: '0',
      limit: '2',
      groupKeys: '[]',
      groupBy: '[{"field":"desk"}]',
      sortInfo: '[{"field":"qty","dir":1}]',
      reducers: '[{"field":"qty","id":"mean","name":"avg"}]',
      filterBy: '[{"field":"zip","operator":"includes","value":"0"}]',
    });
    expect(await send({}, {}, `?${query}`)).toMatchObject({
      totalCount: 3,
      data: [
        { keys: ['Rates'], data: { desk: 'Rates' }, aggregations: { mean: 5 } },
        { keys: ['FX'], aggregations: { mean: 20 } },
      ],
    });
    expect(await send({}, {}, '?groupBy=desk')).toEqual({
      status: 400,
      error: 'The parameter groupBy is not JSON.',
    });
    expect((await send({ method: 'DELETE' })).status).toBe(405);
  });

  test('sorts and filters by aliases and calculated columns', async () => {
    const columns = {
      size: { field: 'qty' },
      constructor: { expression: '[size] / 4' },
      unused: { expression: 'SUM([qty])' },
    };
    const filterValue = [
      { id: 'size', field: 'desk', filter: { type: 'number', operator: 'lt', value: 30 } },
      { field: 'day', filter: { operator: 'eq', value: '' } },
    ];
    const { data } = await post({ columns, filterValue, sortInfo: { id: 'constructor', dir: 1 } });
    expect(data.map(({ qty }) => qty)).toEqual([5, 10]);
  });

  test.each([
    ['{', 'not JSON'],
    ['[]', 'must be a JSON object'],
    [{ sortInfo: { field: 'qty', dir: 'up' } }, 'sortInfo.0.dir must be 1 or -1'],
    [{ groupBy: [{}] }, 'groupBy.0.field is missing'],
    [{ lazyLoadStartIndex: -1 }, 'lazyLoadStartIndex must be at least 0'],
    [{ lazyLoadBatchSize: 10_001 }, '10000 is the limit'],
    [{ sortInfo: { field: 'qty"; --', dir: 1 } }, 'no column "qty"; --"'],
    [{ groupBy: [{ field: 'toString' }] }, 'no column "toString"'],
    [{ groupKeys: ['FX'] }, 'groups by only 0'],
    [{ groupBy: [{ field: 'qty' }], groupKeys: ['many'] }, 'In the key of "qty": "many" is not a number'],
    [
      { filterValue: [{ field: 'desk', filter: { operator: 'sounds', value: 'a' } }] },
      'operator "sounds" cannot run on the server',
    ],
    [{ filterValue: [{ field: 'desk', filter: { operator: 'eq', value: 'a\0' } }] }, 'U+0000'],
    [
      { aggregationReducers: { a: { field: 'qty', reducer: 'median' } } },
      'In the aggregate "a": "median" cannot run on the server',
    ],
    [{ aggregationReducers: { a: { field: 'desk', reducer: 'sum' } } }, 'sum needs numbers'],
    [{ timeZone: 'Mars/Base' }, '"Mars/Base" is not known'],
    [{ filterExpression: '[qyt] > 1' }, 'In the filter: There is no column [qyt]. Did you mean [qty]?'],
    [{ filterExpression: '[qty]' }, 'cannot use a number as true or false'],
    [calculated('[qty] / SUM([qty])'), 'In the column "x": An aggregated expression'],
    [calculated("VAR('rate')"), 'VAR cannot run on the server'],
    [calculated('RISK([qty])'), "host's functions"],
    [calculated("FIELD('secret')"), 'no field "secret"'],
    [calculated('[x] + 1'), 'cycle: x → x'],
    [calculated("[qty] > 1 ? 1 : 'low'"), 'a number in some rows and text in others'],
    [chain(40, (last) => `${last} + ${last}`), 'longer than 250000 characters'],
    [chain(60, (last) => `${last} + 1`), 'More than 50 columns'],
    [chain(9, (last) => `REPLACE(${last}, '1', '1111111111')`), 'longer than 1000000 characters'],
  ])('refuses bad request %#, naming the cause', async (request, cause) => {
    expect(await post(request)).toEqual({ status: 400, error: expect.stringContaining(cause) });
  });

  test('holds to its limits', async () => {
    const error = async (request, limits) => (await post(request, { limits })).error;
    expect(await error({}, { rows: 3 })).toMatch(/more than 3 rows.*batchSize/);
    expect(await error({ filterExpression: '[qty] > 1' }, { requestBytes: 10 })).toMatch(
      /larger than 10 bytes/,
    );
    expect(
      await error({ groupBy: [{ field: 'desk' }], pivotBy: [{ field: 'zip' }] }, { pivotCells: 3 }),
    ).toMatch(/more than 3 pivot cells/);
    const where = () => sql`qty < (SELECT sum(hash(range)) FROM range(100000000000))`;
    expect(await post({}, { where, limits: { timeoutMs: 20 } })).toEqual({
      status: 504,
      error: expect.stringContaining('longer than 20 ms'),
    });
  });

  test("puts the host's condition on every query, and fails closed", async () => {
    const where = () => sql`desk = ${'Rates'} -- the user's own`;
    expect(
      await post({ filterExpression: 'TRUE OR TRUE', pivotBy: [{ field: 'desk' }] }, { where }),
    ).toMatchObject({ leafCount: 1, totalCountUnfiltered: 1 });
    expect((await post({ distinct: { field: 'desk' } }, { where })).values).toEqual([
      { value: 'Rates', count: 1 },
    ]);
    expect(await post({}, { where: () => Response.json({ error: 'Sign in.' }, { status: 401 }) })).toEqual({
      status: 401,
      error: 'Sign in.',
    });
    for (const faulty of [() => undefined, () => "desk = 'FX'", () => sql`desk = ${undefined}`]) {
      expect((await post({}, { where: faulty, onError() {} })).status).toBe(500);
    }
  });

  test('keeps SQL and driver errors from the client', async () => {
    const onError = vi.fn();
    const reply = await post({}, { table: 'hidden_name', onError });
    expect([reply.status, /hidden_name|select/i.test(reply.error)]).toEqual([500, false]);
    expect(onError.mock.calls[0][0].message).toContain('hidden_name');
  });

  test('reports a bad declaration at once', () => {
    expect(() => createSqlHandler({ ...table, primaryKey: 'id' })).toThrow(
      '"id" is not one of the declared columns',
    );
    expect(() => createSqlHandler({ ...table, columns: { rowNumber: 'int' } })).toThrow('has the type "int"');
  });
});

describe('the client', () => {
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
    expect([
      source.peek(1).value,
      source.peek(1).resultOf('total', ['FX']),
      source.totals.resultOf('total'),
    ]).toEqual(['2024-03-11', 30, 45]);
  });

  test('sends headers and the signal, and says why a request failed', async () => {
    const data = clientOf(
      createSqlHandler({ ...table, where: ({ headers }) => sql`desk = ${headers.get('desk')}` }),
      { headers: () => ({ desk: 'FX' }) },
    );
    expect((await data({})).totalCount).toBe(2);
    await expect(data({ signal: AbortSignal.abort() })).rejects.toThrow('cancelled');
    await expect(data({ groupBy: [{ field: 'nope' }] })).rejects.toThrow('no column "nope"');
    await expect(data({ aggregationReducers: { a: { reducer: () => 0 } } })).rejects.toThrow(
      'aggregate "a" has a function as its reducer',
    );
    await expect(clientOf(() => new Response('<html>'))({})).rejects.toThrow('expected JSON');
    await expect(clientOf(() => new Response('<html>', { status: 502 }))({})).rejects.toThrow('status 502');
  });

  test('is bundled without the server code or the parser', async () => {
    const entry = path.join(folder, 'entry.js');
    writeFileSync(
      entry,
      `export { createRemoteData } from ${JSON.stringify(path.join(import.meta.dirname, '../../src/sql/index.ts'))};`,
    );
    const [{ output }] = await build({
      configFile: false,
      logLevel: 'silent',
      build: { write: false, lib: { entry, formats: ['es'] } },
    });
    expect(output[0].moduleIds.map((id) => path.basename(id)).filter((name) => name !== 'entry.js')).toEqual([
      'client.ts',
    ]);
  });
});

test('a filter that is also an expression is run as that, and so ignores case', async () => {
  const filterValue = [
    { field: 'desk', filter: { type: 'string', operator: 'eq', value: 'fx' }, isInExpression: true },
  ];
  const reply = await clientOf(createSqlHandler(table))({ filterValue, filterExpression: ["[desk] = 'fx'"] });
  expect(reply.totalCount).toBe(2);
});
