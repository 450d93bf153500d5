import { withRoom } from './typed-arrays.ts';

const double = /* @__PURE__ */ new Float64Array(1);
const doubleHalves = /* @__PURE__ */ new Int32Array(double.buffer);

export function hashNumber(number: number): number {
  // Consecutive integers land in neighbouring buckets, which spares the processor's cache.
  if ((number | 0) === number) return (number + Math.imul(number >>> 8, 0x9e3779b1) + (number >>> 16)) | 0;
  double[0] = number;
  const hash = Math.imul(doubleHalves[0], 0x9e3779b1) ^ doubleHalves[1];
  const mixed = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  return mixed ^ (mixed >>> 15);
}

/** FNV-1a. */
export function hashText(text: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return hash ^ (hash >>> 15);
}

/**
 * A chained hash table of small whole numbers, called entries, whose owner knows their keys. It is held in typed arrays,
 * because a Map of a million keys is larger and slower, and stalls when it grows.
 */
export class HashChains {
  private readonly entriesPerBucket: number;
  /** The first link of each bucket. A link is an entry plus one, so that 0 ends a chain. */
  private heads: Int32Array;
  /** By entry, the next link of its chain. */
  private links: Int32Array;
  private hashes: Int32Array;

  /** It starts with room for `size` entries. Fewer `entriesPerBucket` are faster, and take more memory. */
  constructor(size: number, entriesPerBucket: number) {
    this.entriesPerBucket = entriesPerBucket;
    this.heads = new Int32Array(2 ** Math.ceil(Math.log2(size / entriesPerBucket + 1)));
    this.links = new Int32Array(size);
    this.hashes = new Int32Array(size);
  }

  /** Returns the first linked entry with this hash, or -1. */
  first(hash: number): number {
    return this.seek(this.heads[this.bucketOf(hash)], hash);
  }

  /** Returns the next entry with the same hash, or -1. */
  next(entry: number): number {
    return this.seek(this.links[entry], this.hashes[entry]);
  }

  hashOf(entry: number): number {
    return this.hashes[entry];
  }

  /** Records an entry's hash. It is not found until it is linked. */
  setHash(entry: number, hash: number): void {
    if (entry >= this.links.length) this.grow(entry + 1);
    this.hashes[entry] = hash;
  }

  link(entry: number): void {
    const bucket = this.bucketOf(this.hashes[entry]);
    this.links[entry] = this.heads[bucket];
    this.heads[bucket] = entry + 1;
  }

  unlink(entry: number): void {
    const { heads, links } = this;
    const bucket = this.bucketOf(this.hashes[entry]);
    if (heads[bucket] === entry + 1) {
      heads[bucket] = links[entry];
      return;
    }
    for (let link = heads[bucket]; link !== 0; link = links[link - 1]) {
      if (links[link - 1] === entry + 1) links[link - 1] = links[entry];
    }
  }

  private seek(firstLink: number, hash: number): number {
    let entry = firstLink - 1;
    while (entry >= 0 && this.hashes[entry] !== hash) entry = this.links[entry] - 1;
    return entry;
  }

  private bucketOf(hash: number): number {
    return hash & (this.heads.length - 1);
  }

  private grow(size: number): void {
    this.links = withRoom(this.links, size);
    this.hashes = withRoom(this.hashes, size);
    const oldHeads = this.heads;
    if (size < 2 * this.entriesPerBucket * oldHeads.length) return;
    this.heads = new Int32Array(4 * oldHeads.length);
    for (let bucket = 0; bucket < oldHeads.length; bucket++) {
      let link = oldHeads[bucket];
      while (link !== 0) {
        const entry = link - 1;
        link = this.links[entry];
        this.link(entry);
      }
    }
  }
}
