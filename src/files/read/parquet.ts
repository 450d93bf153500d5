import type { ColumnData, Compressors, FileMetaData } from 'hyparquet';
import { FileError } from '../errors.ts';
import { checkTableSize } from '../limits.ts';
import { PARSED, type Job, type RawColumn, type RawTable } from './job.ts';
import { columnReader, dateParsers } from './parquet-values.ts';
import { Records } from './records.ts';

async function loadCompressors(metadata: FileMetaData): Promise<Compressors> {
  const compressors: Compressors = {};
  for (const codec of new Set(
    metadata.row_groups.flatMap(({ columns }) => columns.map((chunk) => chunk.meta_data?.codec)),
  )) {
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

/** Lists stay in one column. Structs and maps spread over several, as the objects of JSON do. */
async function spread({ name, cells }: RawColumn, { pace }: Job): Promise<RawColumn[]> {
  const records = new Records();
  await pace.blocks(cells.length, (start, end) => {
    for (let index = start; index < end; index++) records.add({ [name]: cells[index] });
  });
  return cells.length ? records.finish() : [{ name, cells }];
}

/** Reads one column of one row group at a time, which is the least that the library decodes in one go. */
export async function readParquet(bytes: Uint8Array, job: Job): Promise<RawTable> {
  const { parquetMetadataAsync, parquetRead, parquetSchema } = await import('hyparquet');
  const file = {
    byteLength: bytes.length,
    slice: (start: number, end?: number) => bytes.slice(start, end).buffer,
  };
  const metadata = await parquetMetadataAsync(file);
  const fields = parquetSchema(metadata).children;
  const rowCount = Number(metadata.num_rows);
  checkTableSize(rowCount, fields.length);
  const compressors = await loadCompressors(metadata);
  const columns: RawColumn[] = [];

  for (const [at, { element }] of fields.entries()) {
    const { name } = element;
    if (element.converted_type === 'INTERVAL') {
      job.warn('skipped', `Column "${name}" holds intervals, which cannot be read, so it was left out.`);
      continue;
    }
    const { read, declared } = columnReader(element);
    const column: RawColumn = { name, cells: [], declared };
    const request = {
      file,
      metadata,
      compressors,
      columns: [name],
      parsers: dateParsers(element),
      utf8: false,
    };
    let rowStart = 0;
    let hasLongNumbers = false;
    for (const group of metadata.row_groups) {
      const rowEnd = rowStart + Number(group.num_rows);
      job.pace.stage((PARSED * (at + rowEnd / (rowCount || 1))) / fields.length);
      const chunks: ColumnData[] = [];
      await parquetRead({ ...request, rowStart, rowEnd, onChunk: (chunk) => chunks.push(chunk) });
      for (const { columnData } of chunks.sort((a, b) => a.rowStart - b.rowStart)) {
        await job.pace.blocks(columnData.length, (start, end) => {
          for (let index = start; index < end; index++) {
            const value = read(columnData[index]);
            hasLongNumbers ||= declared === 'number' && typeof value === 'string';
            column.cells.push(value);
          }
        });
      }
      rowStart = rowEnd;
    }
    if (column.cells.length !== rowCount)
      throw new FileError('malformed', `The Parquet file is damaged: column "${name}" lacks rows.`);
    if (hasLongNumbers) {
      job.warn(
        'converted',
        `Column "${name}" has more digits than a number can hold, so it was read as text.`,
        name,
      );
      column.declared = 'text';
      await job.pace.blocks(rowCount, (start, end) => {
        for (let index = start; index < end; index++)
          if (column.cells[index] !== null) column.cells[index] = String(column.cells[index]);
      });
    }
    columns.push(...(declared ? [column] : await spread(column, job)));
    checkTableSize(rowCount, columns.length);
  }
  return { columns, rowCount, typed: true, rowNumber: (index) => index + 1 };
}
