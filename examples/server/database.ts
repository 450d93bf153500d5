import path from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';
import { createSqlHandler, describeTable, duckdbFile, postgres, type SqlTable } from 'gridshell/sql';
import pg from 'pg';

/** Opens a Parquet or CSV file, or `postgres://user@host/database#schema.table`, to which a view adds its key: `:shop,line`. */
async function openTable(setting: string): Promise<SqlTable> {
  if (!/^postgres(ql)?:\/\//.test(setting)) return duckdbFile(await DuckDBInstance.create(), setting);

  const [, connectionString, name, key] = /^(.*)#([^#:]+)(?::(.+))?$/.exec(setting) ?? [];
  if (!name)
    throw new Error('Name a table after the address, as in postgres://localhost/shop#public.orders.');
  const pool = new pg.Pool({ connectionString, allowExitOnIdle: true });
  // With no listener, an idle connection that is lost would end the process.
  pool.on('error', (error) => console.error(error));
  return describeTable(postgres(pool), name.split('.'), key?.split(','));
}

/** Answers the workbench's requests from a table. This is all the server code that a remote view needs. */
export async function createHandler(setting: string): Promise<(request: Request) => Promise<Response>> {
  const table = await openTable(setting);
  const answer = createSqlHandler(table);
  // The page knows nothing of a user's own table, and asks for its columns first.
  const { primaryKey, columns } = table;
  const name = path.basename([table.table].flat().join('.'));
  return async (request) =>
    new URL(request.url).pathname === '/columns'
      ? Response.json({ name, primaryKey, columns })
      : answer(request);
}
