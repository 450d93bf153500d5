import { DAY_MS } from '../../../expressions/values/index.ts';
import { needsGuard } from '../common/csv-guard.ts';
import { columnLetters, escapeXml, FIRST_SURE_SERIAL, UNIX_EPOCH_SERIAL } from '../common/excel.ts';
import { columnInRow, DAY_LENGTH, numberText, toCell, type Cell, type DateCell } from './cell.ts';
import { lengthProblem, refuseIf, sizeProblem } from './excel-limits.ts';
import type { ExportColumn, MarkedRow } from './types.ts';
import { MAIN_NAMESPACE, XML_START } from './xlsx-parts.ts';
import { Styles } from './xlsx-styles.ts';

const MAX_OUTLINE_LEVEL = 7;
const MIN_WIDTH = 10;
const MAX_WIDTH = 60;
const MAX_NUMBER_WIDTH = 24;
/** The width of a digit of the sheet's font. */
const DIGIT_PIXELS = 7;
const MAX_GIVEN_WIDTH = 255;
const LINE_HEIGHT = 15;
const MAX_HEADER_LINES = 4;
/** Bold letters are wider than digits, and a line that ends at a word leaves room unused. */
const HEADER_LETTER_WIDTH = 1.2;
const FULL_DATE_FORMAT = 'yyyy-mm-dd hh:mm:ss.000';
const LENGTH_WITH_SECONDS = 'yyyy-mm-dd hh:mm:ss'.length;

function outlineLevel({ depth = 0 }: MarkedRow): number {
  return Math.max(0, Math.min(Math.trunc(depth) || 0, MAX_OUTLINE_LEVEL));
}

/** About how many characters a cell shows. A number or date that is wider than its column shows as ####. */
function estimateWidth(cell: Cell, format = ''): number {
  if (cell === null || typeof cell === 'boolean') return 'FALSE'.length;
  if (typeof cell === 'string') return cell.length;
  if (typeof cell !== 'number') return Math.max(cell.text.length, format.length * 1.4);
  const withThousandsMarks = String(Math.trunc(cell)).length * 1.34;
  return Math.min(withThousandsMarks + Math.max(format.length / 2, 3), MAX_NUMBER_WIDTH);
}

/** The width of a column, in digits. A given one yields only to cells that would show as ####. */
function widthOf({ id, label = id, format, width }: ExportColumn, cells: Cell[]): number {
  if (width === undefined || !(width > 0)) {
    const widest = Math.max(label.length, MIN_WIDTH, ...cells.map((cell) => estimateWidth(cell, format)));
    return Math.min(Math.ceil(widest) + 2, MAX_WIDTH);
  }
  const uncut = cells.map((cell) => {
    if (typeof cell === 'number')
      return format ? estimateWidth(cell, format) : String(Math.trunc(cell)).length + 1;
    return typeof cell === 'object' && cell?.kind === 'date' ? (format ?? cell.text).length + 2 : 0;
  });
  return Math.min(Math.ceil(Math.max(width / DIGIT_PIXELS, ...uncut)), MAX_GIVEN_WIDTH);
}

/** The height of a header that wraps. Not every program works it out on opening the file. */
function headerHeightAttributes(columns: readonly ExportColumn[], widths: number[]): string {
  const lines = columns.reduce((most, { id, label = id, headerStyle }, index) => {
    return headerStyle?.wrap
      ? Math.max(most, Math.ceil((label.length * HEADER_LETTER_WIDTH) / widths[index]))
      : most;
  }, 1);
  return lines > 1 ? ` ht="${Math.min(lines, MAX_HEADER_LINES) * LINE_HEIGHT}" customHeight="1"` : '';
}

/** The header is always frozen, and so are the first columns that ask for it. One column is left to scroll. */
function paneXml(columns: readonly ExportColumn[]): string {
  const count = Math.max(
    0,
    columns.findIndex(({ frozen }) => !frozen),
  );
  if (count === 0) return '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>';
  return `<pane xSplit="${count}" ySplit="1" topLeftCell="${columnLetters(count)}2" activePane="bottomRight" state="frozen"/>`;
}

const hasTime = (cell: Cell): boolean =>
  typeof cell === 'object' && cell?.kind === 'date' && cell.text.length > DAY_LENGTH;

/** The XML of one worksheet, piece by piece. */
export class SheetXml {
  readonly styles = new Styles();
  private readonly columns: readonly ExportColumn[];
  private readonly letters: string[];
  /** Whether each column is known to have times of day, so that its midnights show theirs too. */
  private readonly hasTimes: boolean[] = [];
  private rowNumber = 0;
  private isBold = false;
  private cellStyles: MarkedRow['styles'];
  /** The depth of the closed group that the rows lie in, if they do. */
  private closedDepth = Infinity;

  constructor(columns: readonly ExportColumn[]) {
    this.columns = columns;
    this.letters = columns.map((_, index) => columnLetters(index));
  }

  /** Everything up to the first data row. Widths and the depth of the outline come before the cells, so `sample` sets them. */
  start(sample: MarkedRow[]): string {
    const labels = this.columns.map(({ id, label = id }) => label);
    const widths = this.columns.map((column, index) => {
      const cells = sample.map(({ values, kind }) =>
        toCell(values[index], columnInRow(column, kind).dataType),
      );
      this.hasTimes[index] = cells.some(hasTime);
      return widthOf(column, cells);
    });
    const cols = widths.map(
      (width, index) => `<col min="${index + 1}" max="${index + 1}" width="${width}" customWidth="1"/>`,
    );
    this.cellStyles = this.columns.map(({ headerStyle }) => headerStyle);
    const deepestLevel = Math.max(0, ...sample.map(outlineLevel));
    return [
      `${XML_START}<worksheet xmlns="${MAIN_NAMESPACE}"><sheetPr><outlinePr summaryBelow="0"/></sheetPr>`,
      '<sheetViews><sheetView workbookViewId="0">',
      `${paneXml(this.columns)}</sheetView></sheetViews>`,
      `<sheetFormatPr defaultRowHeight="${LINE_HEIGHT}" outlineLevelRow="${deepestLevel}"/>`,
      `<cols>${cols.join('')}</cols><sheetData>`,
      this.rowXml(labels, this.columns, true, headerHeightAttributes(this.columns, widths)),
    ].join('');
  }

  row(row: MarkedRow): string {
    const columns = row.kind ? this.columns.map((column) => columnInRow(column, row.kind)) : this.columns;
    const cells = columns.map(({ dataType }, index) => toCell(row.values[index], dataType));
    this.cellStyles = row.styles;
    return this.rowXml(cells, columns, row.kind !== undefined, this.outlineAttributes(row));
  }

  private outlineAttributes(row: MarkedRow): string {
    const level = outlineLevel(row);
    const isHidden = level > this.closedDepth;
    // Past Excel's last level, nothing could open the group again.
    const isClosed = row.collapsed && level < MAX_OUTLINE_LEVEL;
    if (!isHidden) this.closedDepth = isClosed ? level : Infinity;
    return (
      (isHidden ? ' hidden="1"' : '') +
      (level ? ` outlineLevel="${level}"` : '') +
      (isClosed ? ' collapsed="1"' : '')
    );
  }

  end(): string {
    return '</sheetData></worksheet>';
  }

  private rowXml(
    cells: Cell[],
    columns: readonly ExportColumn[],
    isBold: boolean,
    attributes: string,
  ): string {
    refuseIf(sizeProblem(this.rowNumber, cells.length));
    this.rowNumber++;
    this.isBold = isBold;
    let xml = `<row r="${this.rowNumber}"${attributes}>`;
    for (let index = 0; index < cells.length; index++)
      xml += this.cellXml(cells[index], columns[index], index);
    return `${xml}</row>`;
  }

  private cellXml(cell: Cell, column: ExportColumn, index: number): string {
    if (cell === null) return this.cellStyles?.[index] ? `${this.startTag(index, '')}/>` : '';
    if (typeof cell === 'boolean') return `${this.startTag(index, '')} t="b"><v>${Number(cell)}</v></c>`;
    if (typeof cell === 'string') return this.textXml(cell, column, index);
    if (typeof cell === 'number') {
      const format =
        column.dataType === 'date' ? '' : (this.cellStyles?.[index]?.format ?? column.format ?? '');
      return `${this.startTag(index, format)}><v>${numberText(cell)}</v></c>`;
    }
    return cell.kind === 'date' ? this.dateXml(cell, column, index) : this.textXml(cell.text, column, index);
  }

  private textXml(text: string, { id }: ExportColumn, index: number): string {
    refuseIf(lengthProblem(text, this.rowNumber, id));
    const content = `<is><t xml:space="preserve">${escapeXml(text)}</t></is>`;
    return `${this.startTag(index, '', needsGuard(text))} t="inlineStr">${content}</c>`;
  }

  private dateXml({ text, mayBeMidnight }: DateCell, column: ExportColumn, index: number): string {
    const isDay = text.length === DAY_LENGTH;
    const serial = Date.parse(isDay ? text : `${text.replace(' ', 'T')}Z`) / DAY_MS + UNIX_EPOCH_SERIAL;
    if (Number.isNaN(serial) || serial < FIRST_SURE_SERIAL) return this.textXml(text, column, index);
    this.hasTimes[index] ||= !isDay;
    const shownLength = mayBeMidnight && this.hasTimes[index] ? LENGTH_WITH_SECONDS : text.length;
    const defaultFormat =
      shownLength > LENGTH_WITH_SECONDS ? FULL_DATE_FORMAT : FULL_DATE_FORMAT.slice(0, shownLength);
    const ownFormat =
      column.dataType === 'number' ? undefined : (this.cellStyles?.[index]?.format ?? column.format);
    return `${this.startTag(index, ownFormat || defaultFormat)}><v>${serial}</v></c>`;
  }

  /** The start tag of a cell in the current row, without its closing bracket. */
  private startTag(index: number, format: string, keepsText = false): string {
    const cellStyle = this.cellStyles?.[index];
    const isStyled = format !== '' || this.isBold || keepsText || cellStyle;
    const style = isStyled ? ` s="${this.styles.indexOf(format, this.isBold, keepsText, cellStyle)}"` : '';
    return `<c r="${this.letters[index]}${this.rowNumber}"${style}`;
  }
}
