import { errorText } from '../../../../expressions/values/index.ts';
import type { BlockRequest, LazySource, LocalSource } from '../../../engine/index.ts';
import { activeFilters } from '../../features/filtering/query.ts';
import { attempt } from '../props/maybe-async.ts';
import { same } from '../props/same.ts';
import { sortItems } from '../../features/sorting/query.ts';
import type { DataModel } from './data-model.ts';
import { loadLazyEngine } from './lazy-engine.ts';
import type { DataSourceDataParams, DataSourceRemoteData, RemoteWork } from './types.ts';

interface Question {
  data: unknown;
  about: unknown;
}

const sameQuestion = (a: Question | undefined, b: Question): boolean =>
  !!a && a.data === b.data && same(a.about, b.about);

/** Gets the rows out of the `data` prop, whatever its form, and again whenever they are out of date. */
export class Loader<T> {
  /** The rows in the source, as they were before any write. */
  private rows?: readonly T[];
  private fed?: { source: unknown; rows: readonly T[] };
  private asked?: Question;
  private request?: AbortController;
  private failure?: string;
  private readonly model: DataModel<T>;
  /** The counts that the last reply gave, when the server holds more than it sent. */
  counts: Pick<DataSourceRemoteData<T>, 'totalCount' | 'totalCountUnfiltered'> = {};

  constructor(model: DataModel<T>) {
    this.model = model;
  }

  private get lazy(): LazySource<T> | undefined {
    const { rows } = this.model;
    return 'reload' in rows ? (rows as LazySource<T>) : undefined;
  }

  get loading(): boolean {
    const { lazy } = this;
    return lazy
      ? lazy.busy && lazy.count === 0
      : !!this.request || !sameQuestion(this.asked, this.question());
  }

  get error(): string | undefined {
    return this.lazy ? this.lazy.error : this.failure;
  }

  /** A promise that has failed stays so; only a function can be asked again. */
  get canRetry(): boolean {
    return typeof this.model.props.data === 'function';
  }

  params(): DataSourceDataParams<T> {
    const { state, props, groupBy, groups, masterRowInfo, pagination } = this.model;
    return {
      sortInfo: state.get('sortInfo') ?? null,
      filterValue: state.get('filterValue') && activeFilters(this.model),
      groupBy,
      pivotBy: state.get('pivotBy'),
      aggregationReducers: props.aggregationReducers,
      groupRowsState: groups.state.getState(),
      livePaginationCursor: pagination.cursor,
      masterRowInfo,
      refetchKey: props.refetchKey,
    };
  }

  /** What each kind of work means, without the renderers and getters that ride along on its props. */
  meanings(): Record<RemoteWork, unknown> {
    const { groupBy, state } = this.model;
    return {
      sortInfo: sortItems(this.model).map(({ id, field, dir }) => [field ?? id, dir]),
      filterValue: activeFilters(this.model).map(({ id, field, filter }) => [
        field ?? id,
        filter.type,
        filter.operator,
        filter.value,
      ]),
      groupBy: groupBy.map(({ field, dir }) => [field, dir]),
      pivotBy: state.get('pivotBy')?.map(({ field }) => field),
    };
  }

  /** Part of a render, so it takes rows that are at hand and calls nothing of the host's. */
  feed(source: LocalSource<T> | LazySource<T>): void {
    const question = this.question();
    const isNew = !sameQuestion(this.asked, question);
    if ('reload' in source) {
      if (isNew && this.asked) source.reload();
      this.asked = question;
      return;
    }
    if (this.model.isLazy) return;
    if (isNew && !isDeferred(question.data)) {
      this.abort();
      this.asked = question;
      // A query library gives undefined until the rows arrive.
      this.accept(question.data ?? []);
    }
    if (!this.rows || (this.fed?.source === source && this.fed.rows === this.rows)) return;
    this.fed = { source, rows: this.rows };
    source.setRows(this.rows);
  }

  commit(): void {
    const question = this.question();
    if (!this.lazy && (this.model.isLazy || isDeferred(question.data)) && !sameQuestion(this.asked, question))
      this.load(question);
  }

  retry(): void {
    if (this.lazy) this.lazy.retry();
    else this.load(this.question());
    this.model.changes.notify();
  }

  replace(rows: readonly T[]): void {
    this.abort();
    this.asked = this.question();
    this.accept(rows);
    this.model.invalidate();
  }

  /** Takes the rows at hand as the answer to the present props. */
  adopt(): void {
    if (this.asked && !this.failure) this.asked = this.question();
    else this.asked = undefined;
  }

  abort(): void {
    if (!this.request) return;
    this.request.abort();
    this.request = this.asked = undefined;
  }

  loadBlock({ groupKeys, start, size, signal }: BlockRequest): unknown {
    const { data } = this.model.props;
    if (typeof data !== 'function') throw new Error('With lazyLoad, the data prop must be a function.');
    const groupOrder = this.model.query.groupBy[groupKeys.length]?.order?.map(
      ({ dir, aggregate, pivotKeys }) => ({ dir, aggregate, pivotKeys }),
    );
    const batch = size === undefined ? {} : { lazyLoadStartIndex: start, lazyLoadBatchSize: size };
    return data({ ...this.params(), groupKeys, groupOrder, ...batch, signal });
  }

  private question(): Question {
    const { props, isLazy } = this.model;
    if (typeof props.data !== 'function') return { data: props.data, about: null };
    const remote = Object.entries(this.meanings()).filter(([work]) =>
      this.model.isRemote(work as RemoteWork),
    );
    const reducers = Object.entries((isLazy && props.aggregationReducers) || {}).map(
      ([id, { field, reducer }]) => [id, field, String(reducer)],
    );
    return { data: props.data, about: [remote, reducers, props.refetchKey, isLazy] };
  }

  private load(question: Question): void {
    this.abort();
    const request = (this.request = new AbortController());
    const {
      isLazy,
      props: { data },
    } = this.model;
    this.asked = question;
    this.failure = undefined;
    const finish = (take: () => void): void => {
      if (request !== this.request) return;
      this.request = undefined;
      take();
      this.model.invalidate();
    };
    void attempt<unknown, void>(
      () =>
        isLazy
          ? loadLazyEngine()
          : typeof data === 'function'
            ? data({ ...this.params(), signal: request.signal })
            : data,
      (reply) => finish(() => isLazy || this.accept(reply)),
      (error) => finish(() => (this.failure = errorText(error) || 'The request failed.')),
    );
  }

  private accept(reply: unknown): void {
    const envelope = (Array.isArray(reply) ? { data: reply } : reply) as
      | DataSourceRemoteData<T>
      | null
      | undefined;
    if (!Array.isArray(envelope?.data)) {
      this.failure = `Expected an array of rows, or an object with one under "data", but got ${reply === null ? 'null' : typeof reply}.`;
      return;
    }
    this.failure = this.fed = undefined;
    this.rows = envelope.data as T[];
    this.counts = { totalCount: envelope.totalCount, totalCountUnfiltered: envelope.totalCountUnfiltered };
  }
}

const isDeferred = (data: unknown): boolean =>
  typeof data === 'function' || typeof (data as PromiseLike<unknown> | null)?.then === 'function';
