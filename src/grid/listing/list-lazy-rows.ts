import type { GroupReply, Reply } from '../../engine/lazy/index.ts';
import type { ListedRow, RowListing, RowQuery } from './types.ts';

/** The options of `listLazyRows`. */
export interface ListLazyRowsOptions {
  /** How many rows or groups are asked for at a time. */
  batchSize: number;
  /** The message of the error for a server that sends fewer rows than it has counted. */
  shortReplyMessage: string;
}

/** Returns a server's reply for one batch of a group's children, as a lazy `data` function does. */
type LoadBatch = (batch: {
  groupKeys: unknown[];
  lazyLoadStartIndex: number;
  lazyLoadBatchSize: number;
}) => Promise<unknown>;

/**
 * Asks a server for all the rows of a query, batch by batch as they are read. The first batch gives the count and the columns.
 * The query says only how to read the replies: `load` must ask for the same one.
 */
export async function listLazyRows<T>(
  load: LoadBatch,
  query: RowQuery<T>,
  { batchSize, shortReplyMessage }: ListLazyRowsOptions,
): Promise<RowListing<T>> {
  const { FoundKeys, readReply, totalsOf } = await import('../../engine/lazy/index.ts');
  const levelCount = query.groupBy.length;
  const isPivot = !!query.pivotBy;

  async function ask(groupKeys: readonly unknown[], start: number): Promise<Reply<T>> {
    const reply = await load({
      groupKeys: [...groupKeys],
      lazyLoadStartIndex: start,
      lazyLoadBatchSize: batchSize,
    });
    return readReply(reply, groupKeys.length, query);
  }

  /** The server works on the next batch while this one is read. */
  async function* batches(keys: readonly unknown[], first?: Reply<T>): AsyncGenerator<Reply<T>> {
    let reply: Reply<T> | undefined = first ?? (await ask(keys, 0));
    let start = 0;
    while (reply) {
      start += reply.items.length;
      const isLast: boolean =
        reply.totalCount === undefined ? reply.items.length < batchSize : start >= reply.totalCount;
      if (!isLast && !reply.items.length) throw new Error(shortReplyMessage);
      const next: Promise<Reply<T>> | undefined = isLast ? undefined : ask(keys, start);
      // Its failure is reported where it is awaited, which a reader that gives up never reaches.
      next?.catch(() => {});
      yield reply;
      reply = await next;
    }
  }

  async function* rowsOf(
    replies: AsyncIterable<Reply<T>> | Reply<T>[],
    depth: number,
  ): AsyncGenerator<ListedRow<T>> {
    for await (const { items } of replies) {
      if (depth === levelCount && !isPivot) {
        for (const data of items as T[]) yield { data, depth };
        continue;
      }
      for (const { keys, totals } of items as GroupReply<T>[]) {
        yield { keys, totals: totalsOf(totals, query) };
        if (!isPivot || keys.length < levelCount) yield* rowsOf(batches(keys), keys.length);
      }
    }
  }

  const top = await ask([], 0);
  const found = new FoundKeys();
  const topReplies: Reply<T>[] = [];
  if (isPivot && top.totals?.cells) {
    found.gather(top);
  } else if (isPivot) {
    // A server that sends no totals of the whole pivot names its columns only group by group.
    for await (const reply of batches([], top)) {
      found.gather(reply);
      topReplies.push(reply);
    }
  }
  if (found.problems.length) throw new Error(found.problems[0]);
  const leafCount = levelCount && !isPivot ? (top.leafCount ?? 0) : 0;
  return {
    rows: rowsOf(topReplies.length ? topReplies : batches([], top), 0),
    count: (top.totalCount ?? 0) + leafCount,
    totals: totalsOf(top.totals, query),
    pivotKeys: found.sorted(query, []),
  };
}
