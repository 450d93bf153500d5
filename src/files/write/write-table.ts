import { checkOption, checkSeparator, FileError } from '../common/errors.ts';
import { counted } from '../common/messages.ts';
import { Progress } from '../common/progress.ts';
import type { ExportRow, ExportTable, MarkedRow, WriteFormat, WriteOptions, Writer } from './types.ts';

type WriterClass = new (table: ExportTable, options: WriteOptions) => Writer;

const CELLS_PER_CHECKPOINT = 500;

/** Each format's code, and the library behind it, loads on first use. */
const WRITERS: Record<WriteFormat, () => Promise<WriterClass>> = {
  csv: async () => (await import('./csv.ts')).CsvWriter,
  xlsx: async () => (await import('./xlsx.ts')).XlsxWriter,
  json: async () => (await import('./json.ts')).JsonWriter,
};

function toMarkedRow(row: ExportRow, number: number, columnCount: number): MarkedRow {
  const marked = Array.isArray(row) ? { values: row } : (row as MarkedRow);
  if (!Array.isArray(marked?.values))
    throw new TypeError(`Row ${number} is neither an array of values nor { values }.`);
  const valueCount = marked.values.length;
  if (valueCount > columnCount) {
    throw new TypeError(
      `Row ${number} has ${counted(valueCount, 'value')} for ${counted(columnCount, 'column')}.`,
    );
  }
  return marked;
}

async function writeRows(table: ExportTable, options: WriteOptions): Promise<Blob> {
  const { columns, rows, total = Array.isArray(rows) ? rows.length : undefined } = table;
  const { signal, onProgress } = options;
  const FormatWriter = await WRITERS[options.format]();
  const writer = new FormatWriter({ columns, rows, total }, options);
  let count = 0;
  const progress = new Progress(signal, () => {
    onProgress?.({ rows: count, fraction: total ? Math.min(count / total, 1) : undefined });
  });
  const rowsPerCheckpoint = Math.ceil(CELLS_PER_CHECKPOINT / columns.length);
  await progress.checkpoint();
  for await (const row of rows) {
    signal?.throwIfAborted();
    count++;
    writer.add(toMarkedRow(row, count, columns.length));
    if (count % rowsPerCheckpoint === 0) await progress.checkpoint();
  }
  signal?.throwIfAborted();
  const blob = await writer.finish();
  onProgress?.({ rows: count, fraction: 1 });
  return blob;
}

/**
 * Writes rows as CSV, XLSX or JSON, in slices that leave the page responsive. Rejects with a `FileError` rather than
 * cut anything off.
 *
 * | Value | CSV | XLSX | JSON |
 * |---|---|---|---|
 * | Header | Label, after a UTF-8 byte-order mark | Label, bold and frozen | The id is the key |
 * | The text `=1+1` | `'=1+1` | Text | Text |
 * | `00420`, or a number of more than 15 digits | `="00420"` | Text | Text |
 * | A date | `2024-03-10 14:30:00`, local time | A date in local time, or text before March 1900 | ISO text |
 * | An array | Items joined by commas | The same | An array |
 * | A group or total row | Like any row | Bold | Has `$kind` and `$depth` |
 * | `depth` | Not kept | Outline level, at most 7 | Kept on group and total rows |
 *
 * A `Date` at local midnight is written as a day, unless its column holds other times of day. XLSX looks for those in
 * the rows so far and in the first 4,000 cells, and only its display differs.
 */
export async function writeTable(table: ExportTable, options: WriteOptions): Promise<Blob> {
  const { signal } = options;
  signal?.throwIfAborted();
  checkOption('format', options.format ?? null, Object.keys(WRITERS));
  checkOption('decimal', options.decimal, ['.', ',']);
  checkSeparator(options.separator);
  if (table.columns.length === 0) throw new FileError('empty', 'There are no columns to export.');
  return new Promise((resolve, reject) => {
    // The rows may be waiting for a server, and cancelling should not wait with them.
    const abort = (): void => reject(signal?.reason);
    signal?.addEventListener('abort', abort);
    void writeRows(table, options)
      .then(resolve, reject)
      .finally(() => signal?.removeEventListener('abort', abort));
  });
}
