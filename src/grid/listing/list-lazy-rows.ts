import type { RemoteRequest } from '../../engine/index.ts';
import type { GroupReply, Reply } from '../../engine/lazy/index.ts';
import { readAhead } from './read-ahead.ts';
import { Scan, type ScanReply, type ScanRequest } from './scan-lazy-rows.ts';
import type { ListedRow, RowListing, RowQuery } from './types.ts';

/** The options of `listLazyRows`. */
export interface ListLazyRowsOptions {
  /** How many rows or groups are asked for at a time. A server that answers scans may send fewer. */
  batchSize: number;
  /** The message of the error for a server that sends fewer rows than it has counted. */
  shortReplyMessage: string;
}

/** One batch of a group's children. A server that does not know `scan` is paged by index, one group at a time. */
interface Batch extends Pick<RemoteRequest, 'scan' | 'cursor' | 'counts'> {
  /** The group whose children are wanted. */
  groupKeys: unknown[];
  /** The index of the first child that is wanted. */
  lazyLoadStartIndex: number;
  /** How many children are wanted. */
  lazyLoadBatchSize: number;
}

/** Returns a server's reply for one batch, as a lazy `data` function does. */
type LoadBatch = (batch: Batch) => Promise<unknown>;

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
  const groupRow = ({ keys, totals }: GroupReply<T>): ListedRow<T> => ({
    keys,
    totals: totalsOf(totals, query),
  });

  async function ask(request: Omit<ScanRequest, 'scan'> & Pick<Batch, 'scan'>): Promise<ScanReply<T>> {
    const raw = await load({ ...request, groupKeys: [...request.groupKeys], lazyLoadBatchSize: batchSize });
    const reply = readReply(raw, request.groupKeys.length + (request.scan?.depth ?? 0), query);
    return { raw: raw as ScanReply<T>['raw'], reply };
  }

  async function* batchesByIndex(groupKeys: unknown[], first?: Reply<T>): AsyncGenerator<Reply<T>> {
    let start = 0;
    for (;;) {
      const reply = (start === 0 && first) || (await ask({ groupKeys, lazyLoadStartIndex: start })).reply;
      start += reply.items.length;
      const isLast =
        reply.totalCount === undefined ? reply.items.length < batchSize : start >= reply.totalCount;
      if (!isLast && !reply.items.length) throw new Error(shortReplyMessage);
      yield reply;
      if (isLast) return;
    }
  }

  async function* rowsByIndex(
    replies: AsyncIterable<Reply<T>> | Reply<T>[],
    depth: number,
  ): AsyncGenerator<ListedRow<T>> {
    for await (const { items } of replies) {
      if (depth === levelCount && !isPivot) {
        for (const data of items as T[]) yield { data, depth };
        continue;
      }
      for (const group of items as GroupReply<T>[]) {
        yield groupRow(group);
        const keys = [...group.keys];
        if (!isPivot || keys.length < levelCount)
          yield* rowsByIndex(readAhead(batchesByIndex(keys)), keys.length);
      }
    }
  }

  async function* rowsByScan(first: ScanReply<T>): AsyncGenerator<ListedRow<T>> {
    const scan = new Scan({ ask, levelCount, hasLeaves: !isPivot });
    for await (const items of scan.itemsUnder([], first)) {
      for (const item of items)
        yield item.group ? groupRow(item.group) : { data: item.leaf, depth: levelCount };
    }
  }

  const first = await ask({ groupKeys: [], lazyLoadStartIndex: 0, scan: {} });
  const top = first.reply;
  const found = new FoundKeys();

  /** A pivot's columns have to be known before its first row. */
  async function listRows(): Promise<AsyncIterable<ListedRow<T>>> {
    if (isPivot) found.gather(top);
    // A pivot with no groups is its one total row, which the first reply has.
    if (first.raw.places && (levelCount > 0 || !isPivot)) return rowsByScan(first);
    const batches = readAhead(batchesByIndex([], top));
    if (!isPivot || top.totals?.cells) return rowsByIndex(batches, 0);
    // A server that sends no totals of the whole pivot names its columns only group by group.
    const replies: Reply<T>[] = [];
    for await (const reply of batches) {
      found.gather(reply);
      replies.push(reply);
    }
    return rowsByIndex(replies, 0);
  }

  const rows = await listRows();
  if (found.problems.length) throw new Error(found.problems[0]);
  const leafCount = levelCount && !isPivot ? (top.leafCount ?? 0) : 0;
  return {
    rows,
    count: (top.totalCount ?? 0) + leafCount,
    totals: totalsOf(top.totals, query),
    pivotKeys: found.sorted(query, []),
  };
}
