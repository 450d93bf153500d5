import { inChunks, type Task } from '../../base/index.ts';
import { toReader } from '../model/accessors.ts';
import { CallbackErrors } from '../model/callback-errors.ts';
import { sameMeaning } from '../model/equality.ts';
import type { Filter } from '../model/query.ts';

/** Past this many distinct texts, looking a result up costs more than it saves. */
const MAX_CACHED_RESULTS = 4096;

type RowTest<T> = (data: T, slot: number, index: number) => boolean;

/** Tests rows against all filters of a query. A value whose getter throws is blank, and a row whose test throws does not pass. */
export class RowFilter<T> {
  readonly errors = new CallbackErrors('A filter');
  private readonly tests: RowTest<T>[];

  constructor(filters: readonly Filter<T>[]) {
    this.tests = filters.map((filter) => this.compile(filter));
  }

  /** `index` is the row's position in the source order. */
  passes(data: T, slot: number, index: number): boolean {
    const { tests } = this;
    try {
      for (let at = 0; at < tests.length; at++) {
        if (!tests[at](data, slot, index)) return false;
      }
      return true;
    } catch (error) {
      this.errors.add(error, slot);
      return false;
    }
  }

  private compile(filter: Filter<T>): RowTest<T> {
    const read = filter.value === undefined ? undefined : toReader(filter.value);
    let resultByText = filter.byValue ? new Map<string, boolean>() : undefined;
    return (data, slot, index) => {
      let value: unknown;
      try {
        value = read?.(data);
      } catch (error) {
        this.errors.add(error, slot);
      }
      if (!resultByText || typeof value !== 'string') return filter.test(value, data, index);
      const cached = resultByText.get(value);
      if (cached !== undefined) return cached;
      const result = Boolean(filter.test(value, data, index));
      resultByText.set(value, result);
      if (resultByText.size > MAX_CACHED_RESULTS) resultByText = undefined;
      return result;
    };
  }
}

/** Whether every row that passes `filters` is sure to pass the `earlier` ones. */
export function areNarrower<T>(filters: readonly Filter<T>[], earlier: readonly Filter<T>[]): boolean {
  return earlier.every((old) => filters.some((filter) => sameMeaning(filter, old) || filter.narrows?.(old)));
}

/** Returns the rows that pass the filters, for a question that is not the source's own query. */
export function* findPassingRows<T>(rows: readonly T[], filters: readonly Filter<T>[]): Task<T[]> {
  const filter = new RowFilter(filters);
  const passing: T[] = [];
  yield* inChunks(rows.length, (start, end) => {
    for (let index = start; index < end; index++) {
      if (filter.passes(rows[index], index, index)) passing.push(rows[index]);
    }
  });
  return passing;
}
