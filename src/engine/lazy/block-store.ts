import { errorText } from '../../../expressions/values/index.ts';
import { ExpansionLookup } from '../display/expansion-lookup.ts';
import { PathMap } from '../model/path-map.ts';
import type { Query } from '../model/query.ts';
import type { Path } from '../model/row.ts';
import type { BlockRequest, Expansion, LazyOptions } from '../model/source.ts';
import { ChildList, type Block, type ChildRef } from './child-list.ts';
import { evictBlocks } from './eviction.ts';
import { readReply, type Reply } from './reply.ts';
import { FoundKeys } from './totals.ts';

/** The displayed rows that are wanted, `end` excluded. */
export interface RowWindow {
  start: number;
  end: number;
}

/** All that is known of the result of one query: its blocks, and the requests for those that the window lacks. */
export class BlockStore<T> {
  readonly root: ChildList<T>;
  readonly pivotKeys = new FoundKeys();
  /** The top level's counts and totals, each from the latest reply that had it. */
  readonly overall: Partial<Pick<Reply<T>, 'totals' | 'leafCount' | 'totalCountUnfiltered'>> = {};
  /** Why the top level has no rows. */
  error: string | undefined;
  private readonly query: Query<T>;
  private readonly options: LazyOptions<T>;
  private readonly onReply: () => void;
  private readonly requests = new Map<Block<T>, AbortController>();
  /** The lengths of the lists before a reload. Placeholders stand in for them, so that the viewport stays where it is. */
  private readonly formerLengths: PathMap<number>;
  /** Counts the times that the window's blocks were marked as used. */
  private clock = 0;
  private isRetired = false;

  /** `previous` is the store that this one reloads. */
  constructor(query: Query<T>, options: LazyOptions<T>, onReply: () => void, previous?: BlockStore<T>) {
    this.query = query;
    this.options = options;
    this.onReply = onReply;
    this.formerLengths = new PathMap(previous?.formerLengths.entries());
    for (const { list } of previous?.root.allBlocks() ?? []) this.formerLengths.set(list.keys, list.length);
    const settings = {
      batchSize: options.batchSize ?? Infinity,
      holdsGroups: (depth: number) => depth < query.groupBy.length || query.pivotBy !== undefined,
    };
    this.root = new ChildList(settings, previous?.root.length ?? 0);
  }

  layOut(expansion: Expansion<T>): void {
    const lookup = new ExpansionLookup(expansion);
    const { groupBy, pivotBy } = this.query;
    // A pivot never shows its leaves.
    const canOpen = (keys: Path): boolean => !pivotBy || keys.length < groupBy.length;
    this.root.layOut(
      (keys) => canOpen(keys) && lookup.isGroupOpen(keys),
      (keys) => Math.max(1, this.formerLengths.get(keys) ?? 0),
    );
  }

  /** Whether a row of the window has neither loaded nor failed. */
  hasPendingRows(window: RowWindow): boolean {
    return this.childrenIn(window).some(({ list, index }) => list.isPending(index));
  }

  /** Asks for what the window lacks, and aborts the requests that it has no more use for. */
  fetch(window: RowWindow): void {
    this.markUsed(window);
    const pending = this.childrenIn(window).filter(({ list, index }) => list.isPending(index));
    const wanted = new Set(pending.map(({ list, index }) => list.ensureBlock(index)));
    for (const block of this.requests.keys()) {
      if (!wanted.has(block)) this.abortRequest(block);
    }
    for (const block of wanted) {
      if (!this.requests.has(block)) void this.load(block);
    }
  }

  evictOutside(window: RowWindow): void {
    this.markUsed(window);
    evictBlocks(this.root, this.clock);
  }

  clearErrors(): void {
    this.error = undefined;
    for (const block of this.root.allBlocks()) block.error = undefined;
  }

  /** From now on, replies are dropped. */
  retire(): void {
    this.isRetired = true;
  }

  abortAll(): void {
    for (const block of this.requests.keys()) this.abortRequest(block);
  }

  /** A window that starts past the end is moved back, as the viewport is about to be. */
  private childrenIn({ start, end }: RowWindow): ChildRef<T>[] {
    const { root } = this;
    if (this.error !== undefined) return [];
    const size = end - start;
    const first = Math.max(0, start < root.shownCount ? start : root.shownCount - size);
    const length = Math.min(size, root.shownCount - first);
    if (length <= 0) return root.hasReply ? [] : [{ list: root, index: 0 }];
    return Array.from({ length }, (_, offset) => root.locate(first + offset));
  }

  /** Marks the blocks of the window's rows, and those of the groups above them. */
  private markUsed(window: RowWindow): void {
    this.clock++;
    for (const child of this.childrenIn(window)) {
      for (let ref: ChildRef<T> | undefined = child; ref; ref = ref.list.parent) {
        ref.list.ensureBlock(ref.index).lastUsed = this.clock;
      }
    }
  }

  private abortRequest(block: Block<T>): void {
    const controller = this.requests.get(block);
    this.requests.delete(block);
    controller?.abort();
  }

  private async load(block: Block<T>): Promise<void> {
    const { list } = block;
    const controller = new AbortController();
    this.requests.set(block, controller);
    const request: BlockRequest = { groupKeys: [...list.keys], start: 0, signal: controller.signal };
    const { batchSize } = this.options;
    if (batchSize !== undefined) {
      request.start = block.start + block.items.length;
      request.size = batchSize - block.items.length;
    }
    const outcome = await this.send(request, list.keys.length);

    const isAborted = this.requests.get(block) !== controller;
    if (isAborted) return;
    this.requests.delete(block);
    if (this.isRetired || !list.isUnder(this.root)) return;
    if (typeof outcome === 'string') this.storeFailure(block, outcome);
    else this.storeReply(block, outcome, request);
    this.onReply();
  }

  /** Resolves with the reply, or with the reason why there is none. */
  private async send(request: BlockRequest, depth: number): Promise<Reply<T> | string> {
    try {
      return readReply(await this.options.load(request), depth, this.query);
    } catch (error) {
      return errorText(error) || 'The request failed.';
    }
  }

  private storeFailure(block: Block<T>, reason: string): void {
    const { list } = block;
    if (list.hasReply) {
      block.error = reason;
    } else if (list === this.root) {
      this.error = reason;
    } else {
      // One row under the group shows the error.
      list.length = 1;
      list.ensureBlock(0).error = reason;
    }
  }

  private storeReply(block: Block<T>, reply: Reply<T>, { start, size }: BlockRequest): void {
    const { list } = block;
    list.addReply(reply, start, size ?? Infinity);
    this.formerLengths.delete(list.keys);
    if (this.query.pivotBy) this.pivotKeys.gather(reply);
    if (list === this.root) {
      const { overall } = this;
      this.error = undefined;
      overall.totals = reply.totals ?? overall.totals;
      overall.leafCount = reply.leafCount ?? overall.leafCount;
      overall.totalCountUnfiltered = reply.totalCountUnfiltered ?? overall.totalCountUnfiltered;
    }
    const end = start + reply.items.length;
    const wouldGetSameReply = size === undefined || reply.items.length === 0;
    if (end < list.length && wouldGetSameReply) {
      const advice = size === undefined ? ' Send them all, or give lazyLoad a batchSize.' : '';
      const expected = `expected ${list.length} rows, as its totalCount says`;
      block.error = `The server's reply is short: ${expected}, but they end after ${end}.${advice}`;
    }
  }
}
