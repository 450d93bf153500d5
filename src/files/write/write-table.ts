import { checkOption, checkSeparator, counted, FileError } from '../errors.ts';
import { Pace } from '../pace.ts';
import type { ExportRow, ExportTable, MarkedRow, WriteFormat, WriteOptions, Writer } from './types.ts';

const CELLS_BETWEEN_TICKS = 500;

const WRITERS: Record<WriteFormat, (table: ExportTable, options: WriteOptions) => Promise<Writer>> = {
  csv: async (table, options) => (await import('./csv.ts')).csvWriter(table, options),
  xlsx: async (table, options) => (await import('./xlsx.ts')).xlsxWriter(table, options),
  json: async (table) => (await import('./json.ts')).jsonWriter(table),
};

function marked(row: ExportRow, number: number, width: number): MarkedRow {
  const result = Array.isArray(row) ? { values: row } : (row as MarkedRow);
  if (!Array.isArray(result?.values))
    throw new TypeError(`Row ${number} is neither an array of values nor { values }.`);
  if (result.values.length > width) {
    throw new TypeError(
      `Row ${number} has ${counted(result.values.length, 'value')} for ${counted(width, 'column')}.`,
    );
  }
  return result;
}

async function write(table: ExportTable, options: WriteOptions): Promise<Blob> {
  const { columns, rows, total = Array.isArray(rows) ? rows.length : undefined } = table;
  const { signal, onProgress } = options;
  const writer = await WRITERS[options.format]({ columns, rows, total }, options);
  let count = 0;
  const pace = new Pace(signal, () =>
    onProgress?.({ rows: count, fraction: total ? Math.min(count / total, 1) : undefined }),
  );
  const rowsBetweenTicks = Math.ceil(CELLS_BETWEEN_TICKS / columns.length);
  await pace.tick();
  for await (const row of rows) {
    signal?.throwIfAborted();
    writer.add(marked(row, ++count, columns.length));
    if (count % rowsBetweenTicks === 0) await pace.tick();
  }
  signal?.throwIfAborted();
  const blob = writer.finish();
  onProgress?.({ rows: count, fraction: 1 });
  return blob;
}

/**
 * Writes rows as CSV, XLSX or JSON, in slices that leave the page responsive.
 * Rejects with a `FileError` rather than cut anything off.
 */
export async function writeTable(table: ExportTable, options: WriteOptions): Promise<Blob> {
  const { signal } = options;
  signal?.throwIfAborted();
  checkOption('format', options.format ?? null, Object.keys(WRITERS));
  checkOption('decimal', options.decimal, ['.', ',']);
  checkSeparator(options.separator);
  if (!table.columns.length) throw new FileError('empty', 'There are no columns to export.');
  return new Promise((resolve, reject) => {
    // The rows may be waiting for a server, and cancelling should not wait with them.
    const abort = (): void => reject(signal?.reason);
    signal?.addEventListener('abort', abort);
    void write(table, options)
      .then(resolve, reject)
      .finally(() => signal?.removeEventListener('abort', abort));
  });
}
