import { createClient } from '@clickhouse/client';
import { createChdbConnection } from 'chdb/connection';
import { afterAll } from 'vitest';
import { clickhouse } from '../../src/sql/index.ts';
import { differentialTests } from '../sql/differential.ts';
import { clickhouseTable } from './clickhouse-table.ts';

const TYPES = {
  integer: 'Int64',
  float: 'Float64',
  decimal: 'Decimal(32, 10)',
  text: 'String',
  boolean: 'Bool',
  date: 'Date32',
  datetime: "DateTime64(3, 'UTC')",
  instant: "DateTime64(3, 'UTC')",
};

// chdb is a current ClickHouse inside this process.
const client = createClient({ connection: createChdbConnection({ path: ':memory:' }) });
afterAll(() => client.close());

async function load(name, columns, rows) {
  for (const query of clickhouseTable(name, columns, rows, TYPES)) await client.command({ query });
  return { database: clickhouse(client) };
}

differentialTests(load, { views: 150, collates: false });
