import { escapeXml } from '../common/excel.ts';
import { MAIN_NAMESPACE, XML_START } from './xlsx-parts.ts';

const FIRST_CUSTOM_FORMAT = 164;
const FONTS = ['', '<b/>'].map((weight) => `<font>${weight}<sz val="11"/><name val="Calibri"/></font>`);
/** Excel expects these two, although no cell uses them. */
const FILLS = ['none', 'gray125'].map((pattern) => `<fill><patternFill patternType="${pattern}"/></fill>`);

function listXml(name: string, items: string[]): string {
  return items.length > 0 ? `<${name} count="${items.length}">${items.join('')}</${name}>` : '';
}

/** The cell styles that a sheet turns out to need. */
export class Styles {
  private readonly formats: string[] = [];
  private readonly styles: string[] = [];
  private readonly indexes = new Map<string, number>();

  constructor() {
    // The first style is that of cells which name none.
    this.indexOf('', false, false);
  }

  /** `keepsText` makes the cell stay text when somebody edits it, as a typed apostrophe does. */
  indexOf(format: string, isBold: boolean, keepsText: boolean): number {
    const key = `${Number(isBold)}${Number(keepsText)}${format}`;
    const known = this.indexes.get(key);
    if (known !== undefined) return known;
    if (format && !this.formats.includes(format)) this.formats.push(format);
    const formatId = format ? FIRST_CUSTOM_FORMAT + this.formats.indexOf(format) : 0;
    const flags = `applyNumberFormat="1" applyFont="1"${keepsText ? ' quotePrefix="1"' : ''}`;
    const index = this.styles.length;
    this.styles.push(
      `<xf numFmtId="${formatId}" fontId="${Number(isBold)}" fillId="0" borderId="0" xfId="0" ${flags}/>`,
    );
    this.indexes.set(key, index);
    return index;
  }

  toXml(): string {
    const formats = this.formats.map(
      (code, index) => `<numFmt numFmtId="${FIRST_CUSTOM_FORMAT + index}" formatCode="${escapeXml(code)}"/>`,
    );
    return [
      `${XML_START}<styleSheet xmlns="${MAIN_NAMESPACE}">`,
      listXml('numFmts', formats),
      listXml('fonts', FONTS),
      listXml('fills', FILLS),
      listXml('borders', ['<border><left/><right/><top/><bottom/><diagonal/></border>']),
      listXml('cellStyleXfs', ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
      listXml('cellXfs', this.styles),
      listXml('cellStyles', ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
      '</styleSheet>',
    ].join('');
  }
}
