import type { Completion, CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import type { EditorView } from '@codemirror/view';
import { KEYWORDS, tokenize } from '../../../../expressions/internal.ts';
import type { Term } from './vocabulary.ts';

export function insertTerm(
  view: EditorView,
  { text, back }: Pick<Term, 'text' | 'back'>,
  from: number,
  to: number,
): void {
  view.dispatch({
    changes: { from, to, insert: text },
    selection: { anchor: from + text.length - back },
    userEvent: 'input.complete',
  });
}

/** A column is found by its label as well as by its id. `rest` is how much after the cursor it replaces. */
function toCompletion(term: Term, rest: number): Completion {
  const isFunction = term.kind === 'function';
  return {
    label: isFunction ? term.name : `${term.text} ${term.name}`,
    displayLabel: isFunction ? undefined : term.text,
    detail: isFunction ? term.detail : [term.name, term.detail].filter(Boolean).join(' · '),
    info: term.help === term.text ? undefined : term.help,
    boost: isFunction ? 0 : 50,
    apply: (view, _, from, to) => insertTerm(view, term, from, to + rest),
  };
}

export function complete(
  { state, pos, explicit }: CompletionContext,
  terms: Term[],
): CompletionResult | null {
  const token = tokenize(state.sliceDoc(0, pos)).at(-1);
  const typing = token?.end === pos ? token : undefined;
  const offer = (from: number, offered: Term[], rest = 0): CompletionResult => ({
    from,
    options: offered.map((term) => toCompletion(term, rest)),
  });
  const after = state.sliceDoc(pos);

  const lookup = /\b(FIELD|QUERY)\(\s*(?:['"][^'"]*)?$/i.exec(state.sliceDoc(0, pos));
  if (lookup) {
    const offered = terms.filter(
      ({ kind, text }) => kind === 'lookup' && text.startsWith(lookup[1].toUpperCase()),
    );
    return offer(lookup.index, offered, /^['"]?\)/.exec(after)?.[0].length);
  }
  if (typing?.kind === 'column' && !typing.text.endsWith(']')) {
    const result = offer(
      typing.start,
      terms.filter(({ kind }) => kind === 'column'),
      /^[^[\]]*\]/.exec(after)?.[0].length,
    );
    const typed = typing.text.slice(1).toLowerCase();
    const rank = ({ label }: Completion): number => label.toLowerCase().indexOf(typed);
    return {
      ...result,
      filter: false,
      options: result.options.filter((option) => rank(option) >= 0).sort((a, b) => rank(a) - rank(b)),
    };
  }
  const isWord = typing && ['function', 'keyword', 'constant'].includes(typing.kind);
  if (!isWord && (!explicit || typing?.kind === 'text')) return null;
  const words: string[] = [...KEYWORDS, 'TRUE', 'FALSE', 'NULL'];
  const result = offer(
    isWord ? typing.start : pos,
    terms.filter(({ kind, name }) => kind !== 'function' || !words.includes(name)),
  );
  return { ...result, options: [...result.options, ...words.map((label) => ({ label }))] };
}
