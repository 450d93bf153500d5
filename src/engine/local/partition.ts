import type { DataType } from '../../../expressions/values/index.ts';
import { inChunks, type Task } from '../../base/index.ts';
import { groupIdentity, toGroupKey } from '../model/group-id.ts';
import { SortedList } from '../sorting/sorted-list.ts';
import { Dictionary } from '../storage/dictionary.ts';
import type { LevelVector } from '../storage/level-vector.ts';
import { fillVectors } from '../storage/vector.ts';

/** The slots of a list, split by the values of a vector. Each part has a code, and keeps the order of the list. */
export class Partition<T> {
  /** Gives the code of a part by its `groupIdentity`. */
  readonly identities = new Dictionary();
  /** By code, the value of the part's first slot. */
  readonly keys: unknown[] = [];
  /** By code, the number of slots. */
  readonly sizes: number[] = [];
  /** Whether the list, and so each part, was in its final order. */
  readonly isSorted: boolean;
  private readonly list: SortedList;
  private readonly vector: LevelVector<T>;
  private readonly type: DataType | undefined;
  /** The list's slots, unless each is its own index. */
  private slots: Uint32Array | undefined;
  /** By the short code of a value, the code of its part plus one. It is no longer than the list, which bounds its cost. */
  private partByShortCode: Int32Array;
  /** By index in the list, the code of the part, for the slots that `partByShortCode` does not cover. */
  private partByIndex: Int32Array | undefined;
  /** All slots, part after part. */
  private arranged = new Uint32Array(0);
  /** By code, where the part ends in `arranged`. */
  private ends = new Uint32Array(0);

  /** Past `limit` parts it gives up, and returns undefined. */
  static *create<T>(
    list: SortedList,
    vector: LevelVector<T>,
    type: DataType | undefined,
    limit = Infinity,
  ): Task<Partition<T> | undefined> {
    if (!vector.isFull) yield* fillVectors([vector]);
    const partition = new Partition(list, vector, type);
    const { length } = list;
    yield* inChunks(length, (from, to) => {
      partition.count(from, to);
      return partition.keys.length > limit;
    });
    if (partition.keys.length > limit) return undefined;
    yield* partition.arrange(length);
    return partition;
  }

  private constructor(list: SortedList, vector: LevelVector<T>, type: DataType | undefined) {
    this.list = list;
    this.vector = vector;
    this.type = type;
    this.isSorted = list.isSorted;
    this.slots = list.isSequence ? undefined : list.snapshot();
    this.partByShortCode = new Int32Array(list.length);
  }

  createList(code: number): SortedList {
    const end = this.ends[code];
    return new SortedList(
      this.arranged.subarray(end - this.sizes[code], end),
      this.list.compare,
      this.isSorted,
    );
  }

  private count(from: number, to: number): void {
    const { slots, sizes } = this;
    for (let index = from; index < to; index++) {
      const slot = slots ? slots[index] : index;
      const known = this.recallPart(slot);
      const code = known >= 0 ? known : this.findPart(index, slot);
      sizes[code]++;
    }
  }

  /** Returns the code of a slot's part if its short code has been met, and otherwise -1. */
  private recallPart(slot: number): number {
    const shortCode = this.vector.shortCodeOf(slot);
    return shortCode < this.partByShortCode.length ? this.partByShortCode[shortCode] - 1 : -1;
  }

  /** Returns the code of a slot's part, adding the part if it is new, and records the code for `place`. */
  private findPart(index: number, slot: number): number {
    const value = this.vector.get(slot);
    // Working out an identity is slow, and most values are their own, so the value itself is tried first.
    let code = this.identities.find(value);
    if (code < 0) code = this.identities.encode(groupIdentity(value, this.type));
    if (code === this.keys.length) {
      this.keys.push(toGroupKey(value));
      this.sizes.push(0);
    }
    const shortCode = this.vector.shortCodeOf(slot);
    if (shortCode > 0 && shortCode < this.partByShortCode.length) {
      this.partByShortCode[shortCode] = code + 1;
    } else {
      this.partByIndex ??= new Int32Array(this.list.length);
      this.partByIndex[index] = code;
    }
    return code;
  }

  /** A counting sort. Each of `ends` begins at its part's start, and moves on as the part fills. */
  private *arrange(length: number): Task {
    const { sizes } = this;
    this.ends = new Uint32Array(sizes.length);
    for (let code = 1; code < sizes.length; code++) this.ends[code] = this.ends[code - 1] + sizes[code - 1];
    this.arranged = new Uint32Array(length);
    yield* inChunks(length, (from, to) => this.place(from, to));
    this.slots = undefined;
    this.partByShortCode = new Int32Array(0);
    this.partByIndex = undefined;
  }

  private place(from: number, to: number): void {
    const { slots, partByIndex, arranged, ends } = this;
    for (let index = from; index < to; index++) {
      const slot = slots ? slots[index] : index;
      const known = this.recallPart(slot);
      const code = known >= 0 || !partByIndex ? known : partByIndex[index];
      arranged[ends[code]] = slot;
      ends[code]++;
    }
  }
}
