import type { RemoteRequest } from '../engine/request.ts';
import type { SqlCondition } from './core/condition.ts';
import { refuse, SqlRequestError } from './core/errors.ts';
import { resolveLimits } from './core/limits.ts';
import { fromQueryString } from './core/read-request.ts';
import { createSqlSource, type SqlSourceOptions } from './source.ts';

/** A table, and how requests on it are answered over HTTP. */
export interface SqlHandlerOptions extends SqlSourceOptions {
  /**
   * The rows that this request may see. Give a Response, such as a 401, to send that instead.
   * @default all rows, for whoever reaches the handler
   */
  where?: (request: Request) => SqlCondition | Response | Promise<SqlCondition | Response>;
  /**
   * Gets the errors that the client is not shown.
   * @default console.error
   */
  onError?: (error: unknown, request: Request) => void;
}

/** Replies depend on who asks, so no cache may keep them. */
function reply(body: unknown, status: number, headers?: Record<string, string>): Response {
  return Response.json(body, { status, headers: { 'cache-control': 'no-store', ...headers } });
}

async function readText(body: ReadableStream<Uint8Array>, mostBytes: number): Promise<string> {
  const reader = body.getReader();
  const decoder = new TextDecoder();
  let text = '';
  let size = 0;
  for (;;) {
    const { value: chunk } = await reader.read();
    if (!chunk) return text;
    size += chunk.byteLength;
    if (size > mostBytes) refuse(`The request is larger than ${mostBytes} bytes, which is the limit.`);
    text += decoder.decode(chunk, { stream: true });
  }
}

async function readInput(request: Request, mostBytes: number): Promise<unknown> {
  if (request.method === 'GET') return fromQueryString(new URL(request.url).searchParams);
  const text = request.body ? await readText(request.body, mostBytes) : '';
  try {
    return JSON.parse(text);
  } catch {
    return refuse("The request's body is not JSON.");
  }
}

/** A Web-standard handler that answers a JSON POST, or a GET with a query string. A failure is `{ error }`. */
export function createSqlHandler(options: SqlHandlerOptions): (request: Request) => Promise<Response> {
  const { where: whereOf, onError = (error) => console.error(error) } = options;
  const source = createSqlSource(options);
  const { requestBytes } = resolveLimits(options.limits);

  return async (request) => {
    const { method, signal } = request;
    if (method !== 'GET' && method !== 'POST') {
      return reply({ error: `Use POST or GET, not ${method}.` }, 405, { allow: 'GET, POST' });
    }
    try {
      const where = await whereOf?.(request);
      if (where instanceof Response) return where;
      // A path that forgets to return a condition must not show every row.
      if (whereOf && !where)
        throw new TypeError('where gave no condition. To allow every row, give sql`1 = 1`.');
      const input = await readInput(request, requestBytes);
      // The source checks the shape of what it is given.
      return reply(await source(input as RemoteRequest, { where, signal }), 200);
    } catch (error) {
      if (error instanceof SqlRequestError) return reply({ error: error.message }, error.status);
      if (signal.aborted) return reply({ error: 'The request was cancelled.' }, 499);
      onError(error, request);
      return reply({ error: 'The database could not answer. The reason is in the log of the server.' }, 500);
    }
  };
}
