import { Uint8ArrayReader, ZipReader, type FileEntry } from '@zip.js/zip.js/lib/zip-core-custom.js';
import { FileError } from '../../common/errors.ts';
import { FILE_LIMITS, tooMany } from '../../common/limits.ts';
import type { Progress } from '../../common/progress.ts';
import { createXmlParser, type XmlVisitor } from './xml.ts';

/** The most that is parsed between two looks at the clock. */
const STEP_BYTES = 1 << 16;

/** Many writers, fflate among them, give an entry other flags in the directory than before its data. Excel accepts that. */
const ZIP_OPTIONS = { useWebWorkers: false, strictness: 'tolerant' } as const;

const toKey = (path: string): string => path.replaceAll('\\', '/').toLowerCase();

/**
 * The XML parts of a zip archive. This build of zip.js has no worker and no WebAssembly, which a strict Content Security
 * Policy forbids, and unpacks with the runtime's `DecompressionStream`. fflate, which writes our workbooks, can stream only
 * by scanning for the bytes that start an entry, and those also occur by chance in a large one.
 */
export class Archive {
  private readonly entries: Map<string, FileEntry>;
  private readonly progress: Progress;

  private constructor(entries: FileEntry[], progress: Progress) {
    this.entries = new Map(entries.map((entry) => [toKey(entry.filename), entry]));
    this.progress = progress;
  }

  static async open(bytes: Uint8Array, progress: Progress): Promise<Archive> {
    try {
      const entries = await new ZipReader(new Uint8ArrayReader(bytes), ZIP_OPTIONS).getEntries();
      const files = entries.filter((entry): entry is FileEntry => !entry.directory);
      return new Archive(files, progress);
    } catch (cause) {
      const message =
        'The workbook is damaged or cut short: the directory of its zip archive cannot be read.';
      throw new FileError('malformed', message, { cause });
    }
  }

  has(path: string): boolean {
    return this.entries.has(toKey(path));
  }

  /** Parses a part as it is unpacked, and reports progress for the current stage. */
  async visit(path: string, visitor: XmlVisitor): Promise<void> {
    const entry = this.entries.get(toKey(path));
    if (!entry) throw new FileError('malformed', `The workbook is damaged: its part ${path} is missing.`);
    const size = entry.uncompressedSize;
    if (size > FILE_LIMITS.unpackedBytes) throw tooMany(FILE_LIMITS.unpackedBytes, 'unpacked byte');
    const parser = createXmlParser(visitor);
    const decoder = new TextDecoder('utf-8', { fatal: true });
    let unpackedBytes = 0;
    const write = async (chunk: Uint8Array): Promise<void> => {
      unpackedBytes += chunk.length;
      if (unpackedBytes > size)
        throw new FileError('malformed', `The workbook is damaged: its part ${path} has the wrong size.`);
      for (let start = 0; start < chunk.length; start += STEP_BYTES) {
        parser.write(decoder.decode(chunk.subarray(start, start + STEP_BYTES), { stream: true }));
        await this.progress.checkpoint(unpackedBytes / size);
      }
    };
    await entry.getData(new WritableStream({ write }));
    parser.end();
  }
}
