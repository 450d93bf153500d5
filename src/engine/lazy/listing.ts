import type { Path } from '../model/row.ts';
import { lastAtMost } from '../display/view.ts';
import type { GroupReply, Reply } from './reply.ts';

/** A group that has loaded. */
export interface Branch<T> extends Omit<GroupReply<T>, 'dataset'> {
  listing: Listing<T>;
  index: number;
  open: boolean;
  children?: Listing<T>;
}

/** The children of one batch. A server may send fewer than were asked for, so `items` can be the first part alone. */
export interface Block<T> {
  listing: Listing<T>;
  start: number;
  items: (T | Branch<T>)[];
  /** Why the rest did not load. */
  error?: string;
  /** When it was last in the window, by the source's own count. */
  used: number;
  edited?: boolean;
}

/** What the children of a group are. */
export interface Shape {
  /** Infinity when a level loads at once. */
  batchSize: number;
  holdsGroups(depth: number): boolean;
}

/** The children of one group, or the top level. It holds nothing for those that have not loaded. */
export class Listing<T> {
  readonly owner: Branch<T> | undefined;
  readonly keys: Path;
  readonly holdsGroups: boolean;
  /** By their start. */
  readonly blocks = new Map<number, Block<T>>();
  /** The number of children; a guess until `answered`. */
  length: number;
  answered = false;
  cache = false;
  /** The rows on display here and beneath, as of the last `arrange`. */
  shown = 0;
  private readonly shape: Shape;
  /** The open groups in order, each with its position among the displayed rows. */
  private opened: { branch: Branch<T>; offset: number }[] = [];

  constructor(shape: Shape, length: number, owner?: Branch<T>) {
    this.shape = shape;
    this.length = length;
    this.owner = owner;
    this.keys = owner?.keys ?? [];
    this.holdsGroups = shape.holdsGroups(this.keys.length);
  }

  blockAt(index: number): Block<T> | undefined {
    return this.blocks.get(this.startOf(index));
  }

  /** The block for `index`, made if it is not there. */
  ensureBlock(index: number): Block<T> {
    const start = this.startOf(index);
    if (!this.blocks.has(start)) this.blocks.set(start, { listing: this, start, items: [], used: 0 });
    return this.blocks.get(start)!;
  }

  itemAt(index: number): T | Branch<T> | undefined {
    const block = this.blockAt(index);
    return block?.items[index - block.start];
  }

  /** The groups that have loaded, in order. */
  branches(): Branch<T>[] {
    return this.holdsGroups ? (this.orderedBlocks().flatMap((block) => block.items) as Branch<T>[]) : [];
  }

  /** This listing's blocks and all beneath them, in display order. */
  *allBlocks(): Generator<Block<T>> {
    for (const block of this.orderedBlocks()) {
      yield block;
      if (this.holdsGroups)
        for (const { children } of block.items as Branch<T>[]) if (children) yield* children.allBlocks();
    }
  }

  /** Takes the children from `start` on, `asked` of which were asked for. */
  take({ items, totalCount, cache }: Reply<T>, start: number, asked: number): void {
    // More than was asked for, and all there is: the server does not batch.
    const first = items.length > asked && items.length === (totalCount ?? items.length) ? 0 : start;
    const end = first + items.length;
    // With no count, a full batch is followed by one placeholder, which asks for more.
    this.length =
      totalCount ?? (items.length === asked ? Math.max(end + 1, this.answered ? this.length : 0) : end);
    this.answered = true;
    this.cache = cache;
    for (let index = first; index < Math.min(end, this.length); index++) {
      const block = this.ensureBlock(index);
      const item = items[index - first];
      if (index - block.start > block.items.length) continue;
      block.items[index - block.start] = this.holdsGroups
        ? this.branchOf(item as GroupReply<T>, index)
        : (item as T);
      block.error = undefined;
    }
    for (const block of this.blocks.values()) {
      if (block.start >= this.length) this.blocks.delete(block.start);
      else block.items.length = Math.min(block.items.length, this.length - block.start);
    }
  }

  /** Opens and closes the groups, and works out where each open one stands. */
  arrange(isOpen: (keys: Path) => boolean, guessLength: (keys: Path) => number): void {
    this.opened = [];
    let beneath = 0;
    for (const branch of this.branches()) {
      const open = isOpen(branch.keys);
      if (branch.open && !open && !branch.children?.cache) branch.children = undefined;
      branch.open = open;
      if (!open) continue;
      branch.children ??= new Listing(this.shape, guessLength(branch.keys), branch);
      branch.children.arrange(isOpen, guessLength);
      this.opened.push({ branch, offset: branch.index + beneath });
      beneath += branch.children.shown;
    }
    this.shown = this.length + beneath;
  }

  /** The child, of this listing or of one beneath, that is displayed `offset` rows from this listing's first. */
  locate(offset: number): { listing: Listing<T>; index: number } {
    const { opened } = this;
    const before = opened[lastAtMost(opened.length, (at) => opened[at].offset, offset - 1)];
    if (!before || before.offset >= offset) return { listing: this, index: offset };
    const children = before.branch.children!;
    const past = offset - before.offset - 1;
    return past < children.shown
      ? children.locate(past)
      : { listing: this, index: before.branch.index + 1 + past - children.shown };
  }

  /** The displayed position of a child, or -1 under a collapsed group. */
  positionOf(index: number): number {
    const { owner, opened } = this;
    const above = owner?.open ? owner.listing.positionOf(owner.index) : -1;
    if (owner && above < 0) return -1;
    const before = opened[lastAtMost(opened.length, (at) => opened[at].branch.index, index - 1)];
    const beneath =
      before && before.branch.index < index
        ? before.offset - before.branch.index + before.branch.children!.shown
        : 0;
    return above + 1 + index + beneath;
  }

  /** Whether it is still part of `root`, and not dropped by a reload, a collapse or the cache. */
  isUnder(root: Listing<T>): boolean {
    const { owner } = this;
    return owner
      ? owner.children === this && owner.listing.itemAt(owner.index) === owner && owner.listing.isUnder(root)
      : this === root;
  }

  /** The deepest nesting on display. */
  depth(): number {
    const own = this.keys.length + (this.holdsGroups ? 1 : 0);
    return this.opened.reduce((deepest, { branch }) => Math.max(deepest, branch.children!.depth()), own);
  }

  private startOf(index: number): number {
    return index - (index % this.shape.batchSize);
  }

  private orderedBlocks(): Block<T>[] {
    return [...this.blocks.values()].sort((a, b) => a.start - b.start);
  }

  private branchOf({ dataset, ...group }: GroupReply<T>, index: number): Branch<T> {
    const branch: Branch<T> = { ...group, listing: this, index, open: false };
    if (dataset) {
      branch.children = new Listing(this.shape, 0, branch);
      branch.children.take(dataset, 0, Infinity);
    }
    return branch;
  }
}
