import { unzipRaw, type ZipEntry } from 'unzipit';
import { FileError } from '../../common/errors.ts';
import { FILE_LIMITS, tooMany } from '../../common/limits.ts';
import type { Progress } from '../../common/progress.ts';
import { visitXml, type XmlVisitor } from './xml.ts';

const CHUNK_BYTES = 1 << 16;

const toKey = (path: string): string => path.replaceAll('\\', '/').toLowerCase();

/**
 * The XML parts of a zip archive. unzipit reads the archive's directory and streams a part through the runtime's own
 * `DecompressionStream`, with no worker. fflate, which writes our workbooks, can stream only by scanning for the bytes that
 * start an entry, and those also occur by chance in a large one.
 */
export class Archive {
  private readonly entries: Map<string, ZipEntry>;
  private readonly progress: Progress;

  private constructor(entries: ZipEntry[], progress: Progress) {
    this.entries = new Map(entries.map((entry) => [toKey(entry.name), entry]));
    this.progress = progress;
  }

  static async open(bytes: Uint8Array, progress: Progress): Promise<Archive> {
    try {
      return new Archive((await unzipRaw(bytes)).entries, progress);
    } catch (cause) {
      const message =
        'The workbook is damaged or cut short: the directory of its zip archive cannot be read.';
      throw new FileError('malformed', message, { cause });
    }
  }

  has(path: string): boolean {
    return this.entries.has(toKey(path));
  }

  /** Parses a part, and reports progress for the current stage. */
  async visit(path: string, visitor: XmlVisitor): Promise<void> {
    const entry = this.entries.get(toKey(path));
    if (!entry) throw new FileError('malformed', `The workbook is damaged: its part ${path} is missing.`);
    if (entry.size > FILE_LIMITS.unpackedBytes) throw tooMany(FILE_LIMITS.unpackedBytes, 'unpacked byte');
    await visitXml(this.unpack(entry), visitor);
  }

  private async *unpack(entry: ZipEntry): AsyncGenerator<string> {
    const reader = (await entry.stream({ chunkSize: CHUNK_BYTES })).getReader();
    const decoder = new TextDecoder('utf-8', { fatal: true });
    let unpackedBytes = 0;
    try {
      for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
        unpackedBytes += chunk.value.length;
        yield decoder.decode(chunk.value, { stream: true });
        await this.progress.checkpoint(unpackedBytes / entry.size);
      }
    } finally {
      // A stream that has failed rejects again here, with the error that is already on its way.
      await reader.cancel().catch(() => undefined);
    }
  }
}
