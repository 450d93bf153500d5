import { errorText } from '../../../../expressions/values/index.ts';
import { callThen, isPromise, requirementsOf, requireSupport } from '../../../base/index.ts';
import type { BlockRequest, LazySource, LocalSource } from '../../../engine/index.ts';
import type { DataRequests, RemoteWork } from '../contract/index.ts';
import { isSameProp } from '../host/compare.ts';
import type { DataParamsExtension, DataSourceDataParams, DataSourceRemoteData } from '../types/index.ts';
import { loadLazyEngine } from './lazy-engine.ts';
import type { SourceModel } from './source-model.ts';

/** Everything that decides which rows the `data` prop gives. */
interface RequestKey {
  /** Compared by identity. */
  data: unknown;
  /** Compared by content. */
  params: unknown;
  /** It is among the params too. */
  refetchKey?: unknown;
}

function isSameKey(a: RequestKey | undefined, b: RequestKey): boolean {
  return a !== undefined && a.data === b.data && isSameProp(a.params, b.params);
}

/** Whether the rows have to be asked for or awaited, and so are not at hand. */
function isDeferred(data: unknown): boolean {
  return typeof data === 'function' || isPromise(data);
}

function isLazySource<T>(rows: LocalSource<T> | LazySource<T>): rows is LazySource<T> {
  return 'reload' in rows;
}

/** Gets the rows out of the `data` prop, whatever its form, and does so again whenever they are out of date. */
export class Loader<T> implements DataRequests<T> {
  /** How many rows the last reply said that the server holds. */
  serverCount?: number;
  reply: DataSourceRemoteData<T> | undefined;
  loadCount = 0;
  generation = 0;

  private readonly model: SourceModel<T>;
  /** The rows that were last received, as they were before any write. */
  private received?: readonly T[];
  /** The row source that has been given `received`. */
  private fedSource?: LocalSource<T>;
  /** What the rows at hand, or the request in flight, are for. */
  private lastKey?: RequestKey;
  private request?: AbortController;
  private failure?: string;
  /** What `loadMore` added to the last request. It is undefined if that asked for the rows from their start. */
  private moreParams?: DataParamsExtension<T>;
  private isAboutToLoadMore = false;
  private isKeepingRows = false;

  constructor(model: SourceModel<T>) {
    this.model = model;
  }

  get isLoading(): boolean {
    const { rows } = this.model;
    if (isLazySource(rows)) return rows.busy && rows.count === 0;
    return this.request !== undefined || !isSameKey(this.lastKey, this.getKey());
  }

  get error(): string | undefined {
    const { rows } = this.model;
    return isLazySource(rows) ? rows.error : this.failure;
  }

  /** A promise that has failed stays so. Only a function can be asked again. */
  get canRetry(): boolean {
    return typeof this.model.props.data === 'function';
  }

  getParams(): DataSourceDataParams<T> {
    const { parts, scopeParams, props } = this.model;
    const featureParams = parts.map((part) => part.getDataParams?.());
    return Object.assign({}, ...featureParams, scopeParams, { refetchKey: props.refetchKey });
  }

  describeWork(): Record<string, unknown> {
    return Object.fromEntries(this.listWork().map((work) => [work.name, work.describe()]));
  }

  /** Gives the row source the rows that are at hand. It calls nothing of the host's. */
  feed(rows: LocalSource<T> | LazySource<T>): void {
    const key = this.getKey();
    if (this.isKeepingRows) this.lastKey = this.lastKey && !this.failure ? key : undefined;
    const isOutdated = !isSameKey(this.lastKey, key);
    if (isLazySource(rows)) {
      if (isOutdated && this.lastKey) {
        rows.reload({ isRefetch: !isSameProp(this.lastKey.refetchKey, key.refetchKey) });
      }
      this.lastKey = key;
      return;
    }
    if (this.model.isLazy) return;
    if (isOutdated && !isDeferred(key.data)) {
      this.abort();
      this.lastKey = key;
      // A query library gives undefined until the rows arrive.
      this.receive(key.data ?? []);
    }
    if (!this.received || this.fedSource === rows) return;
    this.fedSource = rows;
    this.generation++;
    rows.setRows(this.received);
  }

  /** Sends a request, if the rows are out of date. A lazy source sends its own. */
  commit(): void {
    if (isLazySource(this.model.rows) || this.isAboutToLoadMore) return;
    const key = this.getKey();
    const needsRequest = this.model.isLazy || isDeferred(key.data);
    if (needsRequest && !isSameKey(this.lastKey, key)) this.load(key);
  }

  loadMore(params: DataParamsExtension<T>): void {
    this.isAboutToLoadMore = true;
    // A host that has just heard of the next page may render with a new `data` function. That one is asked for the page.
    queueMicrotask(() => {
      this.isAboutToLoadMore = false;
      if (!this.model.isMounted) return;
      const key = this.getKey();
      if (isSameProp(this.lastKey?.params, key.params)) this.load(key, params);
      this.model.invalidate();
    });
  }

  retry(): void {
    const { rows, changes } = this.model;
    if (isLazySource(rows)) rows.retry();
    else this.load(this.getKey(), this.moreParams);
    changes.increment();
  }

  revalidate(): void {
    const { rows } = this.model;
    this.moreParams = undefined;
    if (isLazySource(rows)) {
      this.generation++;
      rows.revalidate();
    } else if (typeof this.model.props.data === 'function') {
      this.retry();
    }
  }

  get isCounting(): boolean {
    const { rows } = this.model;
    return isLazySource(rows) && rows.isCounting;
  }

  replaceRows(rows: readonly T[]): void {
    this.abort();
    this.lastKey = this.getKey();
    this.receive(rows);
    this.model.invalidate();
  }

  /** Changes the props, and takes the rows at hand as the answer to the new ones. */
  keepRowsThrough(changeProps: () => void): void {
    this.isKeepingRows = true;
    try {
      changeProps();
    } finally {
      this.isKeepingRows = false;
    }
  }

  abort(): void {
    if (!this.request) return;
    this.request.abort();
    this.request = undefined;
    this.lastKey = undefined;
  }

  /** Asks the host for a block on behalf of a lazy source. */
  loadBlock({ groupKeys, start, size, cursor, counts, signal }: BlockRequest): unknown {
    const { props, query } = this.model;
    const { data } = props;
    if (typeof data !== 'function') throw new Error('With lazyLoad, the data prop must be a function.');
    const order = query.groupBy[groupKeys.length]?.order;
    const groupOrder = order?.map(({ dir, aggregate, pivotKeys, absolute }) => ({
      dir,
      aggregate,
      pivotKeys,
      ...(absolute && { absolute }),
    }));
    const batch = size === undefined ? {} : { lazyLoadStartIndex: start, lazyLoadBatchSize: size };
    const params = { ...this.getParams(), groupKeys, groupOrder, ...batch, cursor, counts, signal };
    const requires = requirementsOf(params);
    if (requires.length === 0) return data(params);
    return Promise.resolve(data({ ...params, requires })).then((reply) => requireSupport(reply, requires));
  }

  private listWork(): RemoteWork[] {
    return this.model.parts.flatMap((part) => part.remoteWork ?? []);
  }

  private getKey(): RequestKey {
    const { props, isLazy, query } = this.model;
    if (typeof props.data !== 'function') return { data: props.data, params: null };
    const remoteWork = this.listWork()
      .filter((work) => work.isRemote())
      .map((work) => [work.name, work.describe()]);
    const remoteAggregates = Object.entries(isLazy ? query.aggregates : {}).map(
      ([id, { field, reducer, showAs, weight }]) => [id, field, String(reducer), showAs, String(weight)],
    );
    const { data, refetchKey } = props;
    return { data, params: [remoteWork, remoteAggregates, refetchKey, isLazy], refetchKey };
  }

  private load(key: RequestKey, moreParams?: DataParamsExtension<T>): void {
    this.abort();
    const request = new AbortController();
    this.request = request;
    this.lastKey = key;
    this.failure = undefined;
    this.moreParams = moreParams;
    if (!moreParams) this.loadCount++;

    const { isLazy } = this.model;
    const { data } = this.model.props;
    const send = (): unknown => {
      if (isLazy) return loadLazyEngine();
      return typeof data === 'function'
        ? data({ ...this.getParams(), ...moreParams, signal: request.signal })
        : data;
    };
    const onReply = (reply: unknown): void => {
      if (request !== this.request) return;
      this.request = undefined;
      if (!isLazy) this.receive(reply, moreParams !== undefined);
      this.model.invalidate();
    };
    const onError = (error: unknown): void => {
      if (request !== this.request) return;
      this.request = undefined;
      this.failure = errorText(error) || 'The request failed.';
      this.model.invalidate();
    };
    void callThen(send, onReply, onError);
  }

  /** Returns the rows at hand, as writes have left them, and then those of the page that are not among them. */
  private append(page: readonly T[]): T[] {
    const { rows, getPrimaryKey } = this.model;
    const newRows = page.filter((data) => rows.dataOf({ id: getPrimaryKey(data) }) === undefined);
    return rows.allData().concat(newRows);
  }

  private receive(reply: unknown, isFurtherPage = false): void {
    const envelope = (Array.isArray(reply) ? { data: reply } : reply) as DataSourceRemoteData<T> | null;
    if (!Array.isArray(envelope?.data)) {
      const kind = reply === null ? 'null' : typeof reply;
      this.failure = `Expected an array of rows, or an object with one under "data", but got ${kind}.`;
      return;
    }
    this.failure = undefined;
    this.fedSource = undefined;
    this.reply = envelope;
    const rows = envelope.data as T[];
    this.received = isFurtherPage ? this.append(rows) : rows;
    const count = envelope.totalCountUnfiltered ?? envelope.totalCount;
    this.serverCount = isFurtherPage ? (count ?? this.serverCount) : count;
  }
}
