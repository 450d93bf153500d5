import type { DataSourceDataParams } from '../../grid/index.ts';
import type { Shell } from '../core/shell.ts';
import { Signal } from '../core/signal.ts';
import { requestOf, snapshotOf, type Snapshot } from './request.ts';
import type { AdaptableDataParams } from './types.ts';

type Work = 'sortInfo' | 'filterValue' | 'groupBy' | 'pivotBy';
type Meanings = Record<Work, string>;

const WORK_OF = { sortInfo: 'sortInfo', filterValue: 'filterValue', filterExpression: 'filterValue', groupBy: 'groupBy', pivotBy: 'pivotBy' } as const;

const isFiltered = ({ view }: Snapshot): boolean => view.columnFilters.length > 0 || !!view.gridFilter;

function meaningsOf(snapshot: Snapshot): Meanings {
  const { sortInfo, groupBy, pivotBy, aggregationReducers, ...names } = requestOf(snapshot);
  const { columnFilters, gridFilter } = snapshot.view;
  return {
    sortInfo: JSON.stringify(sortInfo),
    filterValue: JSON.stringify(isFiltered(snapshot) && [columnFilters, gridFilter, names.columns, names.queries]),
    groupBy: JSON.stringify(groupBy),
    pivotBy: JSON.stringify(pivotBy ? [pivotBy, aggregationReducers] : null),
  };
}

/** Calls a `data` function that gives whole rows, and knows when its answer is out of date. */
export class RowLoader {
  /** Goes up when the function is to be called again. */
  readonly version = new Signal(0);
  private readonly shell: Shell;
  /** What the last call was about, and which parts of that the function has read. */
  private asked?: { meanings: Meanings; read: Set<Work> };

  constructor(shell: Shell) {
    this.shell = shell;
  }

  /** A view with no filters needs no further code, so a function that answers at once still fills the first render. */
  load(data: (params: AdaptableDataParams) => unknown, { signal }: DataSourceDataParams<unknown>): unknown {
    const snapshot = snapshotOf(this.shell);
    const { read } = (this.asked = { meanings: meaningsOf(snapshot), read: new Set<Work>() });
    const call = (filters: Pick<AdaptableDataParams, 'filterValue' | 'filterExpression'>): unknown => {
      signal?.throwIfAborted();
      const request = { ...requestOf(snapshot), ...filters, now: snapshot.now, signal };
      const params = { ...request };
      for (const name of Object.keys(WORK_OF) as (keyof typeof WORK_OF)[]) {
        const get = (): unknown => {
          // A function may look only after it has awaited something, by when the view may have changed.
          if (!read.has(WORK_OF[name])) queueMicrotask(this.check);
          read.add(WORK_OF[name]);
          return request[name];
        };
        Object.defineProperty(params, name, { get, set: (value) => Object.assign(request, { [name]: value }) });
      }
      return data(params);
    };
    if (!isFiltered(snapshot)) return call({ filterValue: [], filterExpression: [] });
    return import('./filters.ts').then(({ filtersOf }) => call(filtersOf(snapshot)));
  }

  readonly check = (): void => {
    const { asked, shell } = this;
    const { shouldReloadData: rule, lazyLoad, data } = shell.props;
    if (!asked || lazyLoad || typeof data !== 'function') return;
    const matters = (work: Work): boolean => (typeof rule === 'object' ? rule[work] : rule) ?? asked.read.has(work);
    const works = Object.values(WORK_OF).filter(matters);
    const meanings = works.length ? meaningsOf(snapshotOf(shell)) : asked.meanings;
    if (works.every((work) => meanings[work] === asked.meanings[work])) return;
    this.asked = undefined;
    this.version.set(this.version.get() + 1);
  };
}
