// The parts of a workbook other than its cells.
import { escapeXml } from '../excel.ts';

export const XML_START = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
export const MAIN_NAMESPACE = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
export const SHEET_PATH = 'xl/worksheets/sheet1.xml';
export const MEDIA_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const FIRST_CUSTOM_FORMAT = 164;

function relations(targets: Record<string, string>): string {
  const items = Object.entries(targets).map(
    ([type, path], at) => `<Relationship Id="rId${at + 1}" Type="${RELATIONS}/${type}" Target="${path}"/>`,
  );
  return `${XML_START}<Relationships xmlns="${PACKAGE}/relationships">${items.join('')}</Relationships>`;
}

function sheetName(wanted: string): string {
  return (
    wanted
      .replace(/[\\/?*[\]:\p{Cc}]/gu, ' ')
      .slice(0, 31)
      .replace(/^['\s]+|['\s]+$|\p{Cs}/gu, '') || 'Sheet1'
  );
}

/** The parts that tie one sheet and its styles together, by path. */
export function packageParts(sheet: string): Record<string, string> {
  const override = (path: string, type: string): string =>
    `<Override PartName="/${path}" ContentType="${MEDIA_TYPE}.${type}+xml"/>`;
  return {
    '[Content_Types].xml':
      `${XML_START}<Types xmlns="${PACKAGE}/content-types">` +
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
      '<Default Extension="xml" ContentType="application/xml"/>' +
      `${override('xl/workbook.xml', 'sheet.main')}${override(SHEET_PATH, 'worksheet')}${override('xl/styles.xml', 'styles')}</Types>`,
    '_rels/.rels': relations({ officeDocument: 'xl/workbook.xml' }),
    'xl/workbook.xml':
      `${XML_START}<workbook xmlns="${MAIN_NAMESPACE}" xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews>` +
      `<sheets><sheet name="${escapeXml(sheetName(sheet))}" sheetId="1" r:id="rId1"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relations({ worksheet: 'worksheets/sheet1.xml', styles: 'styles.xml' }),
  };
}

/** The cell styles that a sheet turns out to need. */
export class Styles {
  private readonly formats: string[] = [];
  private readonly styles: string[] = [];
  private readonly indexes = new Map<string, number>();

  constructor() {
    this.indexOf('', false, false);
  }

  /** `keepText` makes the cell stay text when somebody edits it, as a typed apostrophe does. */
  indexOf(format: string, bold: boolean, keepText: boolean): number {
    const key = `${+bold}${+keepText}${format}`;
    let index = this.indexes.get(key);
    if (index === undefined) {
      if (format && !this.formats.includes(format)) this.formats.push(format);
      const id = format ? FIRST_CUSTOM_FORMAT + this.formats.indexOf(format) : 0;
      const flags = `applyNumberFormat="1" applyFont="1"${keepText ? ' quotePrefix="1"' : ''}`;
      index =
        this.styles.push(
          `<xf numFmtId="${id}" fontId="${+bold}" fillId="0" borderId="0" xfId="0" ${flags}/>`,
        ) - 1;
      this.indexes.set(key, index);
    }
    return index;
  }

  toXml(): string {
    const list = (name: string, items: string[]): string =>
      items.length ? `<${name} count="${items.length}">${items.join('')}</${name}>` : '';
    return [
      `${XML_START}<styleSheet xmlns="${MAIN_NAMESPACE}">`,
      list(
        'numFmts',
        this.formats.map(
          (code, at) => `<numFmt numFmtId="${FIRST_CUSTOM_FORMAT + at}" formatCode="${escapeXml(code)}"/>`,
        ),
      ),
      list(
        'fonts',
        ['', '<b/>'].map((weight) => `<font>${weight}<sz val="11"/><name val="Calibri"/></font>`),
      ),
      list(
        'fills',
        ['none', 'gray125'].map((pattern) => `<fill><patternFill patternType="${pattern}"/></fill>`),
      ),
      list('borders', ['<border><left/><right/><top/><bottom/><diagonal/></border>']),
      list('cellStyleXfs', ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
      list('cellXfs', this.styles),
      list('cellStyles', ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
      '</styleSheet>',
    ].join('');
  }
}
