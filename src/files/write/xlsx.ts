import { FileError } from '../errors.ts';
import { refuse, sizeProblem } from './excel-limits.ts';
import type { ExportTable, MarkedRow, WriteOptions, Writer } from './types.ts';
import { MEDIA_TYPE, packageParts, SHEET_PATH } from './xlsx-parts.ts';
import { SheetXml } from './xlsx-sheet.ts';

const SAMPLE_CELLS = 4000;
const BATCH_LENGTH = 1 << 16;
const LARGEST_ZIP_ENTRY = 0xffffffff;

/** Deflates the sheet as its rows arrive, on the caller's thread: a worker would need `worker-src blob:`. */
export async function xlsxWriter({ columns, total }: ExportTable, options: WriteOptions): Promise<Writer> {
  refuse(sizeProblem(total ?? 0, columns.length));
  const { Zip, ZipDeflate } = await import('fflate');
  const encoder = new TextEncoder();
  const chunks: BlobPart[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk as Uint8Array<ArrayBuffer>);
  });
  const openPart = (path: string): InstanceType<typeof ZipDeflate> => {
    const part = new ZipDeflate(path, { level: 2 });
    zip.add(part);
    return part;
  };
  for (const [path, xml] of Object.entries(packageParts(options.sheet ?? '')))
    openPart(path).push(encoder.encode(xml), true);

  const sheet = new SheetXml(columns);
  const sheetPart = openPart(SHEET_PATH);
  let sample: MarkedRow[] | undefined = [];
  let pending = '';
  let size = 0;
  const write = (xml: string, last = false): void => {
    pending += xml;
    if (pending.length < BATCH_LENGTH && !last) return;
    const bytes = encoder.encode(pending);
    size += bytes.length;
    if (size >= LARGEST_ZIP_ENTRY)
      throw new FileError('limit', 'The sheet is over the limit of 4 GB. Export less, or export to CSV.');
    sheetPart.push(bytes, last);
    pending = '';
  };
  const writeSample = (rows: MarkedRow[]): void => {
    sample = undefined;
    write(sheet.start(rows));
    for (const row of rows) write(sheet.row(row));
  };

  return {
    add(row) {
      if (!sample) return write(sheet.row(row));
      // A generator may fill the same array again for its next row.
      if (sample.push({ ...row, values: [...row.values] }) * columns.length >= SAMPLE_CELLS)
        writeSample(sample);
    },
    finish() {
      if (sample) writeSample(sample);
      write(sheet.end(), true);
      openPart('xl/styles.xml').push(encoder.encode(sheet.styles.toXml()), true);
      zip.end();
      return new Blob(chunks, { type: `${MEDIA_TYPE}.sheet` });
    },
  };
}
