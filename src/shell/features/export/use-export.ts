import { useEffect, useRef, useState } from 'react';
import { errorText } from '../../../../expressions/values/index.ts';
import { saveFile } from '../../core/download.ts';
import { useFeature } from '../../core/feature-context.tsx';
import { useNotifier, useStrings } from '../../core/hooks.ts';
import { ExportContext } from './context.ts';
import { EXPORT_LAZY_STRINGS } from './lazy-strings.ts';
import type { ExportOptions } from './types.ts';

/** Progress comes with every slice, and rendering each report would slow the export. */
const PROGRESS_MS = 100;

interface Progress {
  rows: number;
  fraction?: number;
}

interface ExportJob {
  /** Undefined unless an export is running. */
  progress: Progress | undefined;
  /** Why the last export failed. */
  error: string | undefined;
  start(options: Pick<ExportOptions, 'format' | 'scope' | 'name'>): Promise<void>;
}

/** Runs an export for a component, and gives it up when the component unmounts. */
export function useExport(onSaved: () => void): ExportJob {
  const { exportApi } = useFeature(ExportContext);
  const notifier = useNotifier();
  const words = useStrings(EXPORT_LAZY_STRINGS);
  const [progress, setProgress] = useState<Progress>();
  const [error, setError] = useState<string>();
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), []);

  function onWarning(message: string): void {
    notifier.notify({ type: 'warning', message, duration: Infinity });
  }

  const start: ExportJob['start'] = async (options) => {
    running.current = new AbortController();
    const { signal } = running.current;
    let shownAt = 0;
    function onProgress(report: Progress): void {
      if (performance.now() - shownAt < PROGRESS_MS) return;
      shownAt = performance.now();
      setProgress(report);
    }
    setError(undefined);
    setProgress({ rows: 0 });
    try {
      const file = await exportApi.createFile({ ...options, signal, onProgress, onWarning });
      saveFile(file);
      notifier.notify({ type: 'success', message: words.saved(file.name) });
      onSaved();
    } catch (failure) {
      if (!signal.aborted) setError(errorText(failure));
      setProgress(undefined);
    }
  };
  return { progress, error, start };
}
