import { AmbiguousFileError, FileError } from '../errors.ts';
import type { Job } from './job.ts';

const CHUNK_BYTES = 1 << 16;

const ENCODINGS = [
  { value: 'utf-8', label: 'Unicode (UTF-8)' },
  { value: 'windows-1252', label: 'Western European' },
  { value: 'windows-1250', label: 'Central European' },
  { value: 'windows-1251', label: 'Cyrillic' },
  { value: 'windows-1253', label: 'Greek' },
  { value: 'windows-1254', label: 'Turkish' },
  { value: 'windows-1255', label: 'Hebrew' },
  { value: 'windows-1256', label: 'Arabic' },
  { value: 'windows-874', label: 'Thai' },
  { value: 'gbk', label: 'Simplified Chinese' },
  { value: 'big5', label: 'Traditional Chinese' },
  { value: 'shift_jis', label: 'Japanese' },
  { value: 'euc-kr', label: 'Korean' },
  { value: 'macintosh', label: 'Western European (Mac)' },
];

/** The encoding that a byte-order mark declares. */
export function markedEncoding([a, b, c]: Uint8Array): string | undefined {
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'utf-8';
  if (a === 0xff && b === 0xfe) return 'utf-16le';
  return a === 0xfe && b === 0xff ? 'utf-16be' : undefined;
}

/** Without a mark, UTF-16 shows in the zero half of each Latin letter, digit and separator. */
export function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const head = bytes.subarray(0, 2048);
  const zeros = [0, 0];
  head.forEach((byte, at) => (zeros[at % 2] += byte ? 0 : 1));
  if (Math.max(...zeros) < head.length / 8 || Math.min(...zeros) * 10 >= Math.max(...zeros)) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** Where the chunk starts in which the bytes stop being UTF-8, or -1. */
async function firstBadChunk(bytes: Uint8Array, { pace }: Job): Promise<number> {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    try {
      decoder.decode(bytes.subarray(at, at + CHUNK_BYTES), { stream: at + CHUNK_BYTES < bytes.length });
    } catch {
      return at;
    }
    await pace.tick();
  }
  return -1;
}

/** Western text has accents here and there. Other scripts fill whole words with high bytes, and UTF-8 has telltale pairs. */
function looksWestern(sample: Uint8Array): boolean {
  const text = Array.from(sample, (byte) => String.fromCharCode(byte)).join('');
  const total = (pattern: RegExp): number => text.match(pattern)?.join('').length ?? 0;
  const foreign = total(/[\x80-\xff]{3,}|[\xc2-\xdf][\x80-\xbf]/g);
  return !/[\x81\x8d\x8f\x90\x9d]/.test(text) && foreign <= total(/[\x80-\xff]/g) / 5;
}

async function detectEncoding(bytes: Uint8Array, job: Job): Promise<string> {
  const known = markedEncoding(bytes) ?? job.options.encoding ?? unmarkedUtf16(bytes);
  if (known) return known;
  const bad = await firstBadChunk(bytes, job);
  if (bad < 0) return 'utf-8';
  if (!looksWestern(bytes.subarray(Math.max(0, bad - CHUNK_BYTES), bad + 2 * CHUNK_BYTES))) {
    throw new AmbiguousFileError(
      'The file is not valid UTF-8, and does not say which encoding it has.',
      'encoding',
      ENCODINGS,
    );
  }
  job.warn(
    'encoding',
    'The file is not UTF-8, so it was read as Windows-1252. If letters look wrong, choose another encoding.',
  );
  return 'windows-1252';
}

function decoderFor(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding);
  } catch (cause) {
    throw new FileError('option', `The option "encoding" is "${encoding}", which is not a known encoding.`, {
      cause,
    });
  }
}

/** The text of a file in pieces, with progress reported for the current stage. */
export async function* decodeText(bytes: Uint8Array, job: Job): AsyncGenerator<string> {
  const decoder = decoderFor(await detectEncoding(bytes, job));
  job.detected.encoding = decoder.encoding;
  let damaged = false;
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    // Always as a stream: otherwise Node 20 decodes Windows-1252 as Latin-1, which has no euro sign.
    let text = decoder.decode(bytes.subarray(at, at + CHUNK_BYTES), { stream: true });
    if (at + CHUNK_BYTES >= bytes.length) text += decoder.decode();
    damaged ||= text.includes('\uFFFD');
    yield text;
    await job.pace.tick(at / bytes.length);
  }
  if (damaged) job.warn('encoding', `Some characters are not valid ${decoder.encoding} and show as \uFFFD.`);
}
