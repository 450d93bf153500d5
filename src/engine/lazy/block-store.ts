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

type Part = Omit<BlockRequest, 'groupKeys' | 'signal'>;

/** All that is known of the result of one query: its blocks, and the requests for those that the window lacks. */
export class BlockStore<T> {
  readonly root: ChildList<T>;
  readonly pivotKeys = new FoundKeys();
  /** The top level's counts and totals, each from the latest reply that had it. */
  readonly overall: Partial<Pick<Reply<T>, 'totals' | 'leafCount' | 'totalCountUnfiltered'>> = {};
  /** Why the top level has no rows. */
  error: string | undefined;
  /** Why a count has failed. No other is asked for until the errors are cleared. */
  countError: string | undefined;
  private readonly query: Query<T>;
  private readonly options: LazyOptions<T>;
  private readonly onReply: () => void;
  /** Those for a block's rows, and those for a list's count. */
  private readonly requests = new Map<Block<T> | ChildList<T>, AbortController>();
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
      (keys) => canOpen(keys) && lookup.isGroupOpen({ keys }),
      (keys) => Math.max(1, this.formerLengths.get(keys) ?? 0),
    );
  }

  /** Whether a row of the window has neither loaded nor failed. */
  hasPendingRows(window: RowWindow): boolean {
    return this.childrenIn(window).some(({ list, index }) => list.isPending(index));
  }

  /** Whether the top level's counts and totals are still to come. */
  get isCounting(): boolean {
    return this.root.needsCount && this.countError === undefined;
  }

  /** Whether the window has all that it is going to get. */
  isComplete(window: RowWindow): boolean {
    return !this.hasPendingRows(window) && this.uncountedLists(window).length === 0;
  }

  /** Asks for what the window lacks, and aborts the requests that it has no more use for. */
  fetch(window: RowWindow): void {
    this.markUsed(window);
    const pending = this.childrenIn(window).filter(({ list, index }) => list.isPending(index));
    const wanted = new Set(pending.map(({ list, index }) => list.ensureBlock(index)));
    const uncounted = this.uncountedLists(window);
    for (const target of this.requests.keys()) {
      // A count goes on while its group is scrolled out of view, as it was slow to get this far.
      const isWanted = target instanceof ChildList ? target.isUnder(this.root) : wanted.has(target);
      if (!isWanted) this.abortRequest(target);
    }
    for (const block of wanted) {
      if (!this.requests.has(block)) void this.load(block);
    }
    for (const list of uncounted) {
      if (!this.requests.has(list)) void this.count(list);
    }
  }

  evictOutside(window: RowWindow): void {
    this.markUsed(window);
    evictBlocks(this.root, this.clock);
  }

  clearErrors(): void {
    this.error = undefined;
    this.countError = undefined;
    for (const block of this.root.allBlocks()) block.error = undefined;
  }

  /** From now on, replies are dropped. */
  retire(): void {
    this.isRetired = true;
  }

  abortAll(): void {
    for (const target of this.requests.keys()) this.abortRequest(target);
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

  /** The lists that need a count, among the top level and those that hold the window's rows. */
  private uncountedLists(window: RowWindow): ChildList<T>[] {
    if (this.countError !== undefined) return [];
    const lists = new Set([this.root, ...this.childrenIn(window).map(({ list }) => list)]);
    for (const { parent } of lists) {
      if (parent) lists.add(parent.list);
    }
    return [...lists].filter(({ needsCount }) => needsCount);
  }

  private abortRequest(target: Block<T> | ChildList<T>): void {
    const controller = this.requests.get(target);
    this.requests.delete(target);
    controller?.abort();
  }

  private load(block: Block<T>): Promise<void> {
    const { list } = block;
    const { batchSize } = this.options;
    const start = batchSize === undefined ? 0 : block.start + block.items.length;
    const size = batchSize === undefined ? undefined : batchSize - block.items.length;
    const cursor = list.cursorAt(start);
    const part: Part = { start, counts: 'later', ...(size && { size }), ...(cursor && { cursor }) };
    return this.request(block, list, part, (outcome) => {
      if (typeof outcome === 'string') this.storeFailure(block, outcome);
      else this.storeReply(block, outcome, part);
    });
  }

  private count(list: ChildList<T>): Promise<void> {
    return this.request(list, list, { start: 0, size: 1, counts: 'only' }, (outcome) => {
      if (typeof outcome === 'string') {
        this.countError = `The rows could not be counted. ${outcome}`;
        return;
      }
      list.addCount(outcome.totalCount ?? list.length);
      this.storeTotals(list, outcome);
    });
  }

  /** Sends a request for `target`, and has `store` take the outcome if that is still wanted. */
  private async request(
    target: Block<T> | ChildList<T>,
    list: ChildList<T>,
    part: Part,
    store: (outcome: Reply<T> | string) => void,
  ): Promise<void> {
    const controller = new AbortController();
    this.requests.set(target, controller);
    const outcome = await this.send(
      { ...part, groupKeys: [...list.keys], signal: controller.signal },
      list.keys.length,
    );

    const isAborted = this.requests.get(target) !== controller;
    if (isAborted) return;
    this.requests.delete(target);
    if (this.isRetired || !list.isUnder(this.root)) return;
    store(outcome);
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

  private storeTotals(list: ChildList<T>, reply: Reply<T>): void {
    if (this.query.pivotBy) this.pivotKeys.gather(reply);
    if (list !== this.root) return;
    const { overall } = this;
    this.error = undefined;
    overall.totals = reply.totals ?? overall.totals;
    overall.leafCount = reply.leafCount ?? overall.leafCount;
    overall.totalCountUnfiltered = reply.totalCountUnfiltered ?? overall.totalCountUnfiltered;
  }

  private storeReply(block: Block<T>, reply: Reply<T>, { start, size }: Part): void {
    const { list } = block;
    list.addReply(reply, start, size ?? Infinity);
    this.formerLengths.delete(list.keys);
    this.storeTotals(list, reply);
    const end = start + reply.items.length;
    const wouldGetSameReply = size === undefined || reply.items.length === 0;
    if (end < list.length && wouldGetSameReply) {
      const advice = size === undefined ? ' Send them all, or give lazyLoad a batchSize.' : '';
      const expected = `expected ${list.length} rows, as its totalCount says`;
      block.error = `The server's reply is short: ${expected}, but they end after ${end}.${advice}`;
    }
  }
}
