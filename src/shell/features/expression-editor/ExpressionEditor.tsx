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
import { insertTerm } from './completion.ts';
import { Preview } from './Preview.tsx';
import { EXPRESSION_EDITOR_STRINGS } from './strings.ts';
import { TermList } from './TermList.tsx';
import { termsOf, type Term } from './vocabulary.ts';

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
  const terms = useMemo(() => termsOf(columns.environment, allow, words), [columns, allow, words]);
  const host = useRef<HTMLDivElement>(null);
  const code = useRef<EditorView>(null!);
  const latest = useRef({ value, onChange, terms, autoFocus });
  const error = value.trim() ? outcome.error : undefined;

  useBeforePaint(() => {
    latest.current = { value, onChange, terms, autoFocus };
  });
  useBeforePaint(() => {
    const report = (text: string): void =>
      void (text !== latest.current.value && latest.current.onChange(text));
    const view = createCodeView(host.current!, {
      label,
      words,
      value: latest.current.value,
      terms: () => latest.current.terms,
      onChange: report,
    });
    code.current = view;
    return () => view.destroy();
  }, [label, words]);
  useBeforePaint(() => {
    const { state } = code.current;
    if (state.doc.toString() !== value)
      code.current.dispatch({ changes: { from: 0, to: state.doc.length, insert: value } });
    markError(code.current, error);
  }, [value, error, label, words]);
  useEffect(() => {
    if (latest.current.autoFocus) code.current.focus();
  }, []);

  const insert = (
    term: Pick<Term, 'text' | 'back'>,
    { from, to }: { from: number; to: number } = code.current.state.selection.main,
  ): void => {
    insertTerm(code.current, term, from, to);
    code.current.focus();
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
              <Button
                size="small"
                onClick={() =>
                  insert({ text: error.suggestion!, back: 0 }, { from: error.start, to: error.end })
                }
              >
                {words.useSuggestion(error.suggestion)}
              </Button>
            )}
          </div>
        </div>
        {(browse || value.trim()) && (
          <Preview columns={columns} expression={outcome.error ? undefined : outcome} />
        )}
      </div>
      {isBrowsing && <TermList terms={terms} onPick={insert} />}
    </div>
  );
}
