import { AmbiguousFileError, FileError, readTable, type ReadOptions, type Table } from 'gridshell/files';
import { useCallback, useEffect, useRef, useState } from 'react';
import { loadKept, loadTypesByColumns, loadTypesByName, type Kept, type Source } from './kept-file.ts';
import { openDocument, reasonOf, type OpenDocument } from './open-document.ts';

/** Where the opening of a file has got to. */
export type Opening =
  | { step: 'pick'; error?: string }
  | { step: 'read'; source: Source; fraction: number }
  | { step: 'ask'; source: Source; question: AmbiguousFileError }
  | ({ step: 'preview' } & Previewed);

export interface Opened {
  source: Source;
  table: Table;
}

export interface Previewed extends Opened {
  /** Set while the file is being read again for a changed option. `table` is then the last one. */
  fraction?: number;
  /** Why the last change was not made. */
  error?: string;
}

/** Types that were chosen for an earlier copy of a file are dropped if this one lacks their columns. */
async function readSource(source: Source, more: Pick<ReadOptions, 'signal' | 'onProgress'>): Promise<Opened> {
  try {
    return {
      source,
      table: await readTable(source.file, { ...source.options, ...more }),
    };
  } catch (error) {
    if (!(error instanceof FileError && error.code === 'option' && source.options.types)) throw error;
    return readSource({ ...source, options: { ...source.options, types: undefined } }, more);
  }
}

/** Reads a file again if types were chosen for another with the same columns. */
async function withEarlierTypes(opened: Opened, more: Parameters<typeof readSource>[1]): Promise<Opened> {
  const { source, table } = opened;
  const types = source.options.types ? undefined : await loadTypesByColumns(table).catch(() => undefined);
  return types ? readSource({ ...source, options: { ...source.options, types } }, more) : opened;
}

interface Opener {
  opening?: Opening;
  pick(file: File): void;
  read(source: Source): void;
  cancel(): void;
}

/** Reads files, starting with that of the last visit. That one skips the preview and goes to `onRestored`. */
export function useOpening(onRestored: (opened: OpenDocument) => void): Opener {
  const [opening, setOpening] = useState<Opening>();
  const running = useRef<AbortController>(undefined);
  const lastPreview = useRef<Opened>(undefined);

  const restart = useCallback((): AbortSignal => {
    running.current?.abort();
    running.current = new AbortController();
    return running.current.signal;
  }, []);

  const read = useCallback(
    async (source: Source, kept?: Kept): Promise<void> => {
      const signal = restart();
      const onProgress = ({ fraction }: { fraction: number }): void => {
        if (signal.aborted) return;
        setOpening((last) =>
          last?.step === 'preview' && last.source.file === source.file
            ? { ...last, source, fraction, error: undefined }
            : { step: 'read', source, fraction },
        );
      };
      onProgress({ fraction: 0 });
      try {
        const asRead = await readSource(source, { signal, onProgress });
        const opened = kept ? asRead : await withEarlierTypes(asRead, { signal, onProgress });
        const restored = kept && (await openDocument(opened.source, opened.table, kept));
        signal.throwIfAborted();
        lastPreview.current = opened;
        if (restored) onRestored(restored);
        setOpening(restored ? { step: 'pick' } : { step: 'preview', ...opened });
      } catch (error) {
        if (signal.aborted) return;
        const previous = lastPreview.current?.source.file === source.file ? lastPreview.current : undefined;
        if (error instanceof AmbiguousFileError) setOpening({ step: 'ask', source, question: error });
        else if (previous)
          setOpening({ step: 'preview', ...previous, error: `That did not work. ${reasonOf(error)}` });
        else setOpening({ step: 'pick', error: `${source.file.name} did not open. ${reasonOf(error)}` });
      }
    },
    [restart, onRestored],
  );

  useEffect(() => {
    const signal = restart();
    loadKept().then(
      (kept) => signal.aborted || (kept ? read(kept.source, kept) : setOpening({ step: 'pick' })),
      (error) =>
        setOpening({ step: 'pick', error: `The file of your last visit did not load. ${reasonOf(error)}` }),
    );
    return () => running.current?.abort();
  }, [read, restart]);

  function cancel(): void {
    restart();
    setOpening({ step: 'pick' });
  }
  async function pick(file: File): Promise<void> {
    await read({ file, options: { types: await loadTypesByName(file).catch(() => undefined) } });
  }
  return { opening, pick, read, cancel };
}
