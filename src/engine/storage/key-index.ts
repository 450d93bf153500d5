import { isBlank, sameValue, ValueMap } from '../../../expressions/values/index.ts';
import { groupId } from '../model/group-id.ts';
import { HashChains, hashNumber, hashText } from './hash-chains.ts';

const BLANK_HASH = -1;
/** More buckets would be larger, and hardly faster. */
const KEYS_PER_BUCKET = 4;

function hashOf(key: unknown): number {
  if (isBlank(key)) return BLANK_HASH;
  if (typeof key === 'number') return hashNumber(key);
  return hashText(typeof key === 'object' ? groupId([key]) : String(key));
}

/** Finds slots by key. */
export class KeyIndex {
  /** The number of slots with a blank key. */
  missingCount = 0;
  /** For each key that is repeated, its slots besides the one that `find` returns. */
  readonly duplicates = new ValueMap<Set<number>>();
  private readonly keyAt: (slot: number) => unknown;
  private readonly chains: HashChains;

  constructor(size: number, keyAt: (slot: number) => unknown) {
    this.keyAt = keyAt;
    this.chains = new HashChains(size, KEYS_PER_BUCKET);
  }

  /** Returns a slot with this key, or -1. */
  find(key: unknown): number {
    return isBlank(key) ? -1 : this.lookUp(key, hashOf(key));
  }

  /** Whether the slot's key is no longer the one that it was added with. */
  isOutdated(slot: number): boolean {
    return this.chains.hashOf(slot) !== hashOf(this.keyAt(slot));
  }

  add(slot: number): void {
    const key = this.keyAt(slot);
    const hash = hashOf(key);
    this.chains.setHash(slot, hash);
    if (isBlank(key)) {
      this.missingCount++;
    } else if (this.lookUp(key, hash) < 0) {
      this.chains.link(slot);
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
      this.chains.unlink(slot);
      return;
    }
    if (duplicates.has(slot)) {
      duplicates.delete(slot);
    } else {
      const [successor] = duplicates;
      duplicates.delete(successor);
      this.chains.unlink(slot);
      this.chains.link(successor);
    }
    if (duplicates.size === 0) this.duplicates.delete(key);
  }

  private lookUp(key: unknown, hash: number): number {
    let slot = this.chains.first(hash);
    while (slot >= 0 && !sameValue(this.keyAt(slot), key)) slot = this.chains.next(slot);
    return slot;
  }
}
