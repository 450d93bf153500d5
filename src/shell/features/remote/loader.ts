import type { DataSourceDataParams } from '../../../grid/index.ts';
import type { Shell } from '../../core/shell.ts';
import { Signal } from '../../core/signal.ts';
import { requestOf, snapshotOf } from './request.ts';
import type { AdaptableDataParams } from './types.ts';
import { watched, type Watched } from './watched.ts';

type Work = (typeof WORKS)[number];
type Meanings = Record<Work, string>;

const WORKS = ['sortInfo', 'filterValue', 'groupBy', 'pivotBy'] as const;

function meaningsOf(request: AdaptableDataParams): Meanings {
  const { sortInfo, filterValue, filterExpression, groupBy, pivotBy, columns, queries } = request;
  return {
    sortInfo: JSON.stringify(sortInfo),
    filterValue: JSON.stringify(
      filterValue.length + filterExpression.length && [filterValue, filterExpression, columns, queries],
    ),
    groupBy: JSON.stringify(groupBy),
    pivotBy: JSON.stringify(pivotBy ?? null),
  };
}

/** Calls a `data` function that gives whole rows, and knows when its answer is out of date. */
export class RowLoader {
  /** Goes up when the function is to be called again. */
  readonly version = new Signal(0);
  private readonly shell: Shell;
  /** What the last call was about, and which parts of that the function has read. */
  private asked?: { meanings: Meanings; read: ReadonlySet<Watched> };

  constructor(shell: Shell) {
    this.shell = shell;
  }

  load(data: (params: AdaptableDataParams) => unknown, { signal }: DataSourceDataParams<unknown>): unknown {
    const request = { ...requestOf(snapshotOf(this.shell)), now: Date.now(), signal };
    // A function may look only after it has awaited something, by when the view may have changed.
    const { params, read } = watched(request, () => queueMicrotask(this.check));
    this.asked = { meanings: meaningsOf(request), read };
    return data(params);
  }

  readonly check = (): void => {
    const { asked, shell } = this;
    const { shouldReloadData: rule, lazyLoad, data } = shell.props;
    if (!asked || lazyLoad || typeof data !== 'function') return;
    const isRead = (work: Work): boolean =>
      asked.read.has(work) || (work === 'filterValue' && asked.read.has('filterExpression'));
    const works = WORKS.filter((work) => (typeof rule === 'object' ? rule[work] : rule) ?? isRead(work));
    const meanings = works.length ? meaningsOf(requestOf(snapshotOf(shell))) : asked.meanings;
    if (works.every((work) => meanings[work] === asked.meanings[work])) return;
    this.asked = undefined;
    this.version.set(this.version.get() + 1);
  };
}
