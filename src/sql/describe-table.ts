import type { SqlDatabase, Statement, TextRows } from './core/database.ts';
import { tableNameOf, type SqlColumnType, type SqlTable } from './core/declaration.ts';
import { resolveLimits } from './core/limits.ts';
import { declaredTypeOf } from './core/table.ts';

/**
 * Declares every column of a table, from the database's catalogue. Requests can then reach all of them, so remove those
 * that users must not see. `primaryKey` is by default the table's own, which a view and a ClickHouse table do not have.
 */
export async function describeTable(
  database: SqlDatabase,
  table: SqlTable['table'],
  primaryKey?: SqlTable['primaryKey'],
): Promise<SqlTable & { columns: Record<string, SqlColumnType> }> {
  const { timeoutMs } = resolveLimits();
  const run = (statement: Statement): Promise<TextRows> =>
    database.run(statement, { signal: AbortSignal.timeout(timeoutMs), timeoutMs });
  const name = tableNameOf(table, database.dialect);
  const catalogue = await database.dialect.describe(name, run);
  const key = primaryKey ?? catalogue.primaryKey;
  if (!key?.length)
    throw new Error(`${name.sql} has no primary key. Name the columns that tell its rows apart.`);
  const columns = [...catalogue.columns].map(([field, { type }]) => [field, declaredTypeOf(type)]);
  return { database, table, primaryKey: key, columns: Object.fromEntries(columns) };
}
