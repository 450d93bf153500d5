import { textPattern } from '../../../expressions/values/index.ts';
import type { SearchPlace } from '../core/database.ts';
import { FALSE, type Term } from './term.ts';
import type { Writer } from './writer.ts';

/** What can be found in the text of other types. Printing each number and date to look for a word would take most of the time. */
const ALPHABETS: Partial<Record<Term['type'], RegExp>> = {
  number: /^[\d.e+-]*$/i,
  date: /^[\d.: -]*$/,
  boolean: /^[truefals]*$/i,
};

function mayHold({ type, printedFrom = type }: Term, part: string): boolean {
  return ALPHABETS[printedFrom]?.test(part) ?? true;
}

/** The text to look for a part in, where the part is not empty and so a blank may stay null. */
function searchedText(writer: Writer, whole: Term): string {
  return whole.type === 'text' ? writer.bareText(whole) : writer.textOf(whole);
}

/** Whether the text of `whole` holds that of `part`. A blank counts as empty text, which every text holds. */
export function search(
  writer: Writer,
  whole: Term,
  part: Term,
  place: SearchPlace,
  ignoreCase: boolean,
): string {
  const { dialect, bindings } = writer;
  const fold = (text: string): string => (ignoreCase ? dialect.changeCase(text, 'lower') : text);
  if (typeof part.constant !== 'string') {
    return dialect.search(fold(writer.textOf(whole)), fold(writer.textOf(part)), place);
  }
  if (!mayHold(whole, part.constant)) return FALSE;
  const text = fold(searchedText(writer, whole));
  const wanted = ignoreCase ? part.constant.toLowerCase() : part.constant;
  return (
    dialect.searchByIndex?.(text, wanted, place, bindings.bind) ??
    dialect.search(text, bindings.text(wanted), place)
  );
}

/** Whether the text of `whole` holds `part`, with any accents. It runs the very pattern that the browser does. */
export function searchIgnoringAccents(
  writer: Writer,
  whole: Term,
  part: string,
  ignoreCase: boolean,
): string {
  const isText = (whole.printedFrom ?? whole.type) === 'text';
  if (!isText || !/\p{L}/u.test(part))
    return search(writer, whole, writer.textConstant(part), 'anywhere', ignoreCase);
  const { source } = textPattern(part, { ignoreCase, ignoreAccents: true });
  return writer.dialect.matches(searchedText(writer, whole), source, ignoreCase, writer.bindings.bind);
}
