import { FileError } from '../errors.ts';
import { markedEncoding, unmarkedUtf16 } from './encoding.ts';
import type { ReadFormat } from './types.ts';

const startsWith = (bytes: Uint8Array, magic: string): boolean =>
  magic.split('').every((char, at) => bytes[at] === char.charCodeAt(0));

const OTHER_FORMATS = [
  [
    '\xd0\xcf\x11\xe0',
    'an old Excel workbook (.xls) or one with a password. Save it as .xlsx without a password',
  ],
  ['\x1f\x8b', 'compressed with gzip. Unpack it first'],
  ['%PDF', 'a PDF document'],
  ['ARROW1', 'an Arrow file. Save it as Parquet'],
];

/** The content decides before the name does, since exports often carry the wrong extension. */
export function detectFormat(bytes: Uint8Array, name: string): ReadFormat {
  const extension = /\.(\w+)$/.exec(name)?.[1].toLowerCase();
  if (startsWith(bytes, 'PK\x03\x04')) return 'xlsx';
  if (startsWith(bytes, 'PAR1\x15')) return 'parquet';
  const other = OTHER_FORMATS.find(([magic]) => startsWith(bytes, magic));
  if (other) throw unsupported(other[1]);
  if (extension === 'parquet') return 'parquet';

  const head = new TextDecoder(markedEncoding(bytes) ?? unmarkedUtf16(bytes)).decode(bytes.subarray(0, 4096));
  const controls = head.split('').filter((char) => char < '\t').length;
  if (controls > 4 && controls > head.length / 100) throw unsupported('neither text nor a known format');
  if (/^\s*<(?:!doctype|\?xml|html|table)/i.test(head)) throw unsupported('an HTML or XML document');
  if (extension === 'jsonl' || extension === 'ndjson') return 'jsonl';
  if (extension === 'json' || /^\s*(?:\[\s*)?\{\s*"[^"]*"\s*:/.test(head)) return 'json';
  if (extension === 'tsv' || extension === 'tab') return 'tsv';
  return extension !== 'csv' && /^\s*\[\s*[[\]{"\d]/.test(head) ? 'json' : 'csv';
}

function unsupported(what: string): FileError {
  return new FileError(
    'unsupported',
    `The file is ${what}. CSV, TSV, XLSX, JSON, JSON Lines and Parquet can be opened.`,
  );
}
