import { BLANK_LABEL } from '../../../../expressions/values/index.ts';
import type { ResolvedColumn } from '../../../../state/index.ts';
import type { Shell } from '../../core/shell.ts';
import { remoteDistinct } from '../remote/distinct.ts';
import { patternOf } from './active.ts';
import { distinctValues, paceOf, type Distinct } from './scan.ts';
import { inputText } from './typed.ts';
import { keyOf } from './values.ts';

const REMOTE_LIMIT = 1000;
const REMOTE_TYPING_MS = 200;

/** The values that hold a text. A server sends only the first of its `total`. */
export interface Listing {
  values: Distinct[];
  total: number;
}

export const labelOf = ({ key }: Distinct, { dataType }: ResolvedColumn, shell: Shell): string =>
  key === null ? (shell.strings.grid.blank ?? BLANK_LABEL) : inputText(key, dataType, shell.locale);

/** Gives a search among a column's values. Local ones are counted once, and a server is asked for each text. */
export function createLister(
  shell: Shell,
  column: ResolvedColumn,
): (search: string, signal: AbortSignal) => Promise<Listing> {
  let all: Distinct[] | undefined;
  return async (search, signal) => {
    if (shell.sourceProps!.lazyLoad) {
      if (search) await new Promise((resolve) => setTimeout(resolve, REMOTE_TYPING_MS));
      signal.throwIfAborted();
      const { values, totalCount } = await remoteDistinct(shell, column.id, {
        search,
        limit: REMOTE_LIMIT,
        signal,
      });
      return {
        values: values.map(({ value, count }) => ({ key: keyOf(value, column.dataType), count })),
        total: totalCount,
      };
    }
    const every = (all ??= await distinctValues(shell, column, signal));
    if (!search) return { values: every, total: every.length };
    const pattern = patternOf(search, 'iu');
    const values: Distinct[] = [];
    await paceOf(signal).blocks(every.length, (start, end) => {
      values.push(...every.slice(start, end).filter((value) => pattern.test(labelOf(value, column, shell))));
    });
    return { values, total: values.length };
  };
}
