import { DuckDBInstance } from '@duckdb/node-api';
import { createSqlHandler, duckdbFile } from 'gridshell/sql';

/** Answers the workbench's requests from a Parquet file. This is all the server code that a remote view needs. */
export async function createHandler(file: string): Promise<(request: Request) => Promise<Response>> {
  return createSqlHandler(await duckdbFile(await DuckDBInstance.create(), file));
}
