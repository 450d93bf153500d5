import { errorText } from '../../../expressions/values/index.ts';
import { PathMap } from '../model/path-map.ts';
import type { Query } from '../model/query.ts';
import type { Path } from '../model/row.ts';
import type { Expansion, LazyOptions } from '../model/source.ts';
import { trimCache } from './cache.ts';
import { Listing, type Block } from './listing.ts';
import { readReply, type Reply } from './reply.ts';
import { FoundKeys } from './totals.ts';

/** All that is known of the answer to one query: its blocks, and the requests for those that the window lacks. */
export class Blocks<T> {
  readonly root: Listing<T>;
  readonly found = new FoundKeys();
  /** The top level's counts and totals, each from the latest reply that had it. */
  readonly top: Partial<Pick<Reply<T>, 'totals' | 'leafCount' | 'totalCountUnfiltered'>> = {};
  /** Why the top level has no rows. */
  error: string | undefined;
  private readonly query: Query<T>;
  private readonly options: LazyOptions<T>;
  private readonly onReply: () => void;
  private readonly flights = new Map<Block<T>, AbortController>();
  /** The lengths of the levels before a reload. Placeholders stand in for them, so that the viewport stays where it is. */
  private readonly guesses: PathMap<number>;
  private clock = 0;
  private retired = false;

  constructor(query: Query<T>, options: LazyOptions<T>, onReply: () => void, before?: Blocks<T>) {
    this.query = query;
    this.options = options;
    this.onReply = onReply;
    this.guesses = new PathMap(before?.guesses.entries());
    for (const { listing } of before?.root.allBlocks() ?? []) this.guesses.set(listing.keys, listing.length);
    const holdsGroups = (depth: number): boolean => depth < query.groupBy.length || !!query.pivotBy;
    this.root = new Listing(
      { batchSize: options.batchSize ?? Infinity, holdsGroups },
      before?.root.length ?? 0,
    );
  }

  arrange({ expandedByDefault, exceptPaths }: Expansion<T>): void {
    const exceptions = new PathMap(exceptPaths.map((path) => [path, true] as const));
    const { groupBy, pivotBy } = this.query;
    const isOpen = (keys: Path): boolean =>
      (!pivotBy || keys.length < groupBy.length) && expandedByDefault !== exceptions.has(keys);
    this.root.arrange(isOpen, (keys) => this.guesses.get(keys) || 1);
  }

  /** Whether a row of the window has neither loaded nor failed. */
  lacks(start: number, end: number): boolean {
    return this.placesIn(start, end).some(
      ({ listing, index }) => !listing.itemAt(index) && listing.blockAt(index)?.error === undefined,
    );
  }

  /** Asks for what the window lacks, and calls off the requests that it has no more use for. */
  fetch(start: number, end: number): void {
    const wanted = new Set<Block<T>>();
    this.touch(start, end);
    for (const { listing, index } of this.placesIn(start, end)) {
      const block = listing.ensureBlock(index);
      if (!listing.itemAt(index) && block.error === undefined) wanted.add(block);
    }
    for (const block of this.flights.keys()) if (!wanted.has(block)) this.callOff(block);
    for (const block of wanted) if (!this.flights.has(block)) void this.load(block);
  }

  trim(start: number, end: number): void {
    this.touch(start, end);
    trimCache(this.root, this.clock);
  }

  retry(): void {
    this.error = undefined;
    for (const block of this.root.allBlocks()) block.error = undefined;
  }

  /** From now on no reply is taken. */
  retire(): void {
    this.retired = true;
  }

  abort(): void {
    for (const block of this.flights.keys()) this.callOff(block);
  }

  /** A window that reaches past the end is moved back, as the viewport is about to be. */
  private placesIn(start: number, end: number): { listing: Listing<T>; index: number }[] {
    const { root } = this;
    if (this.error !== undefined) return [];
    const first = Math.max(0, start < root.shown ? start : root.shown - (end - start));
    const length = Math.min(end - start, root.shown - first);
    if (length <= 0) return root.answered ? [] : [{ listing: root, index: 0 }];
    return Array.from({ length }, (_, offset) => root.locate(first + offset));
  }

  private touch(start: number, end: number): void {
    this.clock++;
    for (const { listing, index } of this.placesIn(start, end)) {
      listing.ensureBlock(index).used = this.clock;
      for (let group = listing.owner; group; group = group.listing.owner)
        group.listing.ensureBlock(group.index).used = this.clock;
    }
  }

  private callOff(block: Block<T>): void {
    const flight = this.flights.get(block)!;
    this.flights.delete(block);
    flight.abort();
  }

  private async load(block: Block<T>): Promise<void> {
    const { listing } = block;
    const { batchSize, load } = this.options;
    const start = batchSize ? block.start + block.items.length : 0;
    const size = batchSize && batchSize - block.items.length;
    const flight = new AbortController();
    this.flights.set(block, flight);
    const request = { groupKeys: [...listing.keys], start, ...(size && { size }), signal: flight.signal };
    const outcome = await new Promise((resolve) => resolve(load(request)))
      .then((raw) => readReply(raw, listing.keys.length, this.query))
      .catch((error: unknown) => errorText(error) || 'The request failed.');
    if (this.flights.get(block) !== flight) return;
    this.flights.delete(block);
    if (this.retired || !listing.isUnder(this.root)) return;
    if (typeof outcome === 'string') this.fail(block, outcome);
    else this.take(block, outcome, start, size);
    this.onReply();
  }

  private fail(block: Block<T>, reason: string): void {
    const { listing } = block;
    if (listing.answered) block.error = reason;
    else if (listing === this.root) this.error = reason;
    else {
      listing.length = 1;
      listing.ensureBlock(0).error = reason;
    }
  }

  private take(block: Block<T>, reply: Reply<T>, start: number, size: number | undefined): void {
    const { listing } = block;
    const sent = reply.items.length;
    listing.take(reply, start, size ?? Infinity);
    this.guesses.delete(listing.keys);
    if (this.query.pivotBy) this.found.gather(reply);
    if (listing === this.root) {
      this.error = undefined;
      this.top.totals = reply.totals ?? this.top.totals;
      this.top.leafCount = reply.leafCount ?? this.top.leafCount;
      this.top.totalCountUnfiltered = reply.totalCountUnfiltered ?? this.top.totalCountUnfiltered;
    }
    // Asking again would get the same reply for ever.
    if (start + sent < listing.length && (!size || !sent)) {
      const advice = size ? '' : ' Send them all, or give lazyLoad a batchSize.';
      const expected = `expected ${listing.length} rows, as its totalCount says`;
      block.error = `The server's reply is short: ${expected}, but they end after ${start + sent}.${advice}`;
    }
  }
}
