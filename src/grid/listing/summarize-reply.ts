import type { GroupReply } from '../../engine/lazy/index.ts';
import type { GroupSummary, RowQuery } from './types.ts';

/**
 * Reads a server's reply for the first top-level groups of a query, and rejects if it is malformed. The query says only
 * how to read the reply.
 */
export async function summarizeReply<T>(raw: unknown, query: RowQuery<T>): Promise<GroupSummary> {
  const { FoundKeys, readReply, totalsOf } = await import('../../engine/lazy/index.ts');
  const pivotQuery = { ...query, pivotBy: query.pivotBy ?? [] };
  const reply = readReply(raw, 0, pivotQuery);
  const found = new FoundKeys();
  found.gather(reply);
  if (found.problems.length) throw new Error(found.problems[0]);
  const groups = (reply.items as GroupReply<T>[]).map(({ keys, totals }) => ({
    key: keys[0],
    totals: totalsOf(totals, pivotQuery),
  }));
  return {
    groups,
    groupCount: reply.totalCount ?? groups.length,
    totals: totalsOf(reply.totals, pivotQuery),
    pivotKeys: found.sorted(pivotQuery, []),
  };
}
