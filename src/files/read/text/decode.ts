import { FileError } from '../../common/errors.ts';
import type { Job } from '../core/job.ts';
import { detectCodePage } from './code-page.ts';
import { markedEncoding, unmarkedUtf16 } from './unicode.ts';

const CHUNK_BYTES = 1 << 16;
const SAMPLE_BYTES = 1 << 16;
const LINE_FEED = 10;

async function isUtf8(bytes: Uint8Array, { progress }: Job): Promise<boolean> {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
    const end = start + CHUNK_BYTES;
    try {
      decoder.decode(bytes.subarray(start, end), { stream: end < bytes.length });
    } catch {
      return false;
    }
    await progress.checkpoint();
  }
  return true;
}

/** The bytes from the first line that is not all ASCII. */
function sampleBeyondAscii(bytes: Uint8Array): Uint8Array {
  const first = bytes.findIndex((byte) => byte > 0x7f);
  const start = Math.max(bytes.lastIndexOf(LINE_FEED, first) + 1, first - SAMPLE_BYTES / 2);
  return bytes.subarray(start, start + SAMPLE_BYTES);
}

async function detectEncoding(bytes: Uint8Array, job: Job): Promise<string> {
  const known = markedEncoding(bytes) ?? job.options.encoding ?? unmarkedUtf16(bytes);
  if (known) return known;
  if (await isUtf8(bytes, job)) return 'utf-8';
  const { value } = detectCodePage(sampleBeyondAscii(bytes));
  const name = value[0].toUpperCase() + value.slice(1);
  job.warn(
    'encoding',
    `The file is not UTF-8, so it was read as ${name}. If letters look wrong, choose another encoding.`,
  );
  return value;
}

function createDecoder(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding);
  } catch (cause) {
    throw new FileError('option', `The option "encoding" is "${encoding}", which is not a known encoding.`, {
      cause,
    });
  }
}

/** The text of a file in pieces, with progress reported for the current stage. The encoding is detected only once. */
export async function* decodeText(bytes: Uint8Array, job: Job): AsyncGenerator<string> {
  const decoder = createDecoder(job.detected.encoding ?? (await detectEncoding(bytes, job)));
  job.detected.encoding = decoder.encoding;
  let isDamaged = false;
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
    const end = start + CHUNK_BYTES;
    // This always decodes as a stream. Otherwise Node 20 takes Windows-1252 for Latin-1, which has no euro sign.
    let text = decoder.decode(bytes.subarray(start, end), { stream: true });
    if (end >= bytes.length) text += decoder.decode();
    isDamaged ||= text.includes('\uFFFD');
    yield text;
    await job.progress.checkpoint(start / bytes.length);
  }
  if (isDamaged)
    job.warn('encoding', `Some characters are not valid ${decoder.encoding} and show as \uFFFD.`);
}
