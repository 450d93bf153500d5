import {
  acceptCompletion,
  autocompletion,
  closeCompletion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import { history, historyKeymap, insertNewline, standardKeymap } from '@codemirror/commands';
import { setDiagnostics } from '@codemirror/lint';
import { EditorState } from '@codemirror/state';
import { Decoration, EditorView, keymap, placeholder } from '@codemirror/view';
import type { ExpressionError } from '../../../../expressions/index.ts';
import { LIMITS, tokenize } from '../../../../expressions/internal.ts';
import type { WordsOf } from '../../core/services/i18n.ts';
import { complete } from './completion.ts';
import { EXPRESSION_EDITOR_STRINGS } from './strings.ts';
import type { Term } from './vocabulary.ts';

const THEME = {
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { font: '13px / 1.55 var(--gs-code-font)' },
  '.cm-content': {
    minHeight: 'var(--gs-code-height, 56px)',
    padding: '6px 2px',
    caretColor: 'var(--gs-text)',
  },
  '.cm-placeholder': { color: 'var(--gs-text-muted)' },
  '.column': { color: 'var(--gs-accent)' },
  '.function, .keyword': { color: 'light-dark(#7a3cc0, #c9a6ff)' },
  '.text': { color: 'light-dark(#14703c, #74d39b)' },
  '.number, .constant': { color: 'light-dark(#a04a00, #f2b26b)' },
  '.cm-lintRange-error': {
    backgroundImage: 'none',
    textDecoration: 'underline wavy var(--gs-error)',
    textDecorationSkipInk: 'none',
  },
  '.cm-tooltip': {
    border: '1px solid var(--gs-line-strong)',
    borderRadius: '6px',
    color: 'var(--gs-text)',
    background: 'var(--gs-surface-popup)',
    boxShadow: 'var(--gs-shadow)',
  },
  '.cm-tooltip.cm-tooltip-autocomplete > ul': {
    maxWidth: '380px',
    maxHeight: '200px',
    padding: '4px',
    fontFamily: 'var(--gs-code-font)',
  },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li': { padding: '4px 6px', borderRadius: '4px' },
  '.cm-tooltip-autocomplete ul li[aria-selected]': {
    color: 'inherit',
    background: 'color-mix(in srgb, var(--gs-accent) 16%, transparent)',
  },
  '.cm-completionDetail': { color: 'var(--gs-text-muted)', font: '12px var(--gs-font)' },
  '.cm-tooltip.cm-completionInfo': { maxWidth: '280px', padding: '6px 10px', fontSize: '12px' },
};

interface CodeViewOptions {
  label: string;
  value: string;
  words: WordsOf<typeof EXPRESSION_EDITOR_STRINGS>;
  terms: () => Term[];
  onChange: (value: string) => void;
}

/**
 * CodeMirror in a shadow root of `host`. There it uses a constructed style sheet, which a content security policy allows,
 * in place of a `<style>` element, which it does not.
 */
export function createCodeView(
  host: HTMLElement,
  { label, value, words, terms, onChange }: CodeViewOptions,
): EditorView {
  const root = host.shadowRoot ?? host.attachShadow({ mode: 'open' });
  const highlighting = EditorView.decorations.compute(['doc'], (state) => {
    const tokens = state.doc.length > LIMITS.length ? [] : tokenize(state.doc.toString());
    return Decoration.set(
      tokens.map(({ kind, start, end }) => Decoration.mark({ class: kind }).range(start, end)),
    );
  });
  // Without `update`, each key disables the open list until a timer asks again, and Enter meanwhile breaks the line.
  const suggest = (context: CompletionContext): CompletionResult | null => {
    const result = complete(context, terms());
    return result && { ...result, update: (_result, _from, _to, next) => suggest(next) };
  };
  const extensions = [
    history(),
    keymap.of([
      { key: 'Enter', run: acceptCompletion },
      { key: 'Tab', run: acceptCompletion },
      { key: 'Enter', run: insertNewline },
      ...standardKeymap,
      ...historyKeymap,
    ]),
    autocompletion({ icons: false, override: [suggest] }),
    highlighting,
    placeholder(words.placeholder),
    EditorView.lineWrapping,
    EditorView.theme(THEME),
    EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
    EditorState.phrases.of({ Completions: words.suggestions }),
    EditorView.updateListener.of(({ docChanged, state }) => docChanged && onChange(state.doc.toString())),
  ];
  const view = new EditorView({ doc: value, extensions, root, parent: root });
  // Escape closes the suggestions if they show, and only otherwise the dialog around the editor. It looks for
  // the list itself, because `currentCompletions` is empty while a list that still shows waits to be refreshed.
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    if (view.dom.querySelector('.cm-tooltip-autocomplete')) {
      event.stopPropagation();
      // The browser would close a host's `<dialog>`.
      event.preventDefault();
    }
    closeCompletion(view);
  };
  view.dom.addEventListener('keydown', onKeyDown, true);
  return view;
}

export function markError(view: EditorView, error: ExpressionError | undefined): void {
  const { length } = view.state.doc;
  // An error at the end has no text of its own, so the last character stands for it.
  const diagnostics =
    error && length
      ? [
          {
            from: Math.min(error.start, length - 1),
            to: Math.min(error.end, length),
            severity: 'error' as const,
            message: error.message,
          },
        ]
      : [];
  view.dispatch(setDiagnostics(view.state, diagnostics));
  view.contentDOM.setAttribute('aria-invalid', String(!!error));
}
