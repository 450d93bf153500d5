// Runs in the browser, so it imports types alone.
import type { RemoteReply, RemoteRequest, RemoteValues } from '../engine/request.ts';

/** How requests are sent. */
export interface RemoteDataOptions {
  /** Sent with each request. A function is called each time, so a token can be fresh. */
  headers?: HeadersInit | (() => HeadersInit | Promise<HeadersInit>);
  /**
   * Sends a request: with credentials to another origin, say.
   * @default the global `fetch`
   */
  fetch?: (url: string | URL, init: RequestInit) => Promise<Response>;
}

/** The argument of a `data` function. What is not part of a `RemoteRequest` stays in the browser. */
export type RemoteDataParams = { [Name in keyof RemoteRequest]?: unknown } & {
  /** Gives the request up. */
  signal?: AbortSignal;
  /** False asks for plain rows, which the browser groups and pivots. */
  lazyLoad?: boolean;
};

/** A `data` function for the grid or the shell. Above the last level of a grouping, `data` holds groups in place of rows. */
export interface RemoteData<T> {
  /** Lists the values of a column. */
  (params: RemoteDataParams & Required<Pick<RemoteRequest, 'distinct'>>): Promise<RemoteValues>;
  /** Gives rows or groups. */
  (params: RemoteDataParams): Promise<Omit<RemoteReply<T>, 'data'> & { data: T[] }>;
}

type Item = Record<string, unknown>;

const AS_THEY_ARE = [
  'groupKeys',
  'groupOrder',
  'lazyLoadStartIndex',
  'lazyLoadBatchSize',
  'columns',
  'filterExpression',
  'queries',
  'caseSensitive',
  'now',
  'holidays',
  'distinct',
  'search',
  'select',
  'cursor',
  'counts',
  'scan',
  'requires',
] as const satisfies readonly (keyof RemoteRequest)[];

const pick = (item: Item, names: readonly string[]): Item =>
  Object.fromEntries(names.map((name) => [name, item[name]]));
const itemsOf = (items: unknown): Item[] => [items ?? []].flat() as Item[];

/** Left out in silence, such a function would change what the view means. */
function refuseFunction(item: Item, name: string, what: string): void {
  if (typeof item[name] === 'function')
    throw new Error(`The ${what} has a function as its ${name}, which cannot run on the server.`);
}

function toLevels(items: unknown, { columns }: RemoteDataParams): Item[] {
  return itemsOf(items).map((item) => {
    const field = String(item.field);
    if (!Object.hasOwn(columns ?? {}, field)) refuseFunction(item, 'toKey', `level "${field}"`);
    return pick(item, ['field', 'dir']);
  });
}

function toAggregates(reducers: unknown): Record<string, Item> {
  const aggregates = Object.entries((reducers ?? {}) as Record<string, Item>).flatMap(([id, item]) => {
    if (typeof item.derive === 'string') return [[id, pick(item, ['derive', 'showAs'])]];
    if (item.showAs) refuseFunction(item, 'derive', `aggregate "${id}"`);
    // The grid derives this one itself, from the server's other results.
    if (item.derive) return [];
    for (const name of ['reducer', 'done']) refuseFunction(item, name, `aggregate "${id}"`);
    if (!item.weightField) refuseFunction(item, 'weightGetter', `aggregate "${id}"`);
    return [[id, pick(item, ['field', 'reducer', 'weightField', 'showAs'])]];
  });
  return Object.fromEntries(aggregates);
}

function toGroupFilters(filters: unknown): Item[] {
  return itemsOf(filters).map((item) => {
    refuseFunction(item, 'test', `group filter of "${String(item.field)}"`);
    return item;
  });
}

function toRequest(params: RemoteDataParams): Item {
  const grouping = params.lazyLoad === false ? {} : params;
  return {
    ...pick(params, AS_THEY_ARE),
    sortInfo: itemsOf(params.sortInfo).map((item) => pick(item, ['dir', 'field', 'id', 'absolute'])),
    filterValue: itemsOf(params.filterValue).map((item) =>
      pick(item, ['field', 'id', 'disabled', 'filter', 'isInExpression']),
    ),
    groupBy: toLevels(grouping.groupBy, params),
    pivotBy: grouping.pivotBy ? toLevels(grouping.pivotBy, params) : undefined,
    aggregationReducers: toAggregates(grouping.aggregationReducers),
    groupFilters: grouping.groupFilters ? toGroupFilters(grouping.groupFilters) : undefined,
    timeZone: params.timeZone ?? new Intl.DateTimeFormat().resolvedOptions().timeZone,
  };
}

const withBigInts = (_key: string, value: unknown): unknown =>
  typeof value === 'bigint' ? String(value) : value;

async function readReply(
  response: Response,
  url: string | URL,
  signal: AbortSignal | undefined,
): Promise<unknown> {
  const reply: { error?: unknown } | undefined = await response.json().catch(() => undefined);
  if (response.ok && reply) return reply;
  if (!reply) signal?.throwIfAborted();
  if (response.ok) throw new Error(`The server's reply is malformed: expected JSON from ${String(url)}.`);
  if (typeof reply?.error === 'string') throw new Error(reply.error);
  throw new Error(`The server answered with status ${response.status}.`);
}

/** The `data` function that asks the handler at `url`. Make it once: the grid reloads when it gets a new function. */
export function createRemoteData<T = any>(
  url: string | URL,
  options: RemoteDataOptions = {},
): RemoteData<NoInfer<T>> {
  async function data(params: RemoteDataParams): Promise<unknown> {
    const { signal } = params;
    const body = JSON.stringify(toRequest(params), withBigInts);
    const headers = new Headers(
      typeof options.headers === 'function' ? await options.headers() : options.headers,
    );
    headers.set('content-type', 'application/json');
    const send = options.fetch ?? fetch;
    return readReply(await send(url, { method: 'POST', headers, body, signal }), url, signal);
  }
  return data as RemoteData<T>;
}
