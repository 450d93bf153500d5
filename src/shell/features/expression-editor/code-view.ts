import {
  acceptCompletion,
  autocompletion,
  closeCompletion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import { history, historyKeymap, insertNewline, standardKeymap } from '@codemirror/commands';
import { setDiagnostics, type Diagnostic } from '@codemirror/lint';
import { EditorState } from '@codemirror/state';
import { Decoration, EditorView, keymap, placeholder } from '@codemirror/view';
import type { ExpressionError } from '../../../../expressions/index.ts';
import { LIMITS, tokenize } from '../../../../expressions/internal.ts';
import type { WordsOf } from '../../core/services/i18n.ts';
import { CODE_THEME } from './code-theme.ts';
import { complete } from './completion.ts';
import { EXPRESSION_EDITOR_STRINGS } from './strings.ts';
import type { Term } from './vocabulary.ts';

interface CodeViewOptions {
  label: string;
  value: string;
  words: WordsOf<typeof EXPRESSION_EDITOR_STRINGS>;
  terms: () => Term[];
  onChange: (value: string) => void;
}

/**
 * In a shadow root, CodeMirror uses a constructed style sheet, which a content security policy allows, in place of a `<style>`
 * element, which it does not. A document without such sheets, as in jsdom, gains nothing by the shadow root, and CodeMirror
 * could not read its selection there.
 */
function getEditorParent(host: HTMLElement): HTMLElement | ShadowRoot {
  if (!host.ownerDocument.adoptedStyleSheets) return host;
  return host.shadowRoot ?? host.attachShadow({ mode: 'open' });
}

/** Mounts CodeMirror in `host`. */
export function createCodeView(
  host: HTMLElement,
  { label, value, words, terms, onChange }: CodeViewOptions,
): EditorView {
  const highlighting = EditorView.decorations.compute(['doc'], (state) => {
    const tokens = state.doc.length > LIMITS.length ? [] : tokenize(state.doc.toString());
    return Decoration.set(
      tokens.map(({ kind, start, end }) => Decoration.mark({ class: kind }).range(start, end)),
    );
  });
  // Without `update`, each key disables the open list until a timer asks again, and Enter meanwhile inserts a new line.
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
    EditorView.theme(CODE_THEME),
    EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
    EditorState.phrases.of({ Completions: words.suggestions }),
    EditorView.updateListener.of(({ docChanged, state }) => {
      if (docChanged) onChange(state.doc.toString());
    }),
  ];
  const view = new EditorView({ doc: value, extensions, parent: getEditorParent(host) });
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

/** Underlines the text that an error is about, or removes the underline. */
export function markError(view: EditorView, error: ExpressionError | undefined): void {
  const { length } = view.state.doc;
  const diagnostics: Diagnostic[] = [];
  if (error && length > 0) {
    // An error at the end has no text of its own, so the last character stands for it.
    const from = Math.min(error.start, length - 1);
    const to = Math.min(error.end, length);
    diagnostics.push({ from, to, severity: 'error', message: error.message });
  }
  view.dispatch(setDiagnostics(view.state, diagnostics));
  view.contentDOM.setAttribute('aria-invalid', String(!!error));
}
