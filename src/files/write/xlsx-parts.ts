// The parts of a workbook other than its cells and styles.
import { escapeXml } from '../common/excel.ts';

export const XML_START = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
export const MAIN_NAMESPACE = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
export const SHEET_PATH = 'xl/worksheets/sheet1.xml';
export const MEDIA_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const MAX_SHEET_NAME_LENGTH = 31;

function relations(targets: Record<string, string>): string {
  const items = Object.entries(targets).map(
    ([type, path], index) =>
      `<Relationship Id="rId${index + 1}" Type="${RELATIONS}/${type}" Target="${path}"/>`,
  );
  return `${XML_START}<Relationships xmlns="${PACKAGE}/relationships">${items.join('')}</Relationships>`;
}

/** The nearest name that Excel allows. Cutting it may leave half a character, which is dropped too. */
function sheetName(wanted: string): string {
  const allowed = wanted.replace(/[\\/?*[\]:\p{Cc}]/gu, ' ').slice(0, MAX_SHEET_NAME_LENGTH);
  return allowed.replace(/^['\s]+|['\s]+$|\p{Cs}/gu, '') || 'Sheet1';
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
