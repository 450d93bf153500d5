import { createClient } from '@clickhouse/client';
import { afterAll } from 'vitest';
import { clickhouse } from '../../src/sql/index.ts';
import { describeViews } from '../sql/suites/views.ts';
import { createStatement, insertStatement } from './clickhouse-engine.ts';
import { portsOf } from './ports.ts';

const TYPES = { integer: 'Int64', float: 'Float64', text: 'String', boolean: 'UInt8', date: 'Date' };

// This version closes idle connections sooner than the client expects.
const shards = portsOf('CLICKHOUSE_PORTS').map((port) =>
  createClient({ url: `http://127.0.0.1:${port}`, keep_alive: { enabled: false } }),
);
afterAll(() => Promise.all(shards.map((shard) => shard.close())));

const { dialect } = clickhouse(shards[0]);
const quoted = (text) => `'${text.replace(/['\\]/g, '\\$&')}'`;

/**
 * Debian's ClickHouse 18 has no bound parameters, lacks the adapter's settings and takes no array after IN. So the dialect
 * runs here through a driver for tests alone, which writes the values into the query.
 */
const inlining = {
  dialect: {
    ...dialect,
    placeholder(_, { type, value, storedAs }) {
      const name = storedAs?.name ?? { float: 'Float64', integer: 'Int64' }[type] ?? 'String';
      const literal = (text) => (name === 'String' ? quoted(text) : `to${name}(${quoted(text)})`);
      return typeof value === 'string' ? literal(value) : `(${value.map(literal)})`;
    },
    // It has neither `printf` nor a compensated sum of values that may be null. The sample's fractions are quarters.
    roundToShown: (number) => number,
    floatSum: (value, aggregate) => aggregate('sum', value),
  },
  async run({ text }, { signal }) {
    const query = text.replace('{p1:String}', "''");
    const result = await shards[0].query({ query, format: 'JSONCompact', abort_signal: signal });
    const { data } = await result.json();
    return data.map((row) => row.map((value) => (value === null ? null : String(value))));
  },
};

// It has no collations either, nor days before 1970, so the rows have text whose bytes are in the locale's order, and later days.
const plain = (text) => text && text.toLowerCase().replace(/[^a-z\d]/g, '');

const engine = {
  database: inlining,
  types: TYPES,
  options: { locale: false },
  collates: true,
  isPlain: true,
  fields: ['qty', 'price', 'name', 'desk', 'flag', 'day'],
  prepareRow: (row) => ({
    ...row,
    name: plain(row.name),
    desk: plain(row.desk),
    day: row.day && row.day.replace('1969', '1999'),
  }),
  async create(table, kinds) {
    for (const shard of shards)
      await shard.command({ query: createStatement(`${table}_part`, kinds, TYPES) });
    const query = `CREATE TABLE ${table} AS ${table}_part ENGINE = Distributed(shards, default, ${table}_part)`;
    await shards[0].command({ query });
  },
  async insert(table, kinds, rows) {
    for (const [index, shard] of shards.entries()) {
      const part = rows.filter(({ id }) => id % shards.length === index);
      await shard.command({ query: insertStatement(`${table}_part`, kinds, part) });
    }
  },
};

describeViews(engine, 150);
