// oxlint-disable-next-line typescript/triple-slash-reference -- An import cannot bring in the types of a package.
/// <reference path="./saxen.d.ts" />
import { Parser } from 'saxen';
import { unescapeXml } from '../../common/excel.ts';

/** Looks up an attribute of the element that has just opened, by its name without a namespace prefix. */
export type GetAttribute = (name: string) => string | undefined;

/** Receives the elements of a document, by their names without a namespace prefix. */
export interface XmlVisitor {
  open?(name: string, getAttribute: GetAttribute): void;
  /** `text` is what the element holds, if it has no elements inside. */
  close?(name: string, text: string): void;
}

const withoutPrefix = (name: string): string => name.slice(name.indexOf(':') + 1);

/** Parses XML that arrives in pieces. Both methods throw where it is not well formed. */
export interface XmlParser {
  write(piece: string): void;
  end(): void;
}

/** Returns a parser that reports to `visitor`. */
export function createXmlParser(visitor: XmlVisitor): XmlParser {
  const parser = new Parser();
  let text = '';
  let getAttributes = (): Record<string, string> => ({});

  // The library's own decoding of entities garbles characters beyond U+FFFF, and it does not know Excel's `_x000D_`.
  const getAttribute: GetAttribute = (name) => {
    const attributes = getAttributes();
    let value: string | undefined = attributes[name];
    // Of the attributes that are read, only the id of a relationship has a prefix.
    if (name === 'id') value ??= Object.entries(attributes).find(([key]) => withoutPrefix(key) === name)?.[1];
    return value && unescapeXml(value);
  };
  parser.on('openTag', (name, getOwnAttributes) => {
    text = '';
    getAttributes = getOwnAttributes;
    visitor.open?.(withoutPrefix(name), getAttribute);
  });
  parser.on('text', (part) => {
    text += unescapeXml(part);
  });
  parser.on('cdata', (part) => {
    text += part;
  });
  parser.on('closeTag', (name) => visitor.close?.(withoutPrefix(name), text));
  parser.on('error', (error) => {
    throw error;
  });
  return parser;
}
