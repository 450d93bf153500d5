import type { ColumnSet, DataType } from '../../../../expressions/index.ts';
import type { ShellDataSource } from '../../core/services/data-source.ts';

const SAMPLED_ROWS = 100;

function readOrNull(columns: ColumnSet, id: string, data: unknown): unknown {
  try {
    return columns.reader(id)(data);
  } catch {
    // The preview shows the error. A row that fails says nothing about the type.
    return null;
  }
}

function findFirstValue(columns: ColumnSet, id: string, dataSource: ShellDataSource): unknown {
  for (const data of dataSource.api.getOriginalDataArray().slice(0, SAMPLED_ROWS)) {
    const value = readOrNull(columns, id, data);
    if (value !== null && value !== undefined) return value;
  }
  return undefined;
}

/**
 * Returns the type of a calculated column, or undefined if its expression has an error. Where the expression alone
 * does not give the type, as for an unlisted `FIELD`, the first value in the rows decides.
 */
export function inferType(columns: ColumnSet, id: string, dataSource: ShellDataSource): DataType | undefined {
  const type = columns.checked(id)?.type;
  if (type !== 'any') return type;
  const value = findFirstValue(columns, id, dataSource);
  if (typeof value === 'number') return 'number';
  if (typeof value === 'boolean') return 'boolean';
  if (value instanceof Date) return 'date';
  return Array.isArray(value) ? 'array' : 'text';
}
