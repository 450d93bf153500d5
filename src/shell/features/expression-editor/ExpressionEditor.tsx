import type { EditorView } from '@codemirror/view';
import { BookOpen } from 'lucide-react';
import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import type {
  ColumnSet,
  CompiledExpression,
  ExpressionKind,
  Outcome,
} from '../../../../expressions/index.ts';
import { useStrings } from '../../core/hooks.ts';
import { Button } from '../../ui/Button.tsx';
import { useBeforePaint } from '../../ui/context.tsx';
import { createCodeView, markError } from './code-view.ts';
import { insertTerm, type Insertion } from './completion.ts';
import { Preview } from './Preview.tsx';
import { EXPRESSION_EDITOR_STRINGS } from './strings.ts';
import { TermList } from './TermList.tsx';
import { listTerms } from './vocabulary.ts';

interface ExpressionEditorProps {
  label: string;
  value: string;
  onChange: (value: string) => void;
  columns: ColumnSet;
  allow?: readonly ExpressionKind[];
  outcome: Outcome<CompiledExpression>;
  browse?: boolean;
  autoFocus?: boolean;
}

/** The editor itself. It holds CodeMirror, so `ExpressionField` loads it on first use. */
export function ExpressionEditor({
  label,
  value,
  onChange,
  columns,
  allow,
  outcome,
  browse = false,
  autoFocus,
}: ExpressionEditorProps): ReactNode {
  const words = useStrings(EXPRESSION_EDITOR_STRINGS);
  const [isBrowsing, setBrowsing] = useState(browse);
  const terms = useMemo(() => listTerms(columns.environment, allow, words), [columns, allow, words]);
  const host = useRef<HTMLDivElement>(null);
  const editorView = useRef<EditorView>(undefined);
  // The CodeMirror view outlives renders, so it reads the current props from here.
  const latest = useRef({ value, onChange, terms, autoFocus });
  const isEmpty = value.trim() === '';
  const error = isEmpty ? undefined : outcome.error;

  useBeforePaint(() => {
    latest.current = { value, onChange, terms, autoFocus };
  });
  useBeforePaint(() => {
    if (!host.current) return undefined;
    const view = createCodeView(host.current, {
      label,
      words,
      value: latest.current.value,
      terms: () => latest.current.terms,
      onChange(text) {
        if (text !== latest.current.value) latest.current.onChange(text);
      },
    });
    editorView.current = view;
    return () => view.destroy();
  }, [label, words]);
  // A new `label` or `words` creates a new view, which needs the error marked again.
  useBeforePaint(() => {
    const view = editorView.current;
    if (!view) return;
    const { doc } = view.state;
    if (doc.toString() !== value) view.dispatch({ changes: { from: 0, to: doc.length, insert: value } });
    markError(view, error);
  }, [value, error, label, words]);
  useEffect(() => {
    if (latest.current.autoFocus) editorView.current?.focus();
  }, []);

  /** Replaces a range of the text, by default the selection. */
  const insert = (insertion: Insertion, range?: { from: number; to: number }): void => {
    const view = editorView.current;
    if (!view) return;
    const { from, to } = range ?? view.state.selection.main;
    insertTerm(view, insertion, from, to);
    view.focus();
  };
  const applySuggestion = (): void => {
    if (error?.suggestion) insert({ text: error.suggestion }, { from: error.start, to: error.end });
  };

  return (
    <div role="group" aria-label={label} className="gs-expression">
      <div className="gs-stack">
        <div className="gs-field">
          <div className="gs-inline gs-spread">
            <span className="gs-expression-label">{label}</span>
            <Button
              variant="text"
              size="small"
              icon={<BookOpen />}
              aria-expanded={isBrowsing}
              onClick={() => setBrowsing(!isBrowsing)}
            >
              {words.browse}
            </Button>
          </div>
          <div ref={host} className="gs-code" data-invalid={!!error || undefined} />
          <div className="gs-inline gs-expression-note">
            <span role="status" className="gs-field-error gs-prose">
              {error?.message}
            </span>
            {error?.suggestion && (
              <Button size="small" onClick={applySuggestion}>
                {words.useSuggestion(error.suggestion)}
              </Button>
            )}
          </div>
        </div>
        {(browse || !isEmpty) && (
          <Preview columns={columns} expression={outcome.error ? undefined : outcome} />
        )}
      </div>
      {isBrowsing && <TermList terms={terms} onPick={insert} />}
    </div>
  );
}
