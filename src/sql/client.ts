// Runs in the browser, so it imports types alone.
import type { RemoteReply, RemoteRequest, RemoteValues } from '../engine/request.ts';

export interface RemoteDataOptions {
  /** Sent with each request. A function is called each time, so a token can be fresh. */
  headers?: HeadersInit | (() => HeadersInit | Promise<HeadersInit>);
  /** In place of the global `fetch`: to send credentials to another origin, say. */
  fetch?: (url: string | URL, init: RequestInit) => Promise<Response>;
}

/** The argument of a `data` function. What is not part of a `RemoteRequest` stays in the browser. */
export type RemoteDataParams = { [Name in keyof RemoteRequest]?: unknown } & {
  signal?: AbortSignal;
  /** False asks for plain rows, which the browser groups and pivots. */
  lazyLoad?: boolean;
};

/** A `data` function for the grid or the shell. Above the last level of a grouping, `data` holds groups in place of rows. */
export interface RemoteData<T> {
  (params: RemoteDataParams & Required<Pick<RemoteRequest, 'distinct'>>): Promise<RemoteValues>;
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
] as const satisfies readonly (keyof RemoteRequest)[];

const pick = (item: Item, names: readonly string[]): Item =>
  Object.fromEntries(names.map((name) => [name, item[name]]));
const itemsOf = (items: unknown): Item[] => [items ?? []].flat() as Item[];

/** Left out in silence, such a function would change what the view means. */
function refuseFunction(item: Item, name: string, what: string): void {
  if (typeof item[name] === 'function')
    throw new Error(`The ${what} has a function as its ${name}, which cannot run on the server.`);
}

function toRequest(params: RemoteDataParams): Item {
  const levels = (items: unknown): Item[] =>
    itemsOf(items).map((item) => {
      if (!Object.hasOwn(params.columns ?? {}, item.field as string))
        refuseFunction(item, 'toKey', `level "${String(item.field)}"`);
      return pick(item, ['field', 'dir']);
    });
  const shape = params.lazyLoad === false ? {} : params;
  const aggregates = Object.entries((shape.aggregationReducers ?? {}) as Record<string, Item>).flatMap(
    ([id, item]) => {
      if (typeof item.derive === 'string') return [[id, pick(item, ['derive'])]];
      // The grid derives this one itself, from the server's other results.
      if (item.derive) return [];
      for (const name of ['reducer', 'done']) refuseFunction(item, name, `aggregate "${id}"`);
      return [[id, pick(item, ['field', 'reducer'])]];
    },
  );
  return {
    ...pick(params, AS_THEY_ARE),
    sortInfo: itemsOf(params.sortInfo).map((item) => pick(item, ['dir', 'field', 'id'])),
    filterValue: itemsOf(params.filterValue).map((item) =>
      pick(item, ['field', 'id', 'disabled', 'filter', 'isInExpression']),
    ),
    groupBy: levels(shape.groupBy),
    pivotBy: shape.pivotBy ? levels(shape.pivotBy) : undefined,
    aggregationReducers: Object.fromEntries(aggregates),
    timeZone: params.timeZone ?? new Intl.DateTimeFormat().resolvedOptions().timeZone,
  };
}

/** The `data` function that asks the handler at `url`. Make it once: the grid reloads when it gets a new function. */
export function createRemoteData<T = any>(
  url: string | URL,
  options: RemoteDataOptions = {},
): RemoteData<NoInfer<T>> {
  async function data(params: RemoteDataParams): Promise<unknown> {
    const body = JSON.stringify(toRequest(params), (_, value: unknown) =>
      typeof value === 'bigint' ? String(value) : value,
    );
    const headers = new Headers(
      typeof options.headers === 'function' ? await options.headers() : options.headers,
    );
    headers.set('content-type', 'application/json');
    const response = await (options.fetch ?? fetch)(url, {
      method: 'POST',
      headers,
      body,
      signal: params.signal,
    });
    const reply = (await response.json().catch(() => params.signal?.throwIfAborted())) as
      | { error?: unknown }
      | undefined;
    if (response.ok && reply) return reply;
    if (response.ok) throw new Error(`The server's reply is malformed: expected JSON from ${String(url)}.`);
    throw new Error(
      typeof reply?.error === 'string' ? reply.error : `The server answered with status ${response.status}.`,
    );
  }
  return data as RemoteData<T>;
}
