import { FileError } from '../errors.ts';
import { FILE_LIMITS, tooMany } from '../limits.ts';
import type { Pace } from '../pace.ts';

interface Entry {
  stored: boolean;
  size: number;
  packedSize: number;
  offset: number;
}

const END_OF_DIRECTORY = 0x06054b50;
const DIRECTORY_ENTRY = 0x02014b50;
const IN_ZIP64_FIELD = 0xffffffff;
const STEP_BYTES = 1 << 13;

/**
 * The text files of a zip archive, unpacked a little at a time. The whole-archive functions of fflate either block or start a
 * worker from a blob, which a strict Content Security Policy forbids.
 */
export class Archive {
  private readonly bytes: Uint8Array;
  private readonly view: DataView;
  private readonly pace: Pace;
  private readonly entries = new Map<string, Entry>();

  constructor(bytes: Uint8Array, pace: Pace) {
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    this.pace = pace;
    let at = this.directoryStart();
    while (this.u32(at) === DIRECTORY_ENTRY) at = this.readEntry(at);
  }

  has(name: string): boolean {
    return this.entries.has(name.toLowerCase());
  }

  /** The whole of a small file, or nothing if it is missing. */
  async text(name: string): Promise<string> {
    let text = '';
    if (this.has(name)) for await (const piece of this.pieces(name)) text += piece;
    return text;
  }

  /** Reports progress for the current stage. */
  async *pieces(name: string): AsyncGenerator<string> {
    const entry = this.entries.get(name.toLowerCase());
    if (!entry) throw new FileError('malformed', `The workbook is damaged: its part ${name} is missing.`);
    if (entry.size > FILE_LIMITS.unpackedBytes) throw tooMany(FILE_LIMITS.unpackedBytes, 'unpacked byte');
    const start = entry.offset + 30 + this.u16(entry.offset + 26) + this.u16(entry.offset + 28);
    const packed = this.bytes.subarray(start, start + entry.packedSize);
    const decoder = new TextDecoder('utf-8', { fatal: true });
    let text = '';
    let size = 0;
    const take = (chunk: Uint8Array): void => {
      size += chunk.length;
      text += decoder.decode(chunk, { stream: true });
    };
    const inflate = new (await import('fflate')).Inflate(take);
    for (let at = 0; at < packed.length && size <= entry.size; at += STEP_BYTES) {
      const step = packed.subarray(at, at + STEP_BYTES);
      if (entry.stored) take(step);
      else inflate.push(step, at + STEP_BYTES >= packed.length);
      yield text;
      text = '';
      await this.pace.tick(at / packed.length);
    }
    if (size !== entry.size)
      throw new FileError('malformed', `The workbook is damaged: its part ${name} has the wrong size.`);
  }

  private u16(at: number): number {
    return this.view.getUint16(at, true);
  }

  private u32(at: number): number {
    return this.view.getUint32(at, true);
  }

  private u64(at: number): number {
    return Number(this.view.getBigUint64(at, true));
  }

  private directoryStart(): number {
    for (let at = this.bytes.length - 22; at >= Math.max(0, this.bytes.length - 66_000); at--) {
      if (this.u32(at) !== END_OF_DIRECTORY) continue;
      return this.u32(at + 16) === IN_ZIP64_FIELD ? this.u64(this.u64(at - 12) + 48) : this.u32(at + 16);
    }
    throw new FileError(
      'malformed',
      'The workbook is damaged or cut short: the end of its zip archive is missing.',
    );
  }

  /** Returns where the next entry starts. */
  private readEntry(at: number): number {
    const nameEnd = at + 46 + this.u16(at + 28);
    const extraEnd = nameEnd + this.u16(at + 30);
    let zip64 = nameEnd;
    while (zip64 + 4 <= extraEnd && this.u16(zip64) !== 1) zip64 += 4 + this.u16(zip64 + 2);
    let wide = 0;
    const [size, packedSize, offset] = [24, 20, 42].map((field) =>
      this.u32(at + field) === IN_ZIP64_FIELD ? this.u64(zip64 + 4 + 8 * wide++) : this.u32(at + field),
    );
    const name = new TextDecoder().decode(this.bytes.subarray(at + 46, nameEnd));
    this.entries.set(name.replaceAll('\\', '/').toLowerCase(), {
      stored: this.u16(at + 10) === 0,
      size,
      packedSize,
      offset,
    });
    return extraEnd + this.u16(at + 32);
  }
}
