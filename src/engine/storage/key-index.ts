import { isBlank, sameValue, ValueMap } from '../../../expressions/values/index.ts';
import { groupId } from '../model/group-id.ts';
import { withRoom } from './typed-arrays.ts';

const BLANK_HASH = 0xffffffff;
/** A new index has up to this many keys for each bucket. More buckets would be larger, and hardly faster. */
const KEYS_PER_BUCKET = 4;

function hashOf(key: unknown): number {
  // Consecutive ids land in neighbouring buckets, which spares the processor's cache.
  if (typeof key === 'number' && (key | 0) === key) {
    return (key + Math.imul(key >>> 8, 0x9e3779b1) + (key >>> 16)) >>> 0;
  }
  if (isBlank(key)) return BLANK_HASH;
  // FNV-1a.
  const text = typeof key === 'object' ? groupId([key]) : String(key);
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash ^ (hash >>> 15)) >>> 0;
}

/** Finds slots by key. It is a chained hash table in typed arrays, because a Map of a million keys is larger and stalls when it grows. */
export class KeyIndex {
  /** The number of slots with a blank key. */
  missingCount = 0;
  /** For each key that is repeated, its slots besides the one that `find` returns. */
  readonly duplicates = new ValueMap<Set<number>>();
  private readonly keyAt: (slot: number) => unknown;
  /** The first link of each bucket. A link is a slot plus one, so that 0 ends a chain. */
  private heads: Uint32Array;
  /** By slot, the next link of its chain. */
  private links: Uint32Array;
  private hashes: Uint32Array;

  constructor(size: number, keyAt: (slot: number) => unknown) {
    this.keyAt = keyAt;
    this.heads = new Uint32Array(2 ** Math.ceil(Math.log2(size / KEYS_PER_BUCKET + 1)));
    this.links = new Uint32Array(size);
    this.hashes = new Uint32Array(size);
  }

  /** Returns a slot with this key, or -1. */
  find(key: unknown): number {
    return isBlank(key) ? -1 : this.lookUp(key, hashOf(key));
  }

  /** Whether the slot's key is no longer the one that it was added with. */
  isOutdated(slot: number): boolean {
    return this.hashes[slot] !== hashOf(this.keyAt(slot));
  }

  add(slot: number): void {
    const key = this.keyAt(slot);
    const hash = hashOf(key);
    if (slot >= this.links.length) this.grow(slot + 1);
    this.hashes[slot] = hash;
    if (isBlank(key)) {
      this.missingCount++;
    } else if (this.lookUp(key, hash) < 0) {
      this.link(slot);
    } else {
      const slots = this.duplicates.get(key) ?? new Set();
      slots.add(slot);
      this.duplicates.set(key, slots);
    }
  }

  /** Must be called while the slot still has its key. */
  remove(slot: number): void {
    const key = this.keyAt(slot);
    if (isBlank(key)) {
      this.missingCount--;
      return;
    }
    const duplicates = this.duplicates.get(key);
    if (!duplicates) {
      this.unlink(slot);
      return;
    }
    if (duplicates.has(slot)) {
      duplicates.delete(slot);
    } else {
      const [successor] = duplicates;
      duplicates.delete(successor);
      this.unlink(slot);
      this.link(successor);
    }
    if (duplicates.size === 0) this.duplicates.delete(key);
  }

  private lookUp(key: unknown, hash: number): number {
    let slot = this.heads[this.bucketOf(hash)] - 1;
    while (slot >= 0) {
      if (this.hashes[slot] === hash && sameValue(this.keyAt(slot), key)) break;
      slot = this.links[slot] - 1;
    }
    return slot;
  }

  private bucketOf(hash: number): number {
    return hash & (this.heads.length - 1);
  }

  private link(slot: number): void {
    const bucket = this.bucketOf(this.hashes[slot]);
    this.links[slot] = this.heads[bucket];
    this.heads[bucket] = slot + 1;
  }

  private unlink(slot: number): void {
    const { heads, links } = this;
    const bucket = this.bucketOf(this.hashes[slot]);
    if (heads[bucket] === slot + 1) {
      heads[bucket] = links[slot];
      return;
    }
    for (let link = heads[bucket]; link !== 0; link = links[link - 1]) {
      if (links[link - 1] === slot + 1) links[link - 1] = links[slot];
    }
  }

  private grow(size: number): void {
    this.links = withRoom(this.links, size);
    this.hashes = withRoom(this.hashes, size);
    const oldHeads = this.heads;
    if (size < 2 * KEYS_PER_BUCKET * oldHeads.length) return;
    this.heads = new Uint32Array(4 * oldHeads.length);
    for (let bucket = 0; bucket < oldHeads.length; bucket++) {
      let link = oldHeads[bucket];
      while (link !== 0) {
        const slot = link - 1;
        link = this.links[slot];
        this.link(slot);
      }
    }
  }
}
