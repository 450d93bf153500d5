import { createClient } from '@clickhouse/client';
import { afterAll } from 'vitest';
import { clickhouse } from '../../src/sql/index.ts';
import { differentialTests } from '../sql/differential.ts';
import { clickhouseTable } from './clickhouse-table.ts';
import { portsOf } from './ports.ts';

const TYPES = { integer: 'Int64', float: 'Float64', text: 'String', boolean: 'UInt8', date: 'Date' };

// This version closes idle connections sooner than the client expects.
const shards = portsOf('CLICKHOUSE_PORTS').map((port) =>
  createClient({ url: `http://127.0.0.1:${port}`, keep_alive: { enabled: false } }),
);
afterAll(() => Promise.all(shards.map((shard) => shard.close())));

/** Debian's ClickHouse 18 has no bound parameters, so this driver, for tests alone, writes them into the query. It sends no settings. */
const inlining = {
  query({ query, query_params: values, abort_signal, format }) {
    const quoted = (text) => `'${text.replace(/['\\]/g, '\\$&')}'`;
    const inline = (_, name, type) => {
      const value = values[name];
      if (type.startsWith('Array'))
        return `(${Array.isArray(value) ? value.map(quoted) : value.slice(1, -1)})`;
      return type === 'String' ? quoted(value) : `to${type}(${quoted(value)})`;
    };
    return shards[0].query({ abort_signal, format, query: query.replace(/\{(p\d+):([\w()]+)\}/g, inline) });
  },
};

async function load(name, columns, rows) {
  for (const [index, shard] of shards.entries()) {
    const part = rows.filter(({ id }) => id % shards.length === index);
    for (const query of clickhouseTable(`${name}_part`, columns, part, TYPES)) await shard.command({ query });
  }
  await shards[0].command({
    query: `CREATE TABLE ${name} AS ${name}_part ENGINE = Distributed(shards, default, ${name}_part)`,
  });
  return { database: clickhouse(inlining), locale: false };
}

// It has no collations either, nor days before 1970, so the rows have text whose bytes are in the locale's order, and later days.
const plain = (text) => text && text.toLowerCase().replace(/[^a-z\d]/g, '');
const prepare = (rows) =>
  rows.map((row) => ({
    ...row,
    name: plain(row.name),
    desk: plain(row.desk),
    day: row.day && row.day.replace('1969', '1999'),
  }));

differentialTests(load, {
  views: 150,
  expressions: false,
  fields: ['id', 'qty', 'price', 'name', 'desk', 'flag', 'day'],
  prepare,
});
