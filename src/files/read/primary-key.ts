import type { Pace } from '../pace.ts';
import type { RawTable } from './job.ts';
import type { TableColumn } from './types.ts';

const KEY_NAME = /(?:^|[^a-z])(?:id|key|uuid|guid)$/i;
const CAMEL_KEY_NAME = /[a-z](?:Id|ID|Key)$/;

/** A Set copies itself whole as it grows, so one Set of millions would stall the page. */
const SHARDS = 64;

function shardOf(key: string | number): number {
  if (typeof key === 'number') return key & (SHARDS - 1);
  let hash = 0;
  for (let at = Math.max(0, key.length - 8); at < key.length; at++)
    hash = (hash * 31 + key.charCodeAt(at)) | 0;
  return hash & (SHARDS - 1);
}

async function isKey(cells: unknown[], type: 'number' | 'string', pace: Pace): Promise<boolean> {
  const seen = Array.from({ length: SHARDS }, () => new Set<unknown>());
  let unique = true;
  await pace.blocks(cells.length, (start, end) => {
    for (let index = start; unique && index < end; index++) {
      const cell = cells[index];
      if (type === 'number' ? !Number.isInteger(cell) : typeof cell !== 'string') return (unique = false);
      const shard = seen[shardOf(cell as string | number)];
      unique = shard.size < shard.add(cell).size;
    }
    return unique;
  });
  return unique;
}

/** The first unique column among those named like an id and the first one. A price that happens to be unique is no key. */
export async function findPrimaryKey(
  table: RawTable,
  columns: TableColumn[],
  pace: Pace,
): Promise<string | undefined> {
  const named = [...columns.keys()].filter(
    (at) => KEY_NAME.test(columns[at].field) || CAMEL_KEY_NAME.test(columns[at].field),
  );
  for (const at of new Set(columns.length ? [...named, 0] : [])) {
    const { field, dataType } = columns[at];
    if (dataType !== 'number' && dataType !== 'text') continue;
    if (await isKey(table.columns[at].cells, dataType === 'number' ? 'number' : 'string', pace)) return field;
  }
  return undefined;
}
