// As much of XML as a workbook needs: elements that never hold one of their own name, with or without a namespace prefix.
import { unescapeXml } from '../excel.ts';

export interface XmlElement {
  attributes: string;
  content: string;
}

const patterns = new Map<string, RegExp>();

function pattern(key: string, source: (key: string) => string, flags = ''): RegExp {
  let found = patterns.get(key);
  if (!found) patterns.set(key, (found = new RegExp(source(key), flags)));
  return found;
}

const elementSource = (name: string): string =>
  `<(?:\\w+:)?${name}(?=[\\s/>])((?:[^<>"'/]|"[^"<]*"|'[^'<]*')*)(?:/>|>([^]*?)(?:</(?:\\w+:)?${name}\\s*>|$))`;

/** Every element called `name`. */
export function elements(xml: string, name: string): XmlElement[] {
  const search = pattern(name, elementSource, 'g');
  const found: XmlElement[] = [];
  for (let match = search.exec(xml); match; match = search.exec(xml))
    found.push({ attributes: match[1], content: match[2] ?? '' });
  return found;
}

export function attribute({ attributes }: XmlElement, name: string): string | undefined {
  const match = pattern(`@${name}`, () => `[\\s:]${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)')`).exec(attributes);
  return match ? unescapeXml(match[1] ?? match[2]) : undefined;
}

/** The elements called `name` in text that arrives in pieces, a batch for each piece. */
export async function* streamElements(
  pieces: AsyncIterable<string>,
  name: string,
): AsyncGenerator<XmlElement[]> {
  const closing = new RegExp(`^[^]*</(?:\\w+:)?${name}>`);
  let rest = '';
  for await (const piece of pieces) {
    // Only the new piece is searched. A closing tag that is split over two pieces is picked up with the next one.
    const end = closing.exec(piece)?.[0].length ?? 0;
    if (end) yield elements(rest + piece.slice(0, end), name);
    rest = end ? piece.slice(end) : rest + piece;
  }
  yield elements(rest, name);
}
