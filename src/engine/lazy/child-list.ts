import { findLastAtMost } from '../display/view.ts';
import type { Path } from '../model/row.ts';
import type { GroupReply, Reply } from './reply.ts';

/** A group that has loaded. */
export interface LoadedGroup<T> extends Omit<GroupReply<T>, 'dataset'> {
  /** The list that it is in, and its index there. */
  list: ChildList<T>;
  index: number;
  isOpen: boolean;
  /** An open group always has them. A closed one has them if the server sent them ahead or asked to keep them. */
  children?: ChildList<T>;
}

/** The children of one batch. A server may send fewer than were asked for, so `items` can be the first part alone. */
export interface Block<T> {
  list: ChildList<T>;
  start: number;
  items: (T | LoadedGroup<T>)[];
  /** The server's cursor for what follows the last of `items`. */
  cursor?: string;
  /** Why the rest did not load. */
  error?: string;
  /** When it was last in the window, by the store's own clock. */
  lastUsed: number;
  isEdited?: boolean;
}

/** One child of a list, loaded or not. */
export interface ChildRef<T> {
  list: ChildList<T>;
  index: number;
}

/** What the lists of one query share. */
export interface ListSettings {
  /** Infinity when a level loads at once. */
  batchSize: number;
  holdsGroups(depth: number): boolean;
}

interface OpenGroup<T> {
  index: number;
  children: ChildList<T>;
  /** The number of displayed rows from the list's first to this group's own. */
  offset: number;
}

/** Returns the loaded groups of a block, or none if it holds leaves. */
export function groupsIn<T>({ list, items }: Block<T>): LoadedGroup<T>[] {
  return list.holdsGroups ? (items as LoadedGroup<T>[]) : [];
}

/** Returns the loaded leaves of a block, or none if it holds groups. */
export function leavesIn<T>({ list, items }: Block<T>): T[] {
  return list.holdsGroups ? [] : (items as T[]);
}

/** The children of one group, or the top level. It holds nothing for those that have not loaded. */
export class ChildList<T> {
  readonly parent: LoadedGroup<T> | undefined;
  readonly keys: Path;
  readonly holdsGroups: boolean;
  /** By their start. */
  readonly blocks = new Map<number, Block<T>>();
  /** The number of children. It is a guess until the list has a reply. */
  length: number;
  hasReply = false;
  /** Whether the server has left out the list's count, or has sent rows that the count does not fit. */
  needsCount = false;
  /** The number of rows on display here and beneath, as of the last `layOut`. */
  shownCount = 0;
  /** The server's `cache`. */
  isKeptWhenCollapsed = false;
  private readonly settings: ListSettings;
  private openGroups: OpenGroup<T>[] = [];
  /** The server's latest count, where it sends that apart from the rows. A group's own count of its leaves serves too. */
  private counted: number | undefined;
  /** How many children the replies have shown there to be, and whether the last of them has come. */
  private seen = { count: 0, hasEnd: false };

  constructor(settings: ListSettings, length: number, parent?: LoadedGroup<T>) {
    this.settings = settings;
    this.length = length;
    this.parent = parent;
    this.keys = parent?.keys ?? [];
    this.holdsGroups = settings.holdsGroups(this.keys.length);
    this.counted = this.holdsGroups ? undefined : parent?.leafCount;
  }

  blockAt(index: number): Block<T> | undefined {
    return this.blocks.get(this.blockStart(index));
  }

  /** Returns the block for `index`, making an empty one if there is none. */
  ensureBlock(index: number): Block<T> {
    const start = this.blockStart(index);
    const block = this.blocks.get(start) ?? { list: this, start, items: [], lastUsed: 0 };
    this.blocks.set(start, block);
    return block;
  }

  groupAt(index: number): LoadedGroup<T> | undefined {
    const block = this.blockAt(index);
    return block && groupsIn(block)[index - block.start];
  }

  leafAt(index: number): T | undefined {
    const block = this.blockAt(index);
    return block && leavesIn(block)[index - block.start];
  }

  /** Whether a child has neither loaded nor failed. */
  isPending(index: number): boolean {
    const block = this.blockAt(index);
    return !block || (index - block.start >= block.items.length && block.error === undefined);
  }

  /** Returns the groups that have loaded, in order. */
  groups(): LoadedGroup<T>[] {
    return this.holdsGroups ? this.orderedBlocks().flatMap(groupsIn) : [];
  }

  /** Yields this list's blocks and all beneath them, in display order. */
  *allBlocks(): Generator<Block<T>> {
    for (const block of this.orderedBlocks()) {
      yield block;
      for (const { children } of groupsIn(block)) {
        if (children) yield* children.allBlocks();
      }
    }
  }

  /** The cursor for the children from `index` on, if the reply that ended there had one. */
  cursorAt(index: number): string | undefined {
    const block = index > 0 ? this.blockAt(index - 1) : undefined;
    return block && block.start + block.items.length === index ? block.cursor : undefined;
  }

  /** Stores the reply to a request for `requestedCount` children from `start` on. */
  addReply(reply: Reply<T>, start: number, requestedCount: number): void {
    const { items, totalCount } = reply;
    // A server that sends more than was asked for, and all that there is, does not batch.
    const isWholeList = items.length > requestedCount && items.length === (totalCount ?? items.length);
    const first = isWholeList ? 0 : start;
    const end = first + items.length;
    if (reply.countsPending) {
      this.takeLowerBound(totalCount ?? end, end);
    } else {
      this.length = totalCount ?? this.guessLength(end, items.length === requestedCount);
      this.counted = totalCount;
      this.needsCount = false;
    }
    this.hasReply = true;
    this.isKeptWhenCollapsed = reply.cache;
    for (let index = first; index < Math.min(end, this.length); index++)
      this.store(index, items[index - first]);
    const lastBlock = items.length > 0 ? this.blockAt(end - 1) : undefined;
    if (lastBlock) lastBlock.cursor = reply.cursor;
    this.dropPastEnd();
  }

  /** Stores a count that came apart from the rows. Where the two disagree, rows were written in between, and the rows win. */
  addCount(count: number): void {
    const { seen } = this;
    this.counted = count;
    this.needsCount = false;
    this.length = seen.hasEnd ? seen.count : Math.max(count, seen.count);
    this.dropPastEnd();
  }

  /** Opens and closes the groups, and works out where each open one stands. */
  layOut(shouldBeOpen: (keys: Path) => boolean, expectedLength: (keys: Path) => number): void {
    this.openGroups = [];
    let descendantCount = 0;
    for (const group of this.groups()) {
      const isOpen = shouldBeOpen(group.keys);
      const isClosing = group.isOpen && !isOpen;
      if (isClosing && !group.children?.isKeptWhenCollapsed) group.children = undefined;
      group.isOpen = isOpen;
      if (!isOpen) continue;
      group.children ??= new ChildList(this.settings, expectedLength(group.keys), group);
      const { index, children } = group;
      children.layOut(shouldBeOpen, expectedLength);
      this.openGroups.push({ index, children, offset: index + descendantCount });
      descendantCount += children.shownCount;
    }
    this.shownCount = this.length + descendantCount;
  }

  /** Returns the child, of this list or of one beneath, that is displayed `offset` rows from this list's first. */
  locate(offset: number): ChildRef<T> {
    const above = this.lastOpenGroupBefore('offset', offset);
    if (!above) return { list: this, index: offset };
    const { children } = above;
    const offsetInChildren = offset - above.offset - 1;
    if (offsetInChildren < children.shownCount) return children.locate(offsetInChildren);
    return { list: this, index: above.index + 1 + offsetInChildren - children.shownCount };
  }

  /** Returns the displayed position of a child, or -1 under a collapsed group. */
  positionOf(index: number): number {
    const { parent } = this;
    const parentPosition = parent?.isOpen ? parent.list.positionOf(parent.index) : -1;
    if (parent && parentPosition < 0) return -1;
    const above = this.lastOpenGroupBefore('index', index);
    const descendantsAbove = above ? above.offset - above.index + above.children.shownCount : 0;
    return parentPosition + 1 + index + descendantsAbove;
  }

  /** Whether the list is still part of `root`, and has not been dropped by a reload, a collapse or eviction. */
  isUnder(root: ChildList<T>): boolean {
    const { parent } = this;
    if (!parent) return this === root;
    return (
      parent.children === this && parent.list.groupAt(parent.index) === parent && parent.list.isUnder(root)
    );
  }

  /** Returns the deepest nesting on display. */
  openDepth(): number {
    const ownDepth = this.keys.length + (this.holdsGroups ? 1 : 0);
    return this.openGroups.reduce(
      (deepest, { children }) => Math.max(deepest, children.openDepth()),
      ownDepth,
    );
  }

  private lastOpenGroupBefore(field: 'index' | 'offset', limit: number): OpenGroup<T> | undefined {
    const { openGroups } = this;
    const found = openGroups.at(findLastAtMost(openGroups.length, (at) => openGroups[at][field], limit - 1));
    return found && found[field] < limit ? found : undefined;
  }

  /** Where the server sends no count, a full batch is followed by one placeholder, which asks for more. */
  private guessLength(end: number, isFullBatch: boolean): number {
    if (!isFullBatch) return end;
    return Math.max(end + 1, this.hasReply ? this.length : 0);
  }

  /** Until there is a count, the list keeps any greater length that it had, so that the viewport stays where it is. */
  private takeLowerBound(atLeast: number, end: number): void {
    const { counted, seen } = this;
    if (atLeast === end) this.seen = { count: end, hasEnd: true };
    else if (atLeast > seen.count) this.seen = { count: atLeast, hasEnd: false };
    const { count, hasEnd } = this.seen;
    this.length = hasEnd ? count : Math.max(count, counted ?? this.length);
    this.needsCount ||= counted === undefined || (this.seen !== seen && this.length !== counted);
  }

  private dropPastEnd(): void {
    for (const block of this.blocks.values()) {
      if (block.start >= this.length) this.blocks.delete(block.start);
      else block.items.length = Math.min(block.items.length, this.length - block.start);
    }
  }

  private store(index: number, item: T | GroupReply<T>): void {
    const block = this.ensureBlock(index);
    const offset = index - block.start;
    // A block has no gaps, so an item past its end is dropped, and asked for again when it is needed.
    if (offset > block.items.length) return;
    block.items[offset] = this.holdsGroups ? this.createGroup(item as GroupReply<T>, index) : (item as T);
    block.error = undefined;
  }

  private blockStart(index: number): number {
    return index - (index % this.settings.batchSize);
  }

  private orderedBlocks(): Block<T>[] {
    return [...this.blocks.values()].sort((a, b) => a.start - b.start);
  }

  private createGroup({ dataset, ...fields }: GroupReply<T>, index: number): LoadedGroup<T> {
    const group: LoadedGroup<T> = { ...fields, list: this, index, isOpen: false };
    if (dataset) {
      group.children = new ChildList(this.settings, 0, group);
      group.children.addReply(dataset, 0, Infinity);
    }
    return group;
  }
}
