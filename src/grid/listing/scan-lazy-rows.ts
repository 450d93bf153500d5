import type { RemotePlace, RemoteReply, RemoteScan } from '../../engine/index.ts';
import type { GroupReply, Reply } from '../../engine/lazy/index.ts';
import { readAhead } from './read-ahead.ts';

/** The rows of neighbouring groups are fetched together, and held until their turn, up to this many. */
const RUN_ROWS = 200_000;

/** The most groups that one request names. */
const RUN_GROUPS = 5000;

/** One request of a scan. */
export interface ScanRequest {
  groupKeys: unknown[];
  scan: RemoteScan;
  lazyLoadStartIndex: number;
  cursor?: string;
  counts?: 'later';
}

/** A server's reply, as it came and with its shape checked. */
export interface ScanReply<T> {
  raw: Pick<RemoteReply, 'cursor' | 'places'>;
  reply: Reply<T>;
}

export interface ScanOptions<T> {
  ask(request: ScanRequest): Promise<ScanReply<T>>;
  /** The number of levels of groups. */
  levelCount: number;
  /** False for a pivot, whose last groups show no rows. */
  hasLeaves: boolean;
}

/** A leaf or a group, in display order. */
export type ScannedItem<T> = { leaf: T; group?: undefined } | { group: GroupReply<T> };

interface Placed<Item> extends RemotePlace {
  item: Item;
}

/** The items of one level by the id of their parent, in order. */
type Level<T> = Map<string, Placed<T | GroupReply<T>>[]>;

/** Neighbouring groups whose rows fit in memory together, or one group whose rows do not. */
interface Run<T> {
  groups: Placed<GroupReply<T>>[];
  rowCount: number;
}

function runsOf<T>(groups: readonly Placed<GroupReply<T>>[]): Run<T>[] {
  const runs: Run<T>[] = [];
  for (const group of groups) {
    const rowCount = group.item.leafCount ?? Infinity;
    const last = runs.at(-1);
    if (last && last.rowCount + rowCount <= RUN_ROWS && last.groups.length < RUN_GROUPS) {
      last.groups.push(group);
      last.rowCount += rowCount;
    } else {
      runs.push({ groups: [group], rowCount });
    }
  }
  return runs;
}

/**
 * Reads a whole view from a server that answers scans. It lists a level's groups once, and then fetches what lies beneath
 * many of them at a time. Every batch is found by key, so a row that nobody changes meanwhile comes exactly once.
 */
export class Scan<T> {
  private readonly options: ScanOptions<T>;

  constructor(options: ScanOptions<T>) {
    this.options = options;
  }

  /** All that is beneath a group, in chunks. `first` is the first batch of its children, if that has been asked for. */
  async *itemsUnder(groupKeys: unknown[], first?: ScanReply<T>): AsyncGenerator<ScannedItem<T>[]> {
    const { levelCount, hasLeaves } = this.options;
    if (groupKeys.length === levelCount) {
      if (!hasLeaves) return;
      for await (const { reply } of this.batches(groupKeys, {}, first)) {
        yield (reply.items as T[]).map((leaf) => ({ leaf }));
      }
      return;
    }

    const children = await this.readLevel(groupKeys, {}, first);
    const runs = runsOf((children.get('') ?? []) as Placed<GroupReply<T>>[]);
    for await (const { run, levels } of readAhead(this.readRuns(groupKeys, runs))) {
      if (levels) {
        yield run.groups.flatMap((group) => inDisplayOrder(group, levels));
      } else {
        const [{ item: group }] = run.groups;
        yield [{ group }];
        yield* this.itemsUnder(group.keys as unknown[]);
      }
    }
  }

  /** Each run with the levels beneath it. A group that is too large to hold comes without them. */
  private async *readRuns(
    groupKeys: unknown[],
    runs: readonly Run<T>[],
  ): AsyncGenerator<{ run: Run<T>; levels?: Level<T>[] }> {
    const { levelCount, hasLeaves } = this.options;
    const depthCount = levelCount - groupKeys.length - (hasLeaves ? 0 : 1);
    for (const run of runs) {
      if (run.rowCount > RUN_ROWS) {
        yield { run };
        continue;
      }
      const among = runs.length > 1 ? run.groups.map(({ item }) => item.keys.at(-1)) : undefined;
      const depths = Array.from({ length: depthCount }, (_, index) => index + 1);
      yield {
        run,
        levels: await Promise.all(depths.map((depth) => this.readLevel(groupKeys, { depth, among }))),
      };
    }
  }

  private async readLevel(groupKeys: unknown[], scan: RemoteScan, first?: ScanReply<T>): Promise<Level<T>> {
    const level: Level<T> = new Map();
    for await (const { raw, reply } of this.batches(groupKeys, scan, first)) {
      const { places } = raw;
      if (places?.length !== reply.items.length) {
        throw new Error("The server's reply is malformed: expected places, with one for each item of data.");
      }
      for (const [index, { parent, id, position }] of places.entries()) {
        const siblings = level.get(parent) ?? [];
        siblings.push({ parent, id, position, item: reply.items[index] });
        level.set(parent, siblings);
      }
    }
    // Leaves have no position, and keep the order that they came in.
    for (const siblings of level.values()) siblings.sort((a, b) => (a.position ?? 0) - (b.position ?? 0));
    return level;
  }

  private batches(
    groupKeys: unknown[],
    scan: RemoteScan,
    first?: ScanReply<T>,
  ): AsyncGenerator<ScanReply<T>> {
    const { ask } = this.options;
    async function* fromCursorToCursor(): AsyncGenerator<ScanReply<T>> {
      let batch = first ?? (await ask({ groupKeys, scan, lazyLoadStartIndex: 0, counts: 'later' }));
      let lazyLoadStartIndex = 0;
      yield batch;
      while (batch.raw.cursor) {
        const { cursor } = batch.raw;
        lazyLoadStartIndex += batch.reply.items.length;
        batch = await ask({ groupKeys, scan, lazyLoadStartIndex, cursor, counts: 'later' });
        // A data function that drops the cursor on its way to the server would get the same batch for ever.
        if (batch.raw.cursor === cursor)
          throw new Error('The server sent the same batch again. Pass the cursor on to it.');
        yield batch;
      }
    }
    return readAhead(fromCursorToCursor());
  }
}

/** An item, followed by all that `levels` have beneath it. */
function inDisplayOrder<T>(
  { item, id }: Placed<T | GroupReply<T>>,
  levels: readonly Level<T>[],
): ScannedItem<T>[] {
  if (id === undefined) return [{ leaf: item as T }];
  const [level, ...deeper] = levels;
  const beneath = (level?.get(id) ?? []).flatMap((child) => inDisplayOrder(child, deeper));
  return [{ group: item as GroupReply<T> }, ...beneath];
}
