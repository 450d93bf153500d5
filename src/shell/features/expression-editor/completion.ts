import type { Completion, CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import type { EditorView } from '@codemirror/view';
import { KEYWORDS, tokenize } from '../../../../expressions/internal.ts';
import type { Term } from './vocabulary.ts';

const RESERVED_WORDS: string[] = [...KEYWORDS, 'TRUE', 'FALSE', 'NULL'];
const WORD_TOKEN_KINDS = ['function', 'keyword', 'constant'];

/** Matches an unfinished `FIELD('…` or `QUERY('…` that ends at the cursor. */
const LOOKUP_START = /\b(FIELD|QUERY)\(\s*(?:['"][^'"]*)?$/i;
/** Matches the closing quote and parenthesis of a lookup, after the cursor. */
const LOOKUP_END = /^['"]?\)/;
/** Matches the rest of a column reference, after the cursor. */
const COLUMN_END = /^[^[\]]*\]/;

export type Insertion = Pick<Term, 'text' | 'cursorFromEnd'>;

/** Replaces a range of the editor's text, and places the cursor. */
export function insertTerm(
  view: EditorView,
  { text, cursorFromEnd = 0 }: Insertion,
  from: number,
  to: number,
): void {
  view.dispatch({
    changes: { from, to, insert: text },
    selection: { anchor: from + text.length - cursorFromEnd },
    userEvent: 'input.complete',
  });
}

/** `replacedAfter` is the number of characters after the cursor that the completion replaces as well. */
function toCompletion(term: Term, replacedAfter = 0): Completion {
  const common: Omit<Completion, 'label'> = {
    info: term.help === term.text ? undefined : term.help,
    apply: (view, _completion, from, to) => insertTerm(view, term, from, to + replacedAfter),
  };
  if (term.kind === 'function') return { ...common, label: term.name, detail: term.detail };
  return {
    ...common,
    // CodeMirror searches the label, so a column is found by its name as well as by its id.
    label: `${term.text} ${term.name}`,
    displayLabel: term.text,
    detail: [term.name, term.detail].filter(Boolean).join(' · '),
    boost: 50,
  };
}

function completeLookup(terms: Term[], functionName: string, textAfter: string): Completion[] {
  const replacedAfter = LOOKUP_END.exec(textAfter)?.[0].length;
  return terms
    .filter(({ kind, text }) => kind === 'lookup' && text.startsWith(functionName.toUpperCase()))
    .map((term) => toCompletion(term, replacedAfter));
}

/** Offers the columns whose id or name contains the typed text. Those that have it nearest their start come first. */
function completeColumn(terms: Term[], typed: string, textAfter: string): Completion[] {
  const replacedAfter = COLUMN_END.exec(textAfter)?.[0].length;
  const getMatchIndex = ({ label }: Completion): number => label.toLowerCase().indexOf(typed.toLowerCase());
  return terms
    .filter(({ kind }) => kind === 'column')
    .map((term) => toCompletion(term, replacedAfter))
    .filter((option) => getMatchIndex(option) >= 0)
    .sort((a, b) => getMatchIndex(a) - getMatchIndex(b));
}

/** Offers every term and reserved word. A function that is also a keyword, such as `AND`, is offered as the keyword. */
function completeWord(terms: Term[]): Completion[] {
  const offered = terms.filter(({ kind, name }) => kind !== 'function' || !RESERVED_WORDS.includes(name));
  return [...offered.map((term) => toCompletion(term)), ...RESERVED_WORDS.map((label) => ({ label }))];
}

/** Returns the suggestions for the text at the cursor, or null if none should show. */
export function complete(
  { state, pos, explicit }: CompletionContext,
  terms: Term[],
): CompletionResult | null {
  const textBefore = state.sliceDoc(0, pos);
  const textAfter = state.sliceDoc(pos);

  const lookup = LOOKUP_START.exec(textBefore);
  if (lookup) return { from: lookup.index, options: completeLookup(terms, lookup[1], textAfter) };

  const lastToken = tokenize(textBefore).at(-1);
  const token = lastToken?.end === pos ? lastToken : undefined;
  if (token?.kind === 'column' && !token.text.endsWith(']')) {
    const typed = token.text.slice('['.length);
    return { from: token.start, filter: false, options: completeColumn(terms, typed, textAfter) };
  }
  if (token && WORD_TOKEN_KINDS.includes(token.kind))
    return { from: token.start, options: completeWord(terms) };
  // Ctrl+Space asks for suggestions anywhere but in quoted text.
  if (explicit && token?.kind !== 'text') return { from: pos, options: completeWord(terms) };
  return null;
}
