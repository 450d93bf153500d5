import { useEffect, useState } from 'react';
import { errorText } from '../../../../expressions/values/index.ts';

/** It may hand over a part of its result early, and still counts as busy. */
export type Work<Value> = (signal: AbortSignal, showEarly: (part: Value) => void) => Promise<Value>;

interface Outcome<Value> {
  /** The last result, which stays while the next is on its way. */
  value?: Value;
  error?: string;
}

interface WorkState<Value> extends Outcome<Value> {
  isBusy: boolean;
  retry: () => void;
}

/** Runs `work` whenever it is another function, and aborts the run before. */
export function useWork<Value>(work: Work<Value>): WorkState<Value> {
  const [attempt, setAttempt] = useState(0);
  const [finished, setFinished] = useState<Outcome<Value> & { work?: Work<Value>; attempt?: number }>();
  useEffect(() => {
    const controller = new AbortController();
    const finish = (outcome: Outcome<Value>): void => {
      if (!controller.signal.aborted) setFinished({ work, attempt, ...outcome });
    };
    const showEarly = (value: Value): void => {
      if (!controller.signal.aborted) setFinished({ value });
    };
    work(controller.signal, showEarly).then(
      (value) => finish({ value }),
      (error) => finish({ error: errorText(error) }),
    );
    return () => controller.abort();
  }, [work, attempt]);
  const isBusy = finished?.work !== work || finished.attempt !== attempt;
  return {
    value: finished?.value,
    error: isBusy ? undefined : finished.error,
    isBusy,
    retry: () => setAttempt(attempt + 1),
  };
}
