import { DuckDBInstance } from '@duckdb/node-api';
import { afterAll, describe } from 'vitest';
import { duckdb } from '../../src/sql/index.ts';
import { differentialTests } from './differential.ts';
import { standardTable } from './sample.ts';

const instance = await DuckDBInstance.create();
const connection = await instance.connect();
afterAll(() => {
  connection.closeSync();
  instance.closeSync();
});

describe('DuckDB', () => {
  const load = async (name, columns, rows) => {
    await connection.run(standardTable(name, columns, rows));
    return { database: duckdb(instance) };
  };
  differentialTests(load, { views: 80 });
});
