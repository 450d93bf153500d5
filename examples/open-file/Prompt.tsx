import { components } from 'gridshell';
import { useRef, type ReactNode } from 'react';
import type { Answers, Source } from './kept-file.ts';
import type { Opening } from './use-opening.ts';

const { Button } = components;

export function PickButton({
  onPick,
  isMain,
  children,
}: {
  onPick(file: File): void;
  isMain?: boolean;
  children: ReactNode;
}): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button variant={isMain ? 'contained' : 'outlined'} onClick={() => input.current?.click()}>
        {children}
      </Button>
      <input
        ref={input}
        type="file"
        hidden
        onChange={({ target }) => {
          if (target.files?.[0]) onPick(target.files[0]);
          // The same file can then be picked again.
          target.value = '';
        }}
      />
    </>
  );
}

interface PromptProps {
  opening: Exclude<Opening, { step: 'preview' }>;
  onPick(file: File): void;
  onRead(source: Source): void;
  onCancel(): void;
}

/** The steps before the preview: picking a file, waiting for it, and settling what it leaves open. */
export function Prompt({ opening, onPick, onRead, onCancel }: PromptProps): ReactNode {
  if (opening.step === 'pick') {
    return (
      <section className="open-file-prompt">
        <h2>Drop a file here</h2>
        <p>
          CSV, TSV, XLSX, JSON, JSON Lines or Parquet. It stays in this browser, with your views, until you
          choose to forget it.
        </p>
        <PickButton isMain onPick={onPick}>
          Choose a file…
        </PickButton>
      </section>
    );
  }
  const { file, options } = opening.source;
  const question = opening.step === 'ask' ? opening.question : undefined;
  const column = question?.column;
  const answer = (changes: Answers): void => onRead({ file, options: { ...options, ...changes } });
  return (
    <section className="open-file-prompt">
      <h2>{question ? `How should ${file.name} be read?` : `Reading ${file.name}`}</h2>
      {opening.step === 'read' ? (
        <progress aria-label="Progress" value={opening.fraction} />
      ) : (
        <p role="alert">{opening.question.reason}</p>
      )}
      <div>
        {question?.choices.map(({ value, label }) => (
          <Button key={value} onClick={() => answer({ [question.option]: value })}>
            {label}
          </Button>
        ))}
        {column !== undefined && (
          <Button onClick={() => answer({ types: { ...options.types, [column]: 'text' } })}>
            Keep it as text
          </Button>
        )}
        <Button variant="text" onClick={onCancel}>
          Cancel
        </Button>
      </div>
    </section>
  );
}
