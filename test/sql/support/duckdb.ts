import { DuckDBInstance } from '@duckdb/node-api';
import { afterAll } from 'vitest';
import { duckdb } from '../../../src/sql/index.ts';
import { CREATE_SIDE, standardEngine } from './engine.ts';

/** An empty DuckDB, which is closed after the tests of the file. */
export async function openDuckDb() {
  const instance = await DuckDBInstance.create(':memory:', { threads: '1' });
  const connection = await instance.connect();
  afterAll(() => {
    connection.closeSync();
    instance.closeSync();
  });
  // No result may depend on the session's zone.
  await connection.run(`SET GLOBAL TimeZone = 'Asia/Tokyo'; ${CREATE_SIDE}`);
  return { ...standardEngine(duckdb(instance), (sql) => connection.run(sql)), instance };
}

/** A database that records its statements, other than those for the catalogue, in `statements`. */
export function recording(database) {
  const statements = [];
  const run = (statement, options) => {
    if (/^SELECT .* FROM /s.test(statement.text)) statements.push(statement);
    return database.run(statement, options);
  };
  return { dialect: database.dialect, run, statements };
}
