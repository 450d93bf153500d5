import { FileError } from '../common/errors.ts';
import { escapeXml } from '../common/excel.ts';
import type { ExportStyle } from './types.ts';
import { MAIN_NAMESPACE, XML_START } from './xlsx-parts.ts';

const FIRST_CUSTOM_FORMAT = 164;
const MAX_STYLES = 64_000;
const MAX_INDENT = 15;
const DEFAULT_FONT_SIZE = 11;
const MAX_FONT_SIZE = 409;
const HEX_COLOR = /^#[\da-f]{6}$/i;
const NO_STYLE: ExportStyle = {};

/** The distinct elements of one list in the style sheet. */
class StyleList {
  private readonly indexes = new Map<string, number>();

  constructor(...first: string[]) {
    for (const item of first) this.indexOf(item);
  }

  get items(): string[] {
    return [...this.indexes.keys()];
  }

  indexOf(item: string): number {
    if (!this.indexes.has(item)) this.indexes.set(item, this.indexes.size);
    return this.indexes.get(item) ?? 0;
  }
}

function listXml(name: string, items: string[]): string {
  return items.length > 0 ? `<${name} count="${items.length}">${items.join('')}</${name}>` : '';
}

function colorXml(tag: string, color: string | undefined): string {
  if (color === undefined) return '';
  if (!HEX_COLOR.test(color))
    throw new TypeError(`A colour is written as "#rrggbb", not ${JSON.stringify(color)}.`);
  return `<${tag} rgb="FF${color.slice(1).toUpperCase()}"/>`;
}

function fontXml(style: ExportStyle, isBold: boolean): string {
  const { bold = isBold, italic, strike, underline, fontSize = DEFAULT_FONT_SIZE, color } = style;
  if (!(fontSize >= 1 && fontSize <= MAX_FONT_SIZE))
    throw new TypeError(`A font size is from 1 to ${MAX_FONT_SIZE} points, not ${fontSize}.`);
  const marks = [bold && '<b/>', italic && '<i/>', strike && '<strike/>', underline && '<u/>'].filter(
    Boolean,
  );
  return `<font>${marks.join('')}<sz val="${fontSize}"/>${colorXml('color', color)}<name val="Calibri"/></font>`;
}

const patternXml = (type: string, content = ''): string =>
  `<fill><patternFill patternType="${type}">${content}</patternFill></fill>`;

function borderXml(color: string | undefined): string {
  const sides = ['left', 'right', 'top', 'bottom'].map((side) =>
    color ? `<${side} style="thin">${colorXml('color', color)}</${side}>` : `<${side}/>`,
  );
  return `<border>${sides.join('')}<diagonal/></border>`;
}

function alignmentXml({ align, indent = 0, wrap }: ExportStyle): string {
  const steps = Math.min(Math.trunc(indent), MAX_INDENT);
  // Excel indents only text that is aligned to a side.
  const side = align ?? (steps > 0 ? 'left' : undefined);
  const attributes = [
    side && ` horizontal="${escapeXml(side)}"`,
    steps > 0 && ` indent="${steps}"`,
    wrap && ' wrapText="1"',
  ];
  return attributes.some(Boolean) ? `<alignment${attributes.filter(Boolean).join('')}/>` : '';
}

/** The cell styles that a sheet turns out to need. */
export class Styles {
  private readonly formats = new StyleList();
  private readonly fonts = new StyleList();
  /** Excel expects these two first, although no cell uses the second. */
  private readonly fills = new StyleList(patternXml('none'), patternXml('gray125'));
  private readonly borders = new StyleList();
  private readonly styles = new StyleList();
  private readonly known = new WeakMap<ExportStyle, Map<string, number>>();

  constructor() {
    // The first style is that of cells which name none.
    this.indexOf('', false, false);
  }

  /** `keepsText` makes the cell stay text when somebody edits it, as a typed apostrophe does. */
  indexOf(format: string, isBold: boolean, keepsText: boolean, style = NO_STYLE): number {
    let indexes = this.known.get(style);
    if (!indexes) {
      indexes = new Map();
      this.known.set(style, indexes);
    }
    const key = `${Number(isBold)}${Number(keepsText)}${format}`;
    const known = indexes.get(key);
    if (known !== undefined) return known;
    const index = this.styles.indexOf(this.styleXml(format, isBold, keepsText, style));
    if (index >= MAX_STYLES) {
      throw new FileError(
        'limit',
        'The sheet has more than the 64,000 different cell styles that Excel allows.',
      );
    }
    indexes.set(key, index);
    return index;
  }

  private styleXml(format: string, isBold: boolean, keepsText: boolean, style: ExportStyle): string {
    const formatId = format ? FIRST_CUSTOM_FORMAT + this.formats.indexOf(format) : 0;
    const fontId = this.fonts.indexOf(fontXml(style, isBold));
    const fillId = style.background
      ? this.fills.indexOf(patternXml('solid', colorXml('fgColor', style.background)))
      : 0;
    const borderId = this.borders.indexOf(borderXml(style.borderColor));
    const alignment = alignmentXml(style);
    const flags = [
      ' applyNumberFormat="1" applyFont="1"',
      fillId > 0 && ' applyFill="1"',
      borderId > 0 && ' applyBorder="1"',
      alignment && ' applyAlignment="1"',
      keepsText && ' quotePrefix="1"',
    ];
    const ids = `numFmtId="${formatId}" fontId="${fontId}" fillId="${fillId}" borderId="${borderId}" xfId="0"`;
    return `<xf ${ids}${flags.filter(Boolean).join('')}${alignment ? `>${alignment}</xf>` : '/>'}`;
  }

  toXml(): string {
    const formats = this.formats.items.map(
      (code, index) => `<numFmt numFmtId="${FIRST_CUSTOM_FORMAT + index}" formatCode="${escapeXml(code)}"/>`,
    );
    return [
      `${XML_START}<styleSheet xmlns="${MAIN_NAMESPACE}">`,
      listXml('numFmts', formats),
      listXml('fonts', this.fonts.items),
      listXml('fills', this.fills.items),
      listXml('borders', this.borders.items),
      listXml('cellStyleXfs', ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
      listXml('cellXfs', this.styles.items),
      listXml('cellStyles', ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
      '</styleSheet>',
    ].join('');
  }
}
