import { useEffect, useState } from 'react';
import { errorText } from '../../../../expressions/values/index.ts';

interface Answer<V> {
  /** The last result, which stays while the next is on its way. */
  value?: V;
  error?: string;
  isBusy: boolean;
  retry: () => void;
}

/** Runs `work` whenever it is another function, and aborts the run before. */
export function useWork<V>(work: (signal: AbortSignal) => Promise<V>): Answer<V> {
  const [tries, setTries] = useState(0);
  const [done, setDone] = useState<{ work: unknown; tries: number; value?: V; error?: string }>();
  useEffect(() => {
    const controller = new AbortController();
    const settle = (result: { value?: V; error?: string }): void =>
      void (controller.signal.aborted || setDone({ work, tries, ...result }));
    work(controller.signal).then(
      (value) => settle({ value }),
      (error) => settle({ error: errorText(error) }),
    );
    return () => controller.abort();
  }, [work, tries]);
  const isBusy = done?.work !== work || done.tries !== tries;
  return {
    value: done?.value,
    error: isBusy ? undefined : done.error,
    isBusy,
    retry: () => setTries(tries + 1),
  };
}
