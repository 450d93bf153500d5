import { Zip, ZipDeflate } from 'fflate';
import { FileError } from '../common/errors.ts';
import { refuseIf, sizeProblem } from './excel-limits.ts';
import type { ExportTable, MarkedRow, WriteOptions, Writer } from './types.ts';
import { MEDIA_TYPE, packageParts, SHEET_PATH } from './xlsx-parts.ts';
import { SheetXml } from './xlsx-sheet.ts';

const SAMPLE_CELLS = 4000;
const BATCH_LENGTH = 1 << 16;
const LARGEST_ZIP_ENTRY = 0xffffffff;

/**
 * Deflates the sheet as its rows arrive, on the caller's thread. The XLSX libraries hold a whole sheet in memory, and pack
 * a large one in a worker, which needs `worker-src blob:`.
 */
export class XlsxWriter implements Writer {
  private readonly encoder = new TextEncoder();
  private readonly chunks: BlobPart[] = [];
  private readonly zip: Zip;
  private readonly sheet: SheetXml;
  private readonly sheetPart: ZipDeflate;
  private readonly sampleSize: number;
  /** The first rows, which wait until there are enough of them to set the widths of the columns. */
  private sample?: MarkedRow[] = [];
  private pending = '';
  private sheetBytes = 0;

  constructor({ columns, total }: ExportTable, options: WriteOptions) {
    refuseIf(sizeProblem(total ?? 0, columns.length));
    this.zip = new Zip((error, chunk) => {
      if (error) throw error;
      this.chunks.push(chunk as Uint8Array<ArrayBuffer>);
    });
    for (const [path, xml] of Object.entries(packageParts(options.sheet ?? ''))) this.addPart(path, xml);
    this.sheet = new SheetXml(columns);
    this.sheetPart = this.openPart(SHEET_PATH);
    this.sampleSize = SAMPLE_CELLS / columns.length;
  }

  add(row: MarkedRow): void {
    if (!this.sample) {
      this.write(this.sheet.row(row));
      return;
    }
    // A generator may fill the same array again for its next row.
    this.sample.push({ ...row, values: [...row.values], styles: row.styles?.slice() });
    if (this.sample.length >= this.sampleSize) this.writeSample(this.sample);
  }

  finish(): Blob {
    if (this.sample) this.writeSample(this.sample);
    this.write(this.sheet.end(), true);
    this.addPart('xl/styles.xml', this.sheet.styles.toXml());
    this.zip.end();
    return new Blob(this.chunks, { type: `${MEDIA_TYPE}.sheet` });
  }

  private openPart(path: string): ZipDeflate {
    const part = new ZipDeflate(path, { level: 2 });
    this.zip.add(part);
    return part;
  }

  private addPart(path: string, xml: string): void {
    this.openPart(path).push(this.encoder.encode(xml), true);
  }

  private writeSample(rows: MarkedRow[]): void {
    this.sample = undefined;
    this.write(this.sheet.start(rows));
    for (const row of rows) this.write(this.sheet.row(row));
  }

  private write(xml: string, isLast = false): void {
    this.pending += xml;
    if (this.pending.length < BATCH_LENGTH && !isLast) return;
    const bytes = this.encoder.encode(this.pending);
    this.sheetBytes += bytes.length;
    if (this.sheetBytes >= LARGEST_ZIP_ENTRY) {
      throw new FileError('limit', 'The sheet is over the limit of 4 GB. Export less, or export to CSV.');
    }
    this.sheetPart.push(bytes, isLast);
    this.pending = '';
  }
}
