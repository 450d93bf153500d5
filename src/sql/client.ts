// Runs in the browser, so it imports types alone.
import type { RemoteReply, RemoteRequest, RemoteValues } from '../engine/request.ts';

export interface RemoteDataOptions {
  /** Sent with each request. A function is called each time, so a token can be fresh. */
  headers?: HeadersInit | (() => HeadersInit | Promise<HeadersInit>);
  /** In place of the global `fetch`: to send credentials to another origin, say. */
  fetch?: (url: string | URL, init: RequestInit) => Promise<Response>;
}

/** The argument of a `data` function. What is not part of a `RemoteRequest` stays in the browser. */
export type RemoteDataParams = { [Name in keyof RemoteRequest]?: unknown } & { signal?: AbortSignal };

/** A `data` function for the grid or the shell. */
export interface RemoteData<T> {
  (params: RemoteDataParams & Required<Pick<RemoteRequest, 'distinct'>>): Promise<RemoteValues>;
  (params: RemoteDataParams): Promise<RemoteReply<T> & { data: T[] }>;
}

type Item = Record<string, unknown>;

const AS_THEY_ARE = [
  'groupKeys', 'groupOrder', 'lazyLoadStartIndex', 'lazyLoadBatchSize', 'columns', 'filterExpression', 'queries', 'caseSensitive', 'now',
  'holidays', 'distinct',
] as const satisfies readonly (keyof RemoteRequest)[];

/** Takes the named parts of an item. One that has a function of its own in `local` would mean something else on the server. */
function plain(item: Item, what: string, names: readonly string[], local: readonly string[] = []): Item {
  const found = local.find((name) => typeof item[name] === 'function');
  if (found) throw new Error(`The ${what} has a function as its ${found}, which cannot run on the server.`);
  return Object.fromEntries(names.map((name) => [name, typeof item[name] === 'function' ? undefined : item[name]]));
}

function toRequest(params: RemoteDataParams): Item {
  const each = (items: unknown, what: string, names: string[], local?: string[]): Item[] =>
    ([items ?? []].flat() as Item[]).map((item) => plain(item, `${what} "${String(item.field ?? item.id)}"`, names, local));
  const reducers = Object.entries((params.aggregationReducers ?? {}) as Record<string, Item>).map(([id, item]) => [
    id,
    plain(item, `aggregate "${id}"`, ['field', 'reducer', 'derive'], typeof item.derive === 'string' ? [] : ['reducer', 'derive', 'done']),
  ]);
  return {
    ...Object.fromEntries(AS_THEY_ARE.map((name) => [name, params[name]])),
    sortInfo: each(params.sortInfo, 'sort by', ['dir', 'field', 'id']),
    filterValue: each(params.filterValue, 'filter of', ['field', 'id', 'disabled', 'filter']),
    groupBy: each(params.groupBy, 'grouping by', ['field', 'dir'], ['toKey']),
    pivotBy: params.pivotBy ? each(params.pivotBy, 'pivot by', ['field'], ['toKey']) : undefined,
    aggregationReducers: Object.fromEntries(reducers),
    timeZone: params.timeZone ?? new Intl.DateTimeFormat().resolvedOptions().timeZone,
  };
}

/** The `data` function that asks the handler at `url`. Make it once: the grid reloads when it gets a new function. */
export function createRemoteData<T = any>(url: string | URL, options: RemoteDataOptions = {}): RemoteData<T> {
  async function data(params: RemoteDataParams): Promise<unknown> {
    const body = JSON.stringify(toRequest(params), (_, value: unknown) => (typeof value === 'bigint' ? String(value) : value));
    const headers = new Headers(typeof options.headers === 'function' ? await options.headers() : options.headers);
    headers.set('content-type', 'application/json');
    const response = await (options.fetch ?? fetch)(url, { method: 'POST', headers, body, signal: params.signal });
    const reply = (await response.json().catch(() => params.signal?.throwIfAborted())) as { error?: unknown } | undefined;
    if (response.ok && reply) return reply;
    if (response.ok) throw new Error(`The server's reply is malformed: expected JSON from ${String(url)}.`);
    throw new Error(typeof reply?.error === 'string' ? reply.error : `The server answered with status ${response.status}.`);
  }
  return data as RemoteData<T>;
}
