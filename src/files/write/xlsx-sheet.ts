import { needsGuard } from '../csv-guard.ts';
import { columnLetters, DAY_MS, escapeXml, FIRST_SURE_SERIAL, UNIX_EPOCH_SERIAL } from '../excel.ts';
import { columnIn, numberText, toCell, type Cell } from './cell.ts';
import { lengthProblem, refuse, sizeProblem } from './excel-limits.ts';
import type { ExportColumn, MarkedRow } from './types.ts';
import { MAIN_NAMESPACE, Styles, XML_START } from './xlsx-parts.ts';

const DEEPEST_OUTLINE = 7;

const outlineLevel = ({ depth = 0 }: MarkedRow): number =>
  Math.max(0, Math.min(Math.trunc(depth) || 0, DEEPEST_OUTLINE));

function defaultDateFormat(date: string): string {
  return date.length === 10
    ? 'yyyy-mm-dd'
    : date.length === 19
      ? 'yyyy-mm-dd hh:mm:ss'
      : 'yyyy-mm-dd hh:mm:ss.000';
}

/** About how many characters a cell shows. A number or date that is wider than its column shows as ####. */
function shownLength(cell: Cell, format = ''): number {
  if (typeof cell === 'number')
    return Math.min(String(Math.trunc(cell)).length * 1.34 + Math.max(format.length / 2, 3), 24);
  if (cell === null || typeof cell === 'boolean') return 5;
  return typeof cell === 'string' ? cell.length : Math.max(cell.date.length, format.length * 1.4);
}

/** The XML of one worksheet, piece by piece. */
export class SheetXml {
  readonly styles = new Styles();
  private readonly columns: readonly ExportColumn[];
  private readonly letters: string[];
  private rowNumber = 0;

  constructor(columns: readonly ExportColumn[]) {
    this.columns = columns;
    this.letters = columns.map((_, at) => columnLetters(at));
  }

  /** Everything up to the first data row. Widths and the depth of the outline come before the cells, so `sample` sets them. */
  start(sample: MarkedRow[]): string {
    const widths = this.columns.map(({ id, label = id, dataType, format }, at) => {
      const longest = Math.max(
        label.length,
        10,
        ...sample.map(({ values }) => shownLength(toCell(values[at], dataType), format)),
      );
      return `<col min="${at + 1}" max="${at + 1}" width="${Math.min(Math.ceil(longest) + 2, 60)}" customWidth="1"/>`;
    });
    return (
      `${XML_START}<worksheet xmlns="${MAIN_NAMESPACE}"><sheetPr><outlinePr summaryBelow="0"/></sheetPr>` +
      '<sheetViews><sheetView workbookViewId="0">' +
      '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>' +
      `<sheetFormatPr defaultRowHeight="15" outlineLevelRow="${Math.max(0, ...sample.map(outlineLevel))}"/>` +
      `<cols>${widths.join('')}</cols><sheetData>${this.cells(
        this.columns.map(({ id, label = id }) => label),
        true,
        0,
      )}`
    );
  }

  row(row: MarkedRow): string {
    const columns = row.kind ? this.columns.map((column) => columnIn(column, row)) : this.columns;
    const cells = columns.map(({ dataType }, at) => toCell(row.values[at], dataType));
    return this.cells(cells, row.kind !== undefined, outlineLevel(row), columns);
  }

  end(): string {
    return '</sheetData></worksheet>';
  }

  private cells(cells: Cell[], bold: boolean, level: number, columns = this.columns): string {
    refuse(sizeProblem(this.rowNumber++, cells.length));
    let xml = `<row r="${this.rowNumber}"${level ? ` outlineLevel="${level}"` : ''}>`;
    for (let at = 0; at < cells.length; at++) xml += this.cell(cells[at], columns[at], at, bold);
    return `${xml}</row>`;
  }

  private cell(cell: Cell, column: ExportColumn, at: number, bold: boolean): string {
    if (cell === null) return '';
    const { id, dataType, format } = column;
    const open = (code: string, keepText = false): string => {
      const style = code || bold || keepText ? ` s="${this.styles.indexOf(code, bold, keepText)}"` : '';
      return `<c r="${this.letters[at]}${this.rowNumber}"${style}`;
    };
    if (typeof cell === 'number')
      return `${open(dataType === 'date' ? '' : (format ?? ''))}><v>${numberText(cell)}</v></c>`;
    if (typeof cell === 'boolean') return `${open('')} t="b"><v>${+cell}</v></c>`;
    if (typeof cell === 'string') {
      refuse(lengthProblem(cell, this.rowNumber, id));
      return `${open('', needsGuard(cell))} t="inlineStr"><is><t xml:space="preserve">${escapeXml(cell)}</t></is></c>`;
    }
    const { date } = cell;
    const serial =
      Date.parse(date.length === 10 ? date : `${date.replace(' ', 'T')}Z`) / DAY_MS + UNIX_EPOCH_SERIAL;
    if (!(serial >= FIRST_SURE_SERIAL)) return this.cell(date, column, at, bold);
    return `${open((dataType !== 'number' && format) || defaultDateFormat(date))}><v>${serial}</v></c>`;
  }
}
