import { createSqlSource } from '../../../src/sql/index.ts';

/** How each kind of test column is declared. An engine says how it is stored, if it has such a type. */
const DECLARED = {
  integer: 'integer',
  small: 'integer',
  float: 'float',
  single: 'float',
  decimal: 'decimal',
  short: 'decimal',
  long: 'decimal',
  numeric: 'decimal',
  money: 'decimal',
  text: 'text',
  side: 'text',
  uuid: 'text',
  address: 'text',
  citext: 'text',
  loose: 'text',
  texts: 'list',
  numbers: 'list',
  boolean: 'boolean',
  date: 'date',
  datetime: 'datetime',
  instant: 'instant',
};

/** The labels of the enum `side`, whose order is not that of the alphabet. */
export const SIDES = ['Sell', 'buy', 'Hold'];

export const mapValues = (record, change) =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value, key)]));

let tableCount = 0;

/**
 * Makes a table, and gives its declaration. `kinds` has the kind of each column.
 *
 * An engine has a `database`, the `types` that it stores each kind in, and `execute(sql)`, `insert(table, kinds, rows)`,
 * `create(table, kinds)` and `remove(table, condition)`. `collates` is false if a locale orders its text in sorts alone.
 */
export async function createTable(engine, kinds, rows) {
  const table = `table_${process.pid}_${++tableCount}`;
  await engine.create(table, kinds);
  // They are stored backwards, so that only the tie-break can give the order of the ids.
  await engine.insert(table, kinds, rows.toReversed());
  const columns = mapValues(kinds, (kind) => DECLARED[kind]);
  return { database: engine.database, table, columns, primaryKey: 'id', ...engine.options };
}

/** A source on a table that has an id from 1 and one other column, `x`, with some ways to ask it. */
export async function createColumn(engine, kind, values, options = {}) {
  const rows = values.map((x, index) => ({ id: index + 1, x }));
  const table = await createTable(engine, { id: 'integer', x: kind }, rows);
  const ask = createSqlSource({ ...table, ...options });
  const cells = async (request = {}) => (await ask(request)).data.map(({ x }) => x);
  return {
    table,
    ask,
    cells,
    sorted: (dir = 1) => cells({ sortInfo: { field: 'x', dir } }),
    passing: (filterExpression, request) => cells({ filterExpression, ...request }),
    filtered: (operator, value, request) =>
      cells({ filterValue: [{ field: 'x', filter: { operator, value } }], ...request }),
    total: async (reducer) =>
      (await ask({ aggregationReducers: { x: { field: 'x', reducer } } })).aggregations.x,
    /** Each group's key, with the ids of the rows that it opens to. It checks the group's count against those. */
    async groups(request) {
      const view = { groupBy: [{ field: 'x' }], ...request };
      const opened = [];
      for (const { keys, leafCount } of (await ask(view)).data) {
        const ids = (await ask({ ...view, groupKeys: keys })).data.map(({ id }) => id);
        if (ids.length !== leafCount)
          throw new Error(`${keys} counts ${leafCount} rows, but has ${ids.length}.`);
        opened.push([keys[0], ids]);
      }
      return opened;
    },
  };
}

/** All the items of a request, and their places, batch by batch from cursor to cursor. `between` runs after each batch. */
export async function readByCursor(ask, request, between) {
  const data = [];
  const places = [];
  let cursor;
  do {
    const reply = await ask({ ...request, cursor, counts: 'later' });
    data.push(...reply.data);
    places.push(...(reply.places ?? []));
    cursor = reply.cursor;
    await between?.(data);
  } while (cursor);
  return { data, places };
}

const STANDARD_TYPES = {
  integer: 'bigint',
  small: 'smallint',
  float: 'float8',
  single: 'float4',
  decimal: 'decimal(32, 10)',
  short: 'decimal(9, 2)',
  long: 'decimal(38, 18)',
  text: 'text',
  side: 'side',
  uuid: 'uuid',
  texts: 'text[]',
  numbers: 'bigint[]',
  boolean: 'boolean',
  date: 'date',
  datetime: 'timestamp',
  instant: 'timestamptz',
};

export const CREATE_SIDE = `CREATE TYPE side AS ENUM (${SIDES.map((side) => `'${side}'`)})`;

/** An engine that speaks the SQL which DuckDB and PostgreSQL share. */
export function standardEngine(database, execute, moreTypes) {
  const types = { ...STANDARD_TYPES, ...moreTypes };
  function literal(value, kind) {
    if (value === null) return 'NULL';
    if (Array.isArray(value)) return `CAST(ARRAY[${value.map((item) => literal(item))}] AS ${types[kind]})`;
    const text = `'${String(value).replaceAll("'", "''")}'`;
    return kind ? `CAST(${text} AS ${types[kind]})` : text;
  }
  return {
    database,
    types,
    execute,
    collates: true,
    hasInfinity: true,
    create(table, kinds) {
      const columns = Object.entries(kinds).map(([field, kind]) => `"${field}" ${types[kind]}`);
      return execute(`CREATE TABLE ${table} (${columns})`);
    },
    insert(table, kinds, rows) {
      const values = rows.map(
        (row) => `(${Object.entries(kinds).map(([field, kind]) => literal(row[field], kind))})`,
      );
      return execute(`INSERT INTO ${table} VALUES ${values}`);
    },
    remove: (table, condition) => execute(`DELETE FROM ${table} WHERE ${condition}`),
  };
}
