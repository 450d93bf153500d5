// What reading and writing a workbook have in common: serial dates and the spelling of text.

export const DAY_MS = 86_400_000;

/** The serial number of 1970-01-01. */
export const UNIX_EPOCH_SERIAL = 25_569;

/** The serial number of 1900-03-01. Excel counts a 29 February before it, and other spreadsheets do not. */
export const FIRST_SURE_SERIAL = 61;

const ENTITIES = new Map([
  ['amp', '&'],
  ['lt', '<'],
  ['gt', '>'],
  ['quot', '"'],
  ['apos', "'"],
]);
const NOT_IN_XML = /_(?=x[\da-fA-F]{4})|[^\t\n\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

/** Text for an element or attribute. What XML cannot hold is spelled as Excel does: `_x000D_`. */
export function escapeXml(text: string): string {
  return text
    .replace(NOT_IN_XML, (char) => `_x${char.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`)
    .replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);
}

/** The text that the content of an element or attribute stands for. */
export function unescapeXml(xml: string): string {
  if (!/[&_<\r]/.test(xml)) return xml;
  return xml
    .replace(/\r\n?/g, '\n')
    .replace(/<!\[CDATA\[([^]*?)\]\]>|&(#?\w+);/g, (whole, literal: string | undefined, name: string) => {
      if (literal !== undefined) return literal;
      return name[0] === '#'
        ? String.fromCodePoint(Number(`0${name.slice(1)}`))
        : (ENTITIES.get(name) ?? whole);
    })
    .replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

/** The letters of a column, counted from 0. */
export function columnLetters(index: number): string {
  return (
    (index < 26 ? '' : columnLetters(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26))
  );
}

/** The column, counted from 0, of a reference such as `AB12`. */
export function columnIndex(reference: string): number {
  let index = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) index = index * 26 + (reference.charCodeAt(at) & 31);
  return index - 1;
}
