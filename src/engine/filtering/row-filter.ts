import { Faults } from '../model/faults.ts';
import type { Filter } from '../model/query.ts';
import { readerOf } from '../storage/vector.ts';

/** Past this many distinct texts, looking a verdict up costs more than it saves. */
const MAX_VERDICTS = 4096;

type Test<T> = (data: T, slot: number, index: number) => boolean;

/** Tests rows against all filters of a query. A value that cannot be read is blank; a row whose test throws does not pass. */
export class RowFilter<T> {
  readonly faults = new Faults('A filter');
  private readonly tests: Test<T>[];

  constructor(filters: readonly Filter<T>[]) {
    this.tests = filters.map((filter) => this.compile(filter));
  }

  /** `index` is the row's position in the source order. */
  passes(data: T, slot: number, index: number): boolean {
    const { tests } = this;
    try {
      for (let at = 0; at < tests.length; at++) if (!tests[at](data, slot, index)) return false;
      return true;
    } catch (error) {
      this.faults.add(error, slot);
      return false;
    }
  }

  private compile(filter: Filter<T>): Test<T> {
    const read = filter.value === undefined ? undefined : readerOf(filter.value);
    let verdicts = filter.byValue ? new Map<string, boolean>() : undefined;
    return (data, slot, index) => {
      let value: unknown;
      try {
        value = read?.(data);
      } catch (error) {
        this.faults.add(error, slot);
      }
      if (!verdicts || typeof value !== 'string') return filter.test(value, data, index);
      let verdict = verdicts.get(value);
      if (verdict === undefined) {
        verdicts.set(value, (verdict = Boolean(filter.test(value, data, index))));
        if (verdicts.size > MAX_VERDICTS) verdicts = undefined;
      }
      return verdict;
    };
  }
}
