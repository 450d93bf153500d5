import { textPattern } from '../../../../expressions/values/index.ts';
import type { ResolvedColumn } from '../../../../state/index.ts';
import { inChunks, runSliced } from '../../../base/index.ts';
import type { Services } from '../../core/services/services.ts';
import type { ColumnValues } from './column-values.ts';
import type { DistinctValue } from './distinct-values.ts';
import { inputText } from './typed.ts';
import type { ValueSourceSlot } from './value-source.ts';
import { toValueKey } from './values.ts';

const REMOTE_LIMIT = 1000;
const REMOTE_TYPING_MS = 200;

/** The values that hold a text. They are only the first of `total` if a server sends them, or while the rest are sorted. */
export interface Listing {
  values: DistinctValue[];
  total: number;
  /** Whether the other values follow, once they are sorted. */
  isSorting?: boolean;
}

type ShowEarly = (first: Listing) => void;
type Search = (text: string, signal: AbortSignal, showEarly?: ShowEarly) => Promise<Listing>;
type ListerServices = Services<'dataSource' | 'columnModel' | 'i18n'> & {
  valueSource: ValueSourceSlot;
  columnValues: ColumnValues;
};

/** Searches among a column's values. */
interface Lister {
  search: Search;
  /** Stops counting the values. That outlives the search that started it, so that typing does not start it again. */
  stop?: () => void;
}

function createRemoteSearch({ valueSource }: ListerServices, { id, dataType }: ResolvedColumn): Search {
  return async (search, signal) => {
    if (search) await new Promise((resolve) => setTimeout(resolve, REMOTE_TYPING_MS));
    signal.throwIfAborted();
    const reply = await valueSource.list(id, { search, limit: REMOTE_LIMIT, signal });
    const values = reply.values.map(({ value, count }) => ({ key: toValueKey(value, dataType), count }));
    return { values, total: reply.totalCount };
  };
}

/** A value is found by its formatted text or by its plain one, so both `1,250` and `1250` find it. */
function createLocalLister(
  { columnValues, columnModel, i18n }: ListerServices,
  column: ResolvedColumn,
  listAll: (signal: AbortSignal, showEarly?: ShowEarly) => Promise<Listing>,
): Lister {
  let count: { listing: Promise<Listing>; controller: AbortController } | undefined;

  function stop(): void {
    count?.controller.abort();
    count = undefined;
  }

  function countOnce(showEarly?: ShowEarly): Promise<Listing> {
    if (count) return count.listing;
    const controller = new AbortController();
    const listing = listAll(controller.signal, showEarly);
    count = { listing, controller };
    // A count that failed is tried again by the next search.
    listing.catch(() => count?.listing === listing && stop());
    return listing;
  }

  const search: Search = async (text, signal, showEarly) => {
    const startsWithFirstValues = !text && !columnModel.labelsOf(column);
    const counted = await countOnce(startsWithFirstValues ? showEarly : undefined);
    signal.throwIfAborted();
    const all = columnValues.orderByLabel(column, counted.values);
    if (!text) return { values: all, total: counted.total };

    const pattern = textPattern(text, { ignoreAccents: true });
    const toLabel = columnValues.createLabeller(column);
    const isMatch = ({ key }: DistinctValue): boolean => {
      const label = toLabel(key);
      if (pattern.test(label)) return true;
      return label !== key && pattern.test(inputText(key, column.dataType, i18n.locale));
    };
    const values: DistinctValue[] = [];
    const matching = inChunks(all.length, (start, end) => {
      values.push(...all.slice(start, end).filter(isMatch));
    });
    await runSliced(matching, signal);
    return { values, total: values.length };
  };
  return { search, stop };
}

/** Local values are counted once, and a server is asked for each text. */
export function createLister(services: ListerServices, column: ResolvedColumn): Lister {
  const { dataSource, columnModel, columnValues } = services;
  if (dataSource.isLazy) {
    const askServer = createRemoteSearch(services, column);
    // A server knows no labels, so those are searched here.
    return columnModel.labelsOf(column)
      ? createLocalLister(services, column, (signal) => askServer('', signal))
      : { search: askServer };
  }
  return createLocalLister(services, column, async (signal, showEarly) => {
    const values = await columnValues.list(column, {
      among: 'otherFilters',
      signal,
      onFirstKeys: (first, total) => showEarly?.({ values: first, total, isSorting: true }),
    });
    return { values, total: values.length };
  });
}
