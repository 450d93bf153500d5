import type { AdaptableUserState } from 'gridshell';
import type { DataType } from 'gridshell/expressions';
import type { SqlColumnType } from 'gridshell/sql';
import { FLIGHTS_STATE } from './flights-state.ts';

/** What examples/server/database.ts says of its table. */
interface TableDescription {
  name: string;
  primaryKey: string | string[];
  columns: Record<string, SqlColumnType>;
}

/** The props of `Adaptable.Provider` that depend on the table. */
export interface TableProps {
  adaptableId: string;
  primaryKey: string;
  defaultState: AdaptableUserState;
}

const DATA_TYPES: Record<SqlColumnType, DataType> = {
  text: 'text',
  integer: 'number',
  decimal: 'number',
  float: 'number',
  boolean: 'boolean',
  date: 'date',
  datetime: 'date',
  instant: 'date',
  list: 'array',
};

/** One view with every column. */
function stateOf({ name, columns }: TableDescription): AdaptableUserState {
  const fields = Object.keys(columns);
  const definitions = fields.map((field) => {
    const hasTime = columns[field] === 'datetime' || columns[field] === 'instant';
    return [field, { field, label: field, dataType: DATA_TYPES[columns[field]], width: hasTime ? 190 : 150 }];
  });
  return {
    config: { applicationName: name },
    theme: 'auto',
    globalEntities: { availableColumns: Object.fromEntries(definitions) },
    view: {
      currentViewId: 'all',
      views: [{ id: 'all', label: 'All rows', columns: fields.map((id) => ({ id })) }],
    },
  };
}

/** Asks the server which table it has. It rejects with the server's reason. */
export async function loadTableProps(address: string, signal: AbortSignal): Promise<TableProps> {
  const response = await fetch(`${address}/columns`, { signal });
  const table: TableDescription & { error?: string } = await response.json();
  if (!response.ok) throw new Error(table.error);
  const keys = [table.primaryKey].flat();
  const primaryKey = keys.length > 1 ? 'rowKey' : keys[0];
  if (table.name === 'flights-3m.parquet')
    return { adaptableId: 'remote-flights', primaryKey, defaultState: FLIGHTS_STATE };
  return { adaptableId: `remote-${table.name}`, primaryKey, defaultState: stateOf(table) };
}
