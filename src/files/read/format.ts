import { FileError } from '../common/errors.ts';
import type { ReadFormat } from './core/types.ts';
import { markedEncoding, unmarkedUtf16 } from './text/unicode.ts';

const SAMPLE_BYTES = 4096;
const STARTS_WITH_OBJECT = /^\s*(?:\[\s*)?\{\s*"[^"]*"\s*:/;
const STARTS_WITH_ARRAY = /^\s*\[\s*[[\]{"\d]/;
const STARTS_WITH_MARKUP = /^\s*<(?:!doctype|\?xml|html|table)/i;

/** The first bytes of files that cannot be opened, and what to tell the user. */
const OTHER_FORMATS = [
  {
    magic: '\xd0\xcf\x11\xe0',
    what: 'an old Excel workbook (.xls) or one with a password. Save it as .xlsx without a password',
  },
  { magic: '\x1f\x8b', what: 'compressed with gzip. Unpack it first' },
  { magic: '%PDF', what: 'a PDF document' },
  { magic: 'ARROW1', what: 'an Arrow file. Save it as Parquet' },
];

function startsWith(bytes: Uint8Array, magic: string): boolean {
  return String.fromCharCode(...bytes.subarray(0, magic.length)) === magic;
}

function unsupported(what: string): FileError {
  return new FileError(
    'unsupported',
    `The file is ${what}. CSV, TSV, XLSX, JSON, JSON Lines and Parquet can be opened.`,
  );
}

function isBinary(sample: string): boolean {
  const controlCount = sample.split('').filter((character) => character < '\t').length;
  return controlCount > 4 && controlCount > sample.length / 100;
}

/** The content decides before the name does, since exports often carry the wrong extension. */
export function detectFormat(bytes: Uint8Array, name: string): ReadFormat {
  const extension = /\.(\w+)$/.exec(name)?.[1].toLowerCase();
  if (startsWith(bytes, 'PK\x03\x04')) return 'xlsx';
  if (startsWith(bytes, 'PAR1\x15')) return 'parquet';
  const other = OTHER_FORMATS.find(({ magic }) => startsWith(bytes, magic));
  if (other) throw unsupported(other.what);
  if (extension === 'parquet') return 'parquet';

  const decoder = new TextDecoder(markedEncoding(bytes) ?? unmarkedUtf16(bytes));
  const sample = decoder.decode(bytes.subarray(0, SAMPLE_BYTES));
  if (isBinary(sample)) throw unsupported('neither text nor a known format');
  if (STARTS_WITH_MARKUP.test(sample)) throw unsupported('an HTML or XML document');
  if (extension === 'jsonl' || extension === 'ndjson') return 'jsonl';
  if (extension === 'json' || STARTS_WITH_OBJECT.test(sample)) return 'json';
  if (extension === 'tsv' || extension === 'tab') return 'tsv';
  return extension !== 'csv' && STARTS_WITH_ARRAY.test(sample) ? 'json' : 'csv';
}
