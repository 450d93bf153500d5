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
  /** By text code, the code of the part plus one. A short list does without, since it would cost more than it saves. */
  private partByText: Int32Array | undefined;
  /** By index in the list, the code of the part, for the slots that `partByText` does not cover. */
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
    const { textCount } = vector;
    if (textCount > 0 && textCount <= list.length) this.partByText = new Int32Array(textCount + 1);
  }

  createList(code: number): SortedList {
    const end = this.ends[code];
    return new SortedList(this.arranged.subarray(end - this.sizes[code], end), this.list.compare, this.isSorted);
  }

  private count(from: number, to: number): void {
    const { slots, sizes, partByText } = this;
    const { textCodes } = this.vector;
    for (let index = from; index < to; index++) {
      const slot = slots ? slots[index] : index;
      const known = partByText ? partByText[textCodes[slot]] : 0;
      const code = known > 0 ? known - 1 : this.findPart(index, slot);
      sizes[code]++;
    }
  }

  /** Returns the code of a slot's part, which it starts if there is none, and remembers it. */
  private findPart(index: number, slot: number): number {
    const value = this.vector.get(slot);
    // Most values are their own identity, which is slow to work out.
    let code = this.identities.find(value);
    if (code < 0) code = this.identities.encode(groupIdentity(value, this.type));
    if (code === this.keys.length) {
      this.keys.push(toGroupKey(value));
      this.sizes.push(0);
    }
    const textCode = this.partByText ? this.vector.textCodes[slot] : 0;
    if (this.partByText && textCode > 0) {
      this.partByText[textCode] = code + 1;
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
    this.partByText = undefined;
    this.partByIndex = undefined;
  }

  private place(from: number, to: number): void {
    const { slots, partByText, partByIndex, arranged, ends } = this;
    const { textCodes } = this.vector;
    for (let index = from; index < to; index++) {
      const slot = slots ? slots[index] : index;
      const known = partByText ? partByText[textCodes[slot]] : 0;
      const code = known > 0 || !partByIndex ? known - 1 : partByIndex[index];
      arranged[ends[code]] = slot;
      ends[code]++;
    }
  }
}
