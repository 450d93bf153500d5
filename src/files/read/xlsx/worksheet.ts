import { FileError } from '../../common/errors.ts';
import { columnIndex } from '../../common/excel.ts';
import { checkTableSize } from '../../common/limits.ts';
import { counted } from '../../common/messages.ts';
import type { Job, RawTable } from '../core/job.ts';
import { Tally } from '../core/tally.ts';
import type { ColumnFormat } from '../core/types.ts';
import { Sheet } from '../layout/sheet.ts';
import { RichText, type Workbook } from './workbook.ts';
import type { GetAttribute, XmlVisitor } from './xml.ts';

/** The format of most numbers in a column, unless some have another currency. */
function commonFormat(counts = new Map<ColumnFormat | undefined, number>()): ColumnFormat | undefined {
  const formats = [...counts.keys()];
  const units = new Set(
    formats.flatMap((format) => (format ? [(format.prefix ?? format.suffix)?.trim()] : [])),
  );
  if (units.size !== 1) return undefined;
  return formats.reduce((best, format) =>
    (counts.get(format) ?? 0) > (counts.get(best) ?? 0) ? format : best,
  );
}

/** Collects the cells of one worksheet as its XML is parsed. */
export class WorksheetReader implements XmlVisitor {
  readonly sheet: Sheet;
  private readonly workbook: Workbook;
  private readonly job: Job;
  private readonly richText = new RichText();
  private readonly unsavedFormulas = new Tally();
  /** For each column, how many of its numbers have each format. */
  private readonly formatCounts: Map<ColumnFormat | undefined, number>[] = [];
  private rowNumber = 0;
  private cells: unknown[] = [];
  private column = -1;
  private cellType = 'n';
  private styleIndex = 0;
  private stored?: string;
  private hasFormula = false;

  constructor(workbook: Workbook, job: Job) {
    this.workbook = workbook;
    this.job = job;
    this.sheet = new Sheet(job, true);
  }

  open(name: string, getAttribute: GetAttribute): void {
    if (name === 'c') this.openCell(getAttribute);
    else if (name === 'row') this.openRow(getAttribute);
    else if (name === 'f') this.hasFormula = true;
    else this.richText.open(name);
  }

  close(name: string, text: string): void {
    if (name === 'v') this.stored = text;
    else if (name === 'c') this.closeCell();
    else if (name === 'row') this.sheet.add(this.cells, this.rowNumber);
    else this.richText.close(name, text);
  }

  finish(): RawTable {
    const { count, firstPosition } = this.unsavedFormulas;
    if (count > 0) {
      const where = `${counted(count, 'formula')}, from row ${firstPosition} on`;
      const advice = 'Those cells are blank until a spreadsheet saves the file again.';
      this.job.warn('skipped', `No result is saved for ${where}. ${advice}`);
    }
    return this.sheet.finish(Array.from(this.formatCounts, (counts) => commonFormat(counts)));
  }

  private openRow(getAttribute: GetAttribute): void {
    this.rowNumber = Number(getAttribute('r') ?? this.rowNumber + 1);
    this.cells = [];
    this.column = -1;
  }

  private openCell(getAttribute: GetAttribute): void {
    const reference = getAttribute('r');
    this.column = reference ? columnIndex(reference) : this.column + 1;
    checkTableSize(0, this.column + 1);
    this.cellType = getAttribute('t') ?? 'n';
    this.styleIndex = Number(getAttribute('s') ?? 0);
    this.stored = undefined;
    this.hasFormula = false;
  }

  private closeCell(): void {
    const { stored, cellType } = this;
    const inlineText = this.richText.take();
    if (inlineText) {
      this.cells[this.column] = inlineText;
    } else if (stored) {
      this.cells[this.column] = this.readStored(stored);
    } else if (this.hasFormula) {
      const isEmptyText = cellType === 'str' && stored === '';
      if (!isEmptyText) this.unsavedFormulas.add(this.rowNumber);
    }
  }

  private readStored(stored: string): unknown {
    if (this.cellType === 'n') return this.readNumber(stored);
    if (this.cellType === 'b') return stored === '1' || stored === 'true';
    if (this.cellType !== 's') return stored;
    const text: string | undefined = this.workbook.sharedStrings[Number(stored)];
    if (text === undefined)
      throw new FileError('malformed', 'The workbook is damaged: the text of a cell is missing.');
    return text;
  }

  private readNumber(stored: string): number | string {
    const number = Number(stored);
    const isLongId = !Number.isSafeInteger(number) && /^-?\d+$/.test(stored) && String(number) !== stored;
    if (!Number.isFinite(number) || isLongId) return stored;
    const style = this.workbook.styles.at(this.styleIndex);
    if (style?.read) return style.read(number);
    this.formatCounts[this.column] ??= new Map();
    const counts = this.formatCounts[this.column];
    counts.set(style?.format, (counts.get(style?.format) ?? 0) + 1);
    return number;
  }
}
