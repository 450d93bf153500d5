import { useEffect, useRef, useState } from 'react';
import { errorText } from '../../../../expressions/values/index.ts';
import type { ResolvedColumn } from '../../../../state/index.ts';
import { andThen, callThen, isPromise } from '../../../base/index.ts';
import { useFeature } from '../../core/feature-context.tsx';
import { useOnCommit } from '../../core/react.ts';
import type { RowData } from '../../core/services/grid-types.ts';
import { OptionsContext, type OptionSet } from '../options/index.ts';

/** A function that has answered late before is asked only when the typing pauses. */
const TYPING_DELAY_MS = 150;

interface Answer {
  search: string;
  set?: OptionSet;
  error?: string;
  /** It holds for every search, because the function does not look at that. */
  isWholeList?: boolean;
}

interface Options extends Pick<Answer, 'set' | 'error'> {
  isLoading: boolean;
  retry: () => void;
}

/** The options for a search. A reply to an older search is dropped. A change of the row, as by a feed, does not ask again. */
export function useOptions(column: ResolvedColumn, data: RowData, search: string): Options {
  const { loadOptionLookup } = useFeature(OptionsContext);
  const [answer, setAnswer] = useState<Answer>();
  const latest = useRef({ column, data });
  const answersLate = useRef(false);
  useOnCommit(() => {
    latest.current = { column, data };
  });
  const isAnswered = !!answer && (answer.search === search || !!answer.isWholeList);

  useEffect(() => {
    if (isAnswered) return undefined;
    let isWanted = true;
    const show = (reply: Omit<Answer, 'search'>): void => {
      if (isWanted) setAnswer({ search, ...reply });
    };
    const list = () =>
      andThen(loadOptionLookup(), (lookup) => {
        const reply = lookup.list(latest.current.column, latest.current.data, search);
        answersLate.current = isPromise(reply);
        return reply;
      });
    const ask = (): void => {
      void callThen(
        list,
        ({ set, readsSearch }) => show({ set, isWholeList: !readsSearch }),
        (error) => show({ error: errorText(error) }),
      );
    };
    const timer = answersLate.current ? setTimeout(ask, TYPING_DELAY_MS) : undefined;
    if (timer === undefined) ask();
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [loadOptionLookup, search, isAnswered]);

  const { set, error } = isAnswered ? answer : ({} as Partial<Answer>);
  return { set, error, isLoading: !isAnswered, retry: () => setAnswer(undefined) };
}
