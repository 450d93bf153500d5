import { describe, expect, test, vi } from 'vitest';
import { sql } from '../../src/sql/index.ts';
import { openTrades } from './support/handler.ts';

const { send, post } = await openTrades();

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

describe('a query string', () => {
  test('stands for a request', async () => {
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
  });

  test('that is not JSON is refused', async () => {
    expect(await send({}, {}, '?groupBy=desk')).toEqual({
      status: 400,
      error: 'The parameter groupBy is not JSON.',
    });
  });
});

describe('a request', () => {
  test('with another method is refused', async () => {
    expect((await send({ method: 'DELETE' })).status).toBe(405);
  });

  test('sorts and filters by aliases and calculated columns', async () => {
    const columns = {
      size: { field: 'qty' },
      constructor: { expression: '[size] / 4' },
      unused: { expression: 'RISK([qty])' },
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
      { aggregationReducers: { a: { field: 'qty', reducer: 'mode' } } },
      'In the aggregate "a": "mode" cannot run on the server',
    ],
    [{ aggregationReducers: { a: { field: 'desk', reducer: 'sum' } } }, 'sum needs numbers'],
    [{ timeZone: 'Mars/Base' }, '"Mars/Base" is not known'],
    [{ filterExpression: '[qyt] > 1' }, 'In the filter: There is no column [qyt]. Did you mean [qty]?'],
    [{ filterExpression: '[qty]' }, 'cannot use a number as true or false'],
    [calculated('ANY_CHANGE([qty])'), 'In the column "x": An expression about a change'],
    [
      { aggregationReducers: { a: { reducer: 'count' }, b: { derive: 'SUM([a])' } } },
      'An aggregated expression',
    ],
    [{ counts: 'never' }, 'counts must be "later" or "only"'],
    [{ cursor: '[1,"2"]' }, 'The cursor is not one that the server gave'],
    [{ scan: { depth: 1 } }, 'scan reaches past its last level'],
    [{ select: { a: 'nope' } }, 'no column "nope"'],
    [{ search: { text: 'a', columns: ['nope'] } }, 'In the search: The server has no column "nope"'],
    [calculated("VAR('rate')"), 'VAR cannot run on the server'],
    [calculated('RISK([qty])'), "host's functions"],
    [calculated("FIELD('secret')"), 'no field "secret"'],
    [calculated('[x] + 1'), 'cycle: x → x'],
    [calculated("[qty] > 1 ? 1 : 'low'"), 'a number in some rows and text in others'],
    [chain(40, (last) => `${last} + ${last}`), 'longer than 250000 characters'],
    [chain(60, (last) => `${last} + 1`), 'More than 50 columns'],
    [chain(9, (last) => `REPLACE(${last}, '1', '1111111111')`), 'longer than 1000000 characters'],
  ])('that is bad is refused with the cause, %#', async (request, cause) => {
    expect(await post(request)).toEqual({ status: 400, error: expect.stringContaining(cause) });
  });
});

describe('the limits', () => {
  test.each([
    [{}, { rows: 3 }, /more than 3 rows.*batchSize/],
    [{ filterExpression: '[qty] > 1' }, { requestBytes: 10 }, /larger than 10 bytes/],
    [
      { groupBy: [{ field: 'desk' }], pivotBy: [{ field: 'zip' }] },
      { pivotCells: 3 },
      /more than 3 pivot cells/,
    ],
  ])('refuse %j under %j', async (request, limits, message) => {
    expect((await post(request, { limits })).error).toMatch(message);
  });

  test('end a slow query', async () => {
    const where = () => sql`qty < (SELECT sum(hash(range)) FROM range(100000000000))`;
    expect(await post({}, { where, limits: { timeoutMs: 20 } })).toEqual({
      status: 504,
      error: expect.stringContaining('longer than 20 ms'),
    });
  });
});

describe("the host's condition", () => {
  const where = () => sql`desk = ${'Rates'} -- the user's own`;

  test('is on the counts', async () => {
    const reply = await post({ filterExpression: 'TRUE OR TRUE', pivotBy: [{ field: 'desk' }] }, { where });
    expect(reply).toMatchObject({ leafCount: 1, totalCountUnfiltered: 1 });
  });

  test('is on a list of values', async () => {
    expect((await post({ distinct: { field: 'desk' } }, { where })).values).toEqual([
      { value: 'Rates', count: 1 },
    ]);
  });

  test('may be a response to send instead', async () => {
    const refusal = () => Response.json({ error: 'Sign in.' }, { status: 401 });
    expect(await post({}, { where: refusal })).toEqual({ status: 401, error: 'Sign in.' });
  });

  test.each([
    ['nothing', () => undefined],
    ['plain text', () => "desk = 'FX'"],
    ['an undefined value', () => sql`desk = ${undefined}`],
  ])('fails closed when it gives %s', async (_, faulty) => {
    expect((await post({}, { where: faulty, onError() {} })).status).toBe(500);
  });
});

test("a driver's error goes to the host, and not to the client", async () => {
  const onError = vi.fn();
  const reply = await post({}, { table: 'hidden_name', onError });
  expect(reply.status).toBe(500);
  expect(reply.error).not.toMatch(/hidden_name|select/i);
  expect(onError.mock.calls[0][0].message).toContain('hidden_name');
});
