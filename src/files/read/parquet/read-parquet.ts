import {
  parquetMetadataAsync,
  parquetRead,
  parquetSchema,
  type AsyncBuffer,
  type ColumnData,
  type Compressors,
  type FileMetaData,
  type SchemaTree,
} from 'hyparquet';
import { FileError } from '../../common/errors.ts';
import { checkTableSize } from '../../common/limits.ts';
import { STAGE_ENDS, tableOfColumns, type Job, type RawColumn, type RawTable } from '../core/job.ts';
import { spreadObjects } from '../layout/spread.ts';
import { createColumnReaders, holdsIntervals } from './schema.ts';
import { createDateParsers } from './values.ts';

interface Source {
  file: AsyncBuffer;
  metadata: FileMetaData;
  compressors: Compressors;
}

async function loadCompressors(metadata: FileMetaData): Promise<Compressors> {
  const chunks = metadata.row_groups.flatMap(({ columns }) => columns);
  const compressors: Compressors = {};
  for (const codec of new Set(chunks.map((chunk) => chunk.meta_data?.codec))) {
    if (codec === 'ZSTD') {
      const { decompress } = await import('fzstd');
      compressors.ZSTD = (input, length) => decompress(input, new Uint8Array(length));
    } else if (codec === 'GZIP') {
      const { gunzipSync } = await import('fflate');
      compressors.GZIP = (input) => gunzipSync(input);
    } else if (codec && codec !== 'SNAPPY' && codec !== 'UNCOMPRESSED') {
      throw new FileError(
        'unsupported',
        `The Parquet file is compressed with ${codec}. Save it with Snappy, Zstandard or gzip.`,
      );
    }
  }
  return compressors;
}

/** Reads a field one row group at a time, which is the least that the library decodes in one go. */
async function readField(
  source: Source,
  field: SchemaTree,
  job: Job,
  startStage: (share: number) => void,
): Promise<RawColumn[]> {
  const { name } = field.element;
  const readers = createColumnReaders(field);
  const columns = readers.map((reader): RawColumn => ({
    name: reader.name,
    cells: [],
    declaredType: reader.type,
  }));
  const request = { ...source, columns: [name], parsers: createDateParsers(), utf8: false };
  const rowCount = Number(source.metadata.num_rows);
  let rowStart = 0;
  for (const group of source.metadata.row_groups) {
    const rowEnd = rowStart + Number(group.num_rows);
    startStage(rowEnd / (rowCount || 1));
    const chunks: ColumnData[] = [];
    await parquetRead({ ...request, rowStart, rowEnd, onChunk: (chunk) => chunks.push(chunk) });
    chunks.sort((a, b) => a.rowStart - b.rowStart);
    for (const { columnData } of chunks) {
      for (const [position, { read }] of readers.entries()) {
        const { cells } = columns[position];
        await job.progress.forEach(columnData.length, (index) => {
          cells.push(read(columnData[index]));
        });
      }
    }
    rowStart = rowEnd;
  }
  if (columns.some(({ cells }) => cells.length !== rowCount)) {
    throw new FileError('malformed', `The Parquet file is damaged: column "${name}" lacks rows.`);
  }
  return columns;
}

/** Makes a column of numbers text if some have more digits than a number holds, and spreads one of maps. */
async function finishColumn(column: RawColumn, job: Job): Promise<RawColumn[]> {
  const { name, cells, declaredType } = column;
  if (!declaredType) return spreadObjects(column, job.progress);
  if (declaredType !== 'number' || !cells.some((cell) => typeof cell === 'string')) return [column];
  job.warn(
    'converted',
    `Column "${name}" has more digits than a number can hold, so it was read as text.`,
    name,
  );
  await job.progress.forEach(cells.length, (index) => {
    if (cells[index] !== null) cells[index] = String(cells[index]);
  });
  return [{ name, cells, declaredType: 'text' }];
}

/** Reads a Parquet file. */
export async function readParquet(bytes: Uint8Array, job: Job): Promise<RawTable> {
  const file = {
    byteLength: bytes.length,
    slice: (start: number, end?: number) => bytes.slice(start, end).buffer,
  };
  const metadata = await parquetMetadataAsync(file);
  const fields = parquetSchema(metadata).children;
  const rowCount = Number(metadata.num_rows);
  checkTableSize(rowCount, fields.length);
  const source = { file, metadata, compressors: await loadCompressors(metadata) };
  const columns: RawColumn[] = [];

  for (const [position, field] of fields.entries()) {
    if (holdsIntervals(field)) {
      job.warn(
        'skipped',
        `Column "${field.element.name}" holds intervals, which cannot be read, so it was left out.`,
      );
      continue;
    }
    const startStage = (share: number): void =>
      job.progress.startStage((STAGE_ENDS.parse * (position + share)) / fields.length);
    for (const column of await readField(source, field, job, startStage))
      columns.push(...(await finishColumn(column, job)));
    checkTableSize(rowCount, columns.length);
  }
  return tableOfColumns(columns, rowCount);
}
