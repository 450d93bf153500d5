import { BLANK_LABEL } from '../../../../expressions/values/index.ts';
import type { ResolvedColumn } from '../../../../state/index.ts';
import { inChunks, runSliced } from '../../../base/index.ts';
import type { I18n } from '../../core/services/i18n.ts';
import type { Services } from '../../core/services/services.ts';
import { GRID_STRINGS } from '../../core/services/strings.ts';
import { patternOf } from './active.ts';
import { distinctValues, type Distinct } from './scan.ts';
import { inputText } from './typed.ts';
import { ValueSourceSlot } from './value-source.ts';
import { keyOf } from './values.ts';

const REMOTE_LIMIT = 1000;
const REMOTE_TYPING_MS = 200;

/** The values that hold a text. A server sends only the first of its `total`. */
export interface Listing {
  values: Distinct[];
  total: number;
}

export const labelOf = ({ key }: Distinct, { dataType }: ResolvedColumn, i18n: I18n): string =>
  key === null ? (i18n.strings(GRID_STRINGS).blank ?? BLANK_LABEL) : inputText(key, dataType, i18n.locale);

/** Returns a search among a column's values. Local ones are counted once, and a server is asked for each text. */
export function createLister(
  services: Services<'dataSource' | 'columnModel' | 'i18n'> & { valueSource: ValueSourceSlot },
  column: ResolvedColumn,
): (search: string, signal: AbortSignal) => Promise<Listing> {
  const { dataSource, i18n } = services;
  let all: Distinct[] | undefined;
  return async (search, signal) => {
    if (dataSource.isLazy) {
      if (search) await new Promise((resolve) => setTimeout(resolve, REMOTE_TYPING_MS));
      signal.throwIfAborted();
      const { values, totalCount } = await services.valueSource.list(column.id, {
        search,
        limit: REMOTE_LIMIT,
        signal,
      });
      return {
        values: values.map(({ value, count }) => ({ key: keyOf(value, column.dataType), count })),
        total: totalCount,
      };
    }
    all ??= await runSliced(distinctValues(services, column), signal);
    const every = all;
    if (!search) return { values: every, total: every.length };
    const pattern = patternOf(search, 'iu');
    const values: Distinct[] = [];
    const matching = inChunks(every.length, (start, end) => {
      values.push(...every.slice(start, end).filter((value) => pattern.test(labelOf(value, column, i18n))));
    });
    await runSliced(matching, signal);
    return { values, total: values.length };
  };
}
