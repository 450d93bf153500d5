import type { Path } from '../../../engine/index.ts';
import { readReply, type GroupReply, type Reply } from '../../../engine/lazy/reply.ts';
import { FoundKeys, totalsOf } from '../../../engine/lazy/totals.ts';
import type { Shell } from '../../core/shell.ts';
import { askServer } from '../remote/ask.ts';
import { batchSizeOf, type Snapshot } from '../remote/request.ts';
import type { Line } from './columns.ts';
import { shapeOf, type Listing } from './lines.ts';
import type { ExportOptions } from './types.ts';

/** Asks the server for the whole view, batch by batch as its lines are read. The first batch gives the count and the columns. */
export async function remoteListing(
  shell: Shell,
  snapshot: Snapshot,
  { signal, batchSize = 10_000 }: ExportOptions,
): Promise<Listing> {
  const { view, props, strings } = snapshot;
  const shape = shapeOf(shell, snapshot);
  // Each group of a pivot brings a row of cells, of which a reply may hold only so many.
  const size = view.pivot ? Math.min(batchSize, batchSizeOf(props)) : batchSize;
  const ask = async (groupKeys: Path, start: number): Promise<Reply<unknown>> => {
    const reply = await askServer(snapshot, {
      groupKeys,
      lazyLoadStartIndex: start,
      lazyLoadBatchSize: size,
      signal,
    });
    return readReply(reply, groupKeys.length, shape);
  };

  /** The server works on the next batch while this one is written. */
  async function* batches(keys: Path, first?: Reply<unknown>): AsyncGenerator<Reply<unknown>> {
    let reply: Reply<unknown> | undefined = first ?? (await ask(keys, 0));
    for (let start = 0; reply;) {
      start += reply.items.length;
      const isLast: boolean =
        reply.totalCount === undefined ? reply.items.length < size : start >= reply.totalCount;
      if (!isLast && !reply.items.length) throw new Error(strings.export.shortReply);
      const next: Promise<Reply<unknown>> | undefined = isLast ? undefined : ask(keys, start);
      // Its failure is reported where it is awaited, which a cancelled export never reaches.
      next?.catch(() => {});
      yield reply;
      reply = await next;
    }
  }

  async function* linesOf(
    replies: AsyncIterable<Reply<unknown>> | Reply<unknown>[],
    depth: number,
  ): AsyncGenerator<Line> {
    for await (const { items } of replies) {
      if (depth === view.groupBy.length && !view.pivot) for (const data of items) yield { data, depth };
      else {
        for (const { keys, totals } of items as GroupReply<unknown>[]) {
          yield { keys, totals: totalsOf(totals, shape) };
          if (!view.pivot || keys.length < view.groupBy.length) yield* linesOf(batches(keys), keys.length);
        }
      }
    }
  }

  const top = await ask([], 0);
  const found = new FoundKeys();
  // A server that sends no totals of the whole pivot names its columns only group by group.
  const topReplies: Reply<unknown>[] = [];
  if (view.pivot) {
    for await (const reply of top.totals?.cells ? [top] : batches([], top)) {
      found.gather(reply);
      if (!top.totals?.cells) topReplies.push(reply);
    }
  }
  if (found.problems.length) throw new Error(found.problems[0]);
  return {
    lines: linesOf(topReplies.length ? topReplies : batches([], top), 0),
    count: (top.totalCount ?? 0) + (view.groupBy.length && !view.pivot ? (top.leafCount ?? 0) : 0),
    totals: totalsOf(top.totals, shape),
    pivotKeys: found.sorted(shape, []),
  };
}
