import { errorText } from '../../../expressions/values/index.ts';
import { checkOption, checkSeparator, FileError } from '../errors.ts';
import { FILE_LIMITS } from '../limits.ts';
import { Pace } from '../pace.ts';
import { freeName, typeColumns } from './columns.ts';
import { detectFormat } from './format.ts';
import type { Job, RawTable } from './job.ts';
import { findPrimaryKey } from './primary-key.ts';
import type { ReadFormat, ReadOptions, Table, TableWarning } from './types.ts';

type Input = Uint8Array | ArrayBuffer | Blob;
type Reader = (bytes: Uint8Array, job: Job) => Promise<RawTable>;

const csv = async (): Promise<Reader> => (await import('./csv.ts')).readCsv;
const json = async (): Promise<Reader> => (await import('./json.ts')).readJson;
const READERS: Record<ReadFormat, () => Promise<Reader>> = {
  csv,
  tsv: csv,
  xlsx: async () => (await import('./xlsx.ts')).readXlsx,
  json,
  jsonl: json,
  parquet: async () => (await import('./parquet.ts')).readParquet,
};

function checkOptions({ format, separator, headerRow, decimal, dateOrder, types }: ReadOptions): void {
  checkOption('format', format, Object.keys(READERS));
  checkOption('decimal', decimal, ['.', ',']);
  checkOption('dateOrder', dateOrder, ['day-first', 'month-first']);
  for (const [id, type] of Object.entries(types ?? {}))
    checkOption(`types.${id}`, type, ['number', 'text', 'boolean', 'date', 'array']);
  checkSeparator(separator);
  if (headerRow !== undefined && !(Number.isInteger(headerRow) && headerRow >= 0)) {
    throw new FileError(
      'option',
      'The option "headerRow" takes a row number, counted from 1, or 0 for no header.',
    );
  }
}

async function toBytes(input: Input): Promise<Uint8Array> {
  // Not instanceof: the input may come from another frame.
  const { size, byteLength } = (input ?? {}) as Partial<Blob & ArrayBuffer>;
  const length = size ?? byteLength;
  if (length === undefined)
    throw new TypeError('readTable takes a Uint8Array, an ArrayBuffer, a Blob or a File.');
  if (length === 0) throw new FileError('empty', 'The file is empty.');
  if (length > FILE_LIMITS.bytes) {
    throw new FileError(
      'limit',
      `The file has ${Math.ceil(length / 1e6)} MB, over the limit of ${FILE_LIMITS.bytes / 1e6} MB.`,
    );
  }
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  return new Uint8Array('size' in input ? await input.arrayBuffer() : input);
}

async function parse(bytes: Uint8Array, job: Job): Promise<RawTable> {
  const { format } = job.detected;
  const read = await READERS[format]();
  try {
    return await read(bytes, job);
  } catch (cause) {
    if (cause instanceof FileError || job.options.signal?.aborted) throw cause;
    throw new FileError(
      'malformed',
      `The file could not be read as ${format.toUpperCase()}: ${errorText(cause)}`,
      { cause },
    );
  }
}

async function buildRows(
  table: RawTable,
  ids: string[],
  numberField: string | undefined,
  pace: Pace,
): Promise<Table['rows']> {
  const fields = numberField === undefined ? ids : [...ids, numberField];
  // Copies of one parsed object share a compact layout, which adding fields one by one loses in a wide table.
  const template: Table['rows'][number] = JSON.parse(
    JSON.stringify(Object.fromEntries(fields.map((field) => [field, null]))),
  );
  const columns = table.columns.map(({ cells }) => cells);
  const rows: Table['rows'] = [];
  const build = (start: number, end: number): void => {
    for (let index = start; index < end; index++) {
      const row = { ...template };
      for (let at = 0; at < ids.length; at++) row[ids[at]] = columns[at][index];
      if (numberField !== undefined) row[numberField] = index + 1;
      rows.push(row);
    }
  };
  await pace.blocks(table.rowCount, build, ids.length);
  return rows;
}

/**
 * Reads CSV, TSV, XLSX, JSON, JSON Lines or Parquet into typed rows, in slices that leave the page responsive.
 * Rejects with a `FileError`, which is an `AmbiguousFileError` when an option would settle the matter.
 */
export async function readTable(input: Input, options: ReadOptions = {}): Promise<Table> {
  const { signal, onProgress, fallbackKey } = options;
  signal?.throwIfAborted();
  checkOptions(options);
  const bytes = await toBytes(input);
  const detected = {
    format: options.format ?? detectFormat(bytes, options.name ?? (input as Partial<File>).name ?? ''),
  };
  const warnings: TableWarning[] = [];
  const pace = new Pace(signal, (fraction) => onProgress?.({ fraction }));
  const warn: Job['warn'] = (code, message, column) =>
    warnings.push(column === undefined ? { code, message } : { code, message, column });
  const job: Job = { options, pace, detected, warn };

  const table = await parse(bytes, job);
  const columns = await typeColumns(table, job);
  const columnOrder = columns.map(({ field }) => field);
  pace.stage(0.93);
  const ownKey = await findPrimaryKey(table, columns, pace);
  const addedKey =
    ownKey === undefined && fallbackKey !== undefined
      ? freeName(fallbackKey, new Set(columnOrder))
      : undefined;
  pace.stage(1);
  const rows = await buildRows(table, columnOrder, addedKey, pace);
  onProgress?.({ fraction: 1 });
  const byId = Object.fromEntries(columns.map((column) => [column.field, column]));
  return { rows, columns: byId, columnOrder, primaryKey: ownKey ?? addedKey, warnings, detected };
}
