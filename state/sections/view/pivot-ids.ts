import { isBlank } from '../../../expressions/values/index.ts';
import { isRecord } from '../../data/index.ts';

const PREFIX = 'pivot:';

function encodeKey(key: unknown): unknown {
  if (isBlank(key)) return null;
  if (key instanceof Date) return { date: key.getTime() };
  if (typeof key === 'bigint') return { bigint: String(key) };
  return key === Infinity || key === -Infinity ? { number: String(key) } : key;
}

function decodeKey(saved: unknown): unknown {
  if (!isRecord(saved)) return saved;
  if (saved.date !== undefined) return new Date(Number(saved.date));
  if (saved.bigint !== undefined) return BigInt(String(saved.bigint));
  return saved.number === undefined ? saved : Number(saved.number);
}

/**
 * The id under which a generated pivot column is saved: its aggregation and its keys, outermost first (fewer for a
 * total). Keys keep their types, so the number 1 and the text "1" differ.
 */
export function pivotResultId(aggregationId: string, keys: readonly unknown[]): string {
  return PREFIX + JSON.stringify([aggregationId, ...keys.map(encodeKey)]);
}

/** The reverse of `pivotResultId`. Any other id gives undefined. */
export function parsePivotResultId(id: string): { aggregationId: string; keys: unknown[] } | undefined {
  if (!id.startsWith(`${PREFIX}["`)) return undefined;
  try {
    const [aggregationId, ...saved] = JSON.parse(id.slice(PREFIX.length)) as [string, ...unknown[]];
    return { aggregationId, keys: saved.map(decodeKey) };
  } catch {
    return undefined;
  }
}
