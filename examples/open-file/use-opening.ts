import { AmbiguousFileError, readTable, type Table } from 'gridshell/files';
import { useCallback, useEffect, useRef, useState } from 'react';
import { loadSource, type Source } from './kept-file.ts';

/** Where the opening of a file has got to. */
export type Opening =
  | { step: 'pick'; error?: string }
  | { step: 'read'; source: Source; fraction: number }
  | { step: 'ask'; source: Source; question: AmbiguousFileError }
  | { step: 'preview'; source: Source; table: Table };

export interface Opened {
  source: Source;
  table: Table;
}

export const reasonOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Reads files, starting with that of the last visit. That one skips the preview and goes to `onRestored`. */
export function useOpening(onRestored: (opened: Opened) => void): { opening?: Opening; read(source: Source): void; cancel(): void } {
  const [opening, setOpening] = useState<Opening>();
  const running = useRef<AbortController>(undefined);

  const restart = useCallback((): AbortSignal => {
    running.current?.abort();
    return (running.current = new AbortController()).signal;
  }, []);

  const read = useCallback(
    async (source: Source, isKept = false): Promise<void> => {
      const signal = restart();
      const onProgress = ({ fraction }: { fraction: number }): void => void (signal.aborted || setOpening({ step: 'read', source, fraction }));
      onProgress({ fraction: 0 });
      try {
        const table = await readTable(source.file, { ...source.options, fallbackKey: 'rowNumber', signal, onProgress });
        signal.throwIfAborted();
        if (isKept) onRestored({ source, table });
        setOpening(isKept ? { step: 'pick' } : { step: 'preview', source, table });
      } catch (error) {
        if (signal.aborted) return;
        if (error instanceof AmbiguousFileError) setOpening({ step: 'ask', source, question: error });
        else setOpening({ step: 'pick', error: `${source.file.name} did not open. ${reasonOf(error)}` });
      }
    },
    [restart, onRestored],
  );

  useEffect(() => {
    const signal = restart();
    loadSource().then(
      (source) => signal.aborted || (source ? read(source, true) : setOpening({ step: 'pick' })),
      (error) => setOpening({ step: 'pick', error: `The file of your last visit did not load. ${reasonOf(error)}` }),
    );
    return () => void restart();
  }, [read, restart]);

  function cancel(): void {
    restart();
    setOpening({ step: 'pick' });
  }
  return { opening, read: (source) => void read(source), cancel };
}
