import { errorText } from '../../../expressions/values/index.ts';
import { FileError } from '../common/errors.ts';
import { FILE_LIMITS } from '../common/limits.ts';
import { Progress } from '../common/progress.ts';
import { findFreeName } from './columns/names.ts';
import { findPrimaryKey } from './columns/primary-key.ts';
import { reportTotals } from './columns/totals.ts';
import { typeColumns } from './columns/type-columns.ts';
import { STAGE_ENDS, type Job, type RawTable } from './core/job.ts';
import type { ReadFormat, ReadOptions, Table, TableWarning } from './core/types.ts';
import { detectFormat } from './format.ts';
import { checkReadOptions } from './options.ts';

/** The bytes of a file. A `File` is a `Blob`. */
type Input = Uint8Array | ArrayBuffer | Blob;
type Reader = (bytes: Uint8Array, job: Job) => Promise<RawTable>;

/** Each format's code, and the library behind it, loads on first use. */
async function loadReader(format: ReadFormat): Promise<Reader> {
  switch (format) {
    case 'csv':
    case 'tsv':
      return (await import('./csv/read-csv.ts')).readCsv;
    case 'json':
    case 'jsonl':
      return (await import('./json/read-json.ts')).readJson;
    case 'xlsx':
      return (await import('./xlsx/read-xlsx.ts')).readXlsx;
    case 'parquet':
      return (await import('./parquet/read-parquet.ts')).readParquet;
  }
}

async function toBytes(input: Input): Promise<Uint8Array> {
  // This avoids instanceof, because the input may come from another frame.
  const { size, byteLength } = (input ?? {}) as Partial<Blob & ArrayBuffer>;
  const length = size ?? byteLength;
  if (length === undefined)
    throw new TypeError('readTable takes a Uint8Array, an ArrayBuffer, a Blob or a File.');
  if (length === 0) throw new FileError('empty', 'The file is empty.');
  if (length > FILE_LIMITS.bytes) {
    const megabytes = Math.ceil(length / 1e6);
    throw new FileError(
      'limit',
      `The file has ${megabytes} MB, over the limit of ${FILE_LIMITS.bytes / 1e6} MB.`,
    );
  }
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  return new Uint8Array('size' in input ? await input.arrayBuffer() : input);
}

async function parse(bytes: Uint8Array, job: Job): Promise<RawTable> {
  const { format } = job.detected;
  const read = await loadReader(format);
  try {
    return await read(bytes, job);
  } catch (cause) {
    if (cause instanceof FileError || job.options.signal?.aborted) throw cause;
    const message = `The file could not be read as ${format.toUpperCase()}: ${errorText(cause)}`;
    throw new FileError('malformed', message, { cause });
  }
}

async function buildRows(
  table: RawTable,
  ids: string[],
  numberField: string | undefined,
  progress: Progress,
): Promise<Table['rows']> {
  const fields = numberField === undefined ? ids : [...ids, numberField];
  // Copies of one parsed object share a compact layout, which adding fields one by one loses in a wide table.
  const blankRow = Object.fromEntries(fields.map((field) => [field, null]));
  const template: Table['rows'][number] = JSON.parse(JSON.stringify(blankRow));
  const columns = table.columns.map(({ cells }) => cells);
  const rows: Table['rows'] = [];
  const addRow = (index: number): void => {
    const row = { ...template };
    for (let column = 0; column < ids.length; column++) row[ids[column]] = columns[column][index];
    if (numberField !== undefined) row[numberField] = index + 1;
    rows.push(row);
  };
  await progress.forEach(table.rowCount, addRow, ids.length);
  return rows;
}

/**
 * Reads CSV, TSV, XLSX, JSON, JSON Lines or Parquet into typed rows, in slices that leave the page responsive. Rejects
 * with a `FileError`, which is an `AmbiguousFileError` when an option would settle the matter.
 *
 * In CSV, TSV, XLSX, and JSON whose rows are arrays, the first and last 200 rows are searched for the table.
 * Everything that is left out or irregular gets a warning.
 *
 * | Rows | What happens |
 * |---|---|
 * | Titles and comments above the table | They are left out. Of several tables, the one with the most in it is read. |
 * | The header | It is the row that does not fit the columns beneath it. Years, dates and a rising series can be names. If the first row fits, the columns are numbered. |
 * | Notes, balances or another table below | They are left out, if they do not fit the columns. |
 * | Empty rows and repeats of the header | They are left out. |
 * | Totals, by their label or their sum | They are kept, and do not count against a column's type. |
 * | Headings of sections, units, and rows of another length | They are kept. |
 *
 * Spaces around unquoted CSV values are removed. XLSX gives the saved results of formulas, hidden rows included, and a
 * merged cell has its value in its first cell. Times and durations are text, but a time whose cell also holds a day is
 * a date.
 *
 * | Shape of JSON | Example |
 * |---|---|
 * | Records, in an array, one on each line, or one after another | `[{"id":1},{"id":2}]` |
 * | Arrays under a header, or beside a list of names | `{"columns":["id"],"data":[[1],[2]]}` |
 * | Columns as lists or by row key, as pandas writes them | `{"id":[1,2]}`, `{"id":{"0":1,"1":2}}` |
 * | Records by key | `{"AAA":{"price":2.5},"BBB":{"price":3.5}}` |
 *
 * Each shape can lie up to six levels inside an object, among the first 200 objects of each level. Row keys become a
 * column named `index`, unless they only count from 0. An object that holds no table is one row.
 */
export async function readTable(input: Input, options: ReadOptions = {}): Promise<Table> {
  const { signal, onProgress, fallbackKey } = options;
  signal?.throwIfAborted();
  checkReadOptions(options);
  const bytes = await toBytes(input);
  const name = options.name ?? (input as Partial<File>).name ?? '';
  const detected = { format: options.format ?? detectFormat(bytes, name) };
  const warnings: TableWarning[] = [];
  const warn: Job['warn'] = (code, message, column) => {
    // A file that is read a second time can raise a warning again.
    if (column === undefined && warnings.some((warning) => warning.message === message)) return;
    warnings.push(column === undefined ? { code, message } : { code, message, column });
  };
  const progress = new Progress(signal, (fraction) => onProgress?.({ fraction }));
  const job: Job = { options, progress, detected, warn };

  const table = await parse(bytes, job);
  const { columns, formats } = await typeColumns(table, job);
  const columnOrder = columns.map(({ field }) => field);
  progress.startStage(STAGE_ENDS.findKey);
  await reportTotals(table, job);
  const ownKey = await findPrimaryKey(table, columns, progress);
  const needsKey = ownKey === undefined && fallbackKey !== undefined;
  const addedKey = needsKey ? findFreeName(fallbackKey, new Set(columnOrder)) : undefined;
  progress.startStage(STAGE_ENDS.buildRows);
  const rows = await buildRows(table, columnOrder, addedKey, progress);
  onProgress?.({ fraction: 1 });
  return {
    rows,
    columns: Object.fromEntries(columns.map((column) => [column.field, column])),
    columnOrder,
    primaryKey: ownKey ?? addedKey,
    warnings,
    detected,
    ...(formats.size > 0 && { formats: Object.fromEntries(formats) }),
    ...(table.excerpt && { excerpt: table.excerpt }),
  };
}
