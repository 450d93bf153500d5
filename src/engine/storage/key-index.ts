import { isBlank, sameValue, ValueMap } from '../../../expressions/values/index.ts';
import { groupId } from '../model/group-id.ts';
import { withRoom } from './typed-arrays.ts';

function hashOf(key: unknown): number {
  // Consecutive ids land in neighbouring buckets, which spares the processor's cache.
  if (typeof key === 'number' && (key | 0) === key)
    return (key + Math.imul(key >>> 8, 0x9e3779b1) + (key >>> 16)) >>> 0;
  const text = typeof key === 'object' ? groupId([key]) : String(key);
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash ^ (hash >>> 15)) >>> 0;
}

/** Finds slots by key. A chained hash table in typed arrays: a Map of a million keys is larger and stalls when it grows. */
export class KeyIndex {
  /** The number of slots with a blank key. */
  missing = 0;
  /** For each key that is repeated, its slots besides the one that `find` gives. */
  readonly repeats = new ValueMap<Set<number>>();
  private readonly keyAt: (slot: number) => unknown;
  /** Links are a slot plus one, so that 0 ends a chain. */
  private heads: Uint32Array;
  private links: Uint32Array;
  private hashes: Uint32Array;

  constructor(size: number, keyAt: (slot: number) => unknown) {
    this.keyAt = keyAt;
    this.heads = new Uint32Array(2 ** Math.ceil(Math.log2(size + 1)));
    this.links = new Uint32Array(size);
    this.hashes = new Uint32Array(size);
  }

  /** A slot with this key, or -1. */
  find(key: unknown): number {
    return isBlank(key) ? -1 : this.lookUp(key, hashOf(key));
  }

  add(slot: number): void {
    const key = this.keyAt(slot);
    if (isBlank(key)) return void this.missing++;
    const hash = hashOf(key);
    if (this.lookUp(key, hash) >= 0)
      return this.repeats.set(key, (this.repeats.get(key) ?? new Set<number>()).add(slot));
    if (slot >= this.links.length) this.grow(slot + 1);
    this.hashes[slot] = hash;
    this.link(slot);
  }

  /** Call it while the slot still has its key. */
  remove(slot: number): void {
    const key = this.keyAt(slot);
    if (isBlank(key)) return void this.missing--;
    const others = this.repeats.get(key);
    if (!others?.delete(slot)) {
      this.unlink(slot);
      const [heir] = others ?? [];
      if (others?.delete(heir)) this.add(heir);
    }
    if (others?.size === 0) this.repeats.delete(key);
  }

  private lookUp(key: unknown, hash: number): number {
    let slot = this.heads[hash & (this.heads.length - 1)] - 1;
    while (slot >= 0 && !(this.hashes[slot] === hash && sameValue(this.keyAt(slot), key)))
      slot = this.links[slot] - 1;
    return slot;
  }

  private link(slot: number): void {
    const bucket = this.hashes[slot] & (this.heads.length - 1);
    this.links[slot] = this.heads[bucket];
    this.heads[bucket] = slot + 1;
  }

  private unlink(slot: number): void {
    const { heads, links } = this;
    const bucket = this.hashes[slot] & (heads.length - 1);
    if (heads[bucket] === slot + 1) heads[bucket] = links[slot];
    else
      for (let link = heads[bucket]; link; link = links[link - 1])
        if (links[link - 1] === slot + 1) links[link - 1] = links[slot];
  }

  private grow(size: number): void {
    this.links = withRoom(this.links, size);
    this.hashes = withRoom(this.hashes, size);
    const { heads, links } = this;
    if (size < 2 * heads.length) return;
    this.heads = new Uint32Array(4 * heads.length);
    for (let bucket = 0; bucket < heads.length; bucket++) {
      for (let link = heads[bucket]; link;) {
        const slot = link - 1;
        link = links[slot];
        this.link(slot);
      }
    }
  }
}
