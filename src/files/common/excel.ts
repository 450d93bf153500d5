// What reading and writing a workbook have in common: serial dates and the spelling of text.

/** The serial number of 1970-01-01. */
export const UNIX_EPOCH_SERIAL = 25_569;

/** The serial number of 1900-03-01. Excel counts a 29 February before it, and other spreadsheets do not. */
export const FIRST_SURE_SERIAL = 61;

const LETTER_A = 65;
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

function decodeEntity(entity: string, name: string): string {
  if (name.startsWith('#x')) return String.fromCodePoint(parseInt(name.slice(2), 16));
  if (name.startsWith('#')) return String.fromCodePoint(Number(name.slice(1)));
  return ENTITIES.get(name) ?? entity;
}

/** The text that the content of an element or attribute stands for. This is the inverse of `escapeXml`. */
export function unescapeXml(xml: string): string {
  if (!/[&_\r]/.test(xml)) return xml;
  return xml
    .replace(/\r\n?/g, '\n')
    .replace(/&(#?\w+);/g, decodeEntity)
    .replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

/** The letters of a column, counted from 0. */
export function columnLetters(index: number): string {
  const lastLetter = String.fromCharCode(LETTER_A + (index % 26));
  return index < 26 ? lastLetter : columnLetters(Math.floor(index / 26) - 1) + lastLetter;
}

/** The column, counted from 0, of a reference such as `AB12`. */
export function columnIndex(reference: string): number {
  let number = 0;
  for (let at = 0; reference.charCodeAt(at) >= LETTER_A; at++) {
    // The low five bits of a letter are its place in the alphabet, in either case.
    number = number * 26 + (reference.charCodeAt(at) & 31);
  }
  return number - 1;
}
