// A PostgreSQL table as an application would have it, and pages of it that its indexes can serve. The server tests assert
// the plans of these pages, and the SQL benchmark times them.
import { createHash } from 'node:crypto';

export const TRADES = {
  table: 'trades',
  primaryKey: 'id',
  columns: {
    id: 'integer',
    account: 'text',
    client: 'text',
    status: { type: 'text', locale: false },
    book: 'integer',
    price: 'decimal',
    rate: 'float',
    day: 'date',
    booked: 'instant',
  },
};

/** The statements that make the table. Each account and client has 200 rows, and a tenth of the prices are blank. */
export function createTrades(rows) {
  const owners = rows / 200;
  return [
    "CREATE TYPE status AS ENUM ('New', 'Confirmed', 'Settled', 'Failed')",
    `CREATE TABLE trades (id bigint NOT NULL, account uuid NOT NULL, client text, status status NOT NULL, book int NOT NULL,
      price numeric(12, 2), rate float8, day date NOT NULL, booked timestamptz NOT NULL)`,
    `INSERT INTO trades SELECT n, md5((n % ${owners})::text)::uuid, 'Client ' || n * 7 % ${owners},
      (enum_range(NULL::status))[CASE WHEN n % 1000 = 0 THEN 4 ELSE 1 + n % 3 END], n * 13 % 2000,
      CASE WHEN n % 10 > 0 THEN n * 7919 % 1000003 / 100.0 END, n * 104729 % 999983 / 1000.0::float8,
      date '2020-01-01' + (n * 1500 / ${rows})::int,
      timestamptz '2020-01-01 00:00Z' + n * 1500.0 / ${rows} * interval '24 hours'
    FROM generate_series(1::bigint, ${rows}) AS n`,
    'ALTER TABLE trades ADD PRIMARY KEY (id)',
    ...['account', 'status', 'book', 'price', 'rate', 'day', 'booked'].map(
      (column) => `CREATE INDEX ON trades (${column})`,
    ),
    // These two are the ones that the manual gives for text.
    'CREATE INDEX ON trades (client COLLATE "en-x-icu")',
    'CREATE INDEX ON trades (lower(client COLLATE "und-x-icu") text_pattern_ops)',
    'VACUUM ANALYZE trades',
  ];
}

function accountOf(number) {
  const digest = createHash('md5').update(String(number)).digest('hex');
  return digest.replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

const ACCOUNTS = [3, 41, 77].map(accountOf);
const among = (field, value) => ({ filterValue: [{ field, filter: { operator: 'in', value } }] });
const sorted = (field, dir) => ({ sortInfo: [{ field, dir }] });
const lowerClient = 'lower(client COLLATE "und-x-icu")';

/** Each page is a request, and the end of the query that a person would write for the same rows. */
export const FILTERED_PAGES = {
  'a list of UUIDs': {
    request: among('account', ACCOUNTS),
    byHand: `WHERE account IN ('${ACCOUNTS.join("', '")}') ORDER BY id`,
  },
  'a list of enums': { request: among('status', ['Failed']), byHand: "WHERE status = 'Failed' ORDER BY id" },
  'a list of decimals': {
    request: among('price', [79.19, 158.38]),
    byHand: 'WHERE price IN (79.19, 158.38) ORDER BY id',
  },
  'a list of floats': {
    request: among('rate', [104.729, 209.458]),
    byHand: 'WHERE rate IN (104.729, 209.458) ORDER BY id',
  },
  'a list of days': {
    request: among('day', ['2021-03-01', '2023-07-04']),
    byHand: "WHERE day IN ('2021-03-01', '2023-07-04') ORDER BY id",
  },
  'text is': {
    request: { filterExpression: "[client] = 'CLIENT 77'" },
    byHand: `WHERE ${lowerClient} = 'client 77' ORDER BY id`,
  },
  'text starts with': {
    request: { filterExpression: "STARTS_WITH([client], 'client 987')" },
    byHand: `WHERE ${lowerClient} LIKE 'client 987%' ORDER BY id`,
  },
  'a UUID is': {
    request: { filterExpression: `[account] = '${ACCOUNTS[0].toUpperCase()}'` },
    byHand: `WHERE account = '${ACCOUNTS[0]}' ORDER BY id`,
  },
  'a decimal over': {
    request: { filterExpression: '[price] > 9999' },
    byHand: 'WHERE price > 9999 ORDER BY id',
  },
  'a day in a zone': {
    request: {
      filterExpression: "[booked] >= '2022-05-05' AND [booked] < '2022-05-06'",
      timeZone: 'Europe/Oslo',
      ...sorted('booked', 1),
    },
    byHand: "WHERE booked >= '2022-05-05 00:00+02' AND booked < '2022-05-06 00:00+02' ORDER BY booked, id",
  },
  'the rows of a group': {
    request: { groupBy: [{ field: 'book' }], groupKeys: [77] },
    byHand: 'WHERE book = 77 ORDER BY id',
  },
};

/** `key` is what a person would order by, with no care for blanks, or for the order of ties. */
export const SORTED_PAGES = {
  'no sort': { request: {}, key: 'id', dir: 1 },
  'key, descending': { request: sorted('id', -1), key: 'id', dir: -1 },
  'decimal, ascending': { request: sorted('price', 1), key: 'price', dir: 1 },
  'decimal, descending': { request: sorted('price', -1), key: 'price', dir: -1 },
  'float, descending': { request: sorted('rate', -1), key: 'rate', dir: -1 },
  'moment, descending': {
    request: { ...sorted('booked', -1), timeZone: 'Europe/Oslo' },
    key: 'booked',
    dir: -1,
  },
  'day, descending': { request: sorted('day', -1), key: 'day', dir: -1 },
  'text, ascending': { request: sorted('client', 1), key: 'client COLLATE "en-x-icu"', dir: 1 },
  'text, descending': { request: sorted('client', -1), key: 'client COLLATE "en-x-icu"', dir: -1 },
  'UUID, ascending': { request: sorted('account', 1), key: 'account', dir: 1 },
  'enum, ascending': { request: sorted('status', 1), key: 'status', dir: 1 },
};
