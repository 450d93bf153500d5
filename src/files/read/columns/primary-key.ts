import type { Progress } from '../../common/progress.ts';
import type { RawTable } from '../core/job.ts';
import type { TableColumn } from '../core/types.ts';

const KEY_NAME = /(?:^|[^a-z])(?:id|key|uuid|guid)$/i;
const CAMEL_CASE_KEY_NAME = /[a-z](?:Id|ID|Key)$/;

/** A Set copies itself whole as it grows, so one Set of millions would stall the page. */
const SHARD_COUNT = 64;
const HASHED_LENGTH = 8;

function shardIndex(key: string | number): number {
  if (typeof key === 'number') return key & (SHARD_COUNT - 1);
  let hash = 0;
  for (let index = Math.max(0, key.length - HASHED_LENGTH); index < key.length; index++) {
    hash = (hash * 31 + key.charCodeAt(index)) | 0;
  }
  return hash & (SHARD_COUNT - 1);
}

const isText = (cell: unknown): cell is string => typeof cell === 'string';
const isWholeNumber = (cell: unknown): cell is number => Number.isInteger(cell);

async function areUnique(
  cells: unknown[],
  canBeKey: (cell: unknown) => cell is string | number,
  progress: Progress,
): Promise<boolean> {
  const shards = Array.from({ length: SHARD_COUNT }, () => new Set<unknown>());
  let uniqueCount = 0;
  await progress.forEach(cells.length, (index) => {
    const cell = cells[index];
    if (!canBeKey(cell)) return false;
    const shard = shards[shardIndex(cell)];
    if (shard.has(cell)) return false;
    shard.add(cell);
    uniqueCount++;
    return true;
  });
  return uniqueCount === cells.length;
}

/** The first unique column among those named like an id and the first one. A price that happens to be unique is no key. */
export async function findPrimaryKey(
  table: RawTable,
  columns: TableColumn[],
  progress: Progress,
): Promise<string | undefined> {
  const named = columns.filter(({ field }) => KEY_NAME.test(field) || CAMEL_CASE_KEY_NAME.test(field));
  for (const column of new Set([...named, ...columns.slice(0, 1)])) {
    const { field, dataType } = column;
    if (dataType !== 'number' && dataType !== 'text') continue;
    const { cells } = table.columns[columns.indexOf(column)];
    if (await areUnique(cells, dataType === 'number' ? isWholeNumber : isText, progress)) return field;
  }
  return undefined;
}
