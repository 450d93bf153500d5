import { ValueMap } from '../../../expressions/values/index.ts';
import { HashChains, hashNumber, hashText } from './hash-chains.ts';

const KEYS_PER_BUCKET = 0.5;

/** Whether a value is a text or a number that is not blank. */
function isHashed(value: unknown): value is string | number {
  if (typeof value === 'string') return value.length > 0;
  return typeof value === 'number' && !Number.isNaN(value);
}

function hashOf(value: string | number): number {
  return typeof value === 'string' ? hashText(value) : hashNumber(value);
}

/** Gives each distinct value a code, counting from 0. Values are the same if they are the same key of a `ValueMap`. */
export class Dictionary {
  /** By code. */
  readonly values: unknown[] = [];
  private readonly chains: HashChains;
  /** The codes of the values that are not hashed. */
  private others: ValueMap<number> | undefined;
  private readonly freeCodes: number[] = [];

  /** It grows past `expectedSize` as needed, but rehashing a million values takes a while. */
  constructor(expectedSize = 4) {
    this.chains = new HashChains(expectedSize, KEYS_PER_BUCKET);
  }

  /** Returns the code of a value, or -1. */
  find(value: unknown): number {
    return isHashed(value) ? this.lookUp(value, hashOf(value)) : (this.others?.get(value) ?? -1);
  }

  /** Returns the code of a value, adding it if it is new. */
  encode(value: unknown): number {
    if (!isHashed(value)) return this.encodeOther(value);
    const hash = hashOf(value);
    const known = this.lookUp(value, hash);
    if (known >= 0) return known;
    const code = this.add(value);
    this.chains.setHash(code, hash);
    this.chains.link(code);
    return code;
  }

  /** Frees a code for another value. */
  delete(code: number): void {
    const value = this.values[code];
    if (isHashed(value)) this.chains.unlink(code);
    else this.others?.delete(value);
    this.values[code] = undefined;
    this.freeCodes.push(code);
  }

  private lookUp(value: string | number, hash: number): number {
    let code = this.chains.first(hash);
    while (code >= 0 && this.values[code] !== value) code = this.chains.next(code);
    return code;
  }

  private encodeOther(value: unknown): number {
    this.others ??= new ValueMap();
    const known = this.others.get(value);
    if (known !== undefined) return known;
    const code = this.add(value);
    this.others.set(value, code);
    return code;
  }

  private add(value: unknown): number {
    const code = this.freeCodes.pop() ?? this.values.length;
    this.values[code] = value;
    return code;
  }
}
