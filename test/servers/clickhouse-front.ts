// chdb is a current ClickHouse inside this process, with no HTTP interface. This is one for it, on a loopback port, which
// refuses what a server refuses by default. Queries, parameters and settings are all read by ClickHouse itself.
import { EventEmitter, once } from 'node:events';
import { createServer } from 'node:http';
import { text as readText } from 'node:stream/consumers';
import { Session } from 'chdb';

/** The defaults of `http_max_uri_size`, `http_max_fields`, `http_max_field_value_size` and `max_query_size`. */
const LIMITS = { uri: 1_048_576, fields: 1000, fieldValue: 131_072, query: 262_144 };

/** What the HTTP interface reads, and the engine does not. The engine could not leave `readonly` again. */
const HTTP_FIELDS =
  /^(query|query_id|database|default_format|wait_end_of_query|readonly|cancel_http_readonly_queries_on_client_close)$/;

const quote = (text) => `'${text.replace(/['\\]/g, '\\$&')}'`;

async function readRequest(request) {
  if (request.url.length > LIMITS.uri) throw new Error('The URI is too long.');
  const fields = [...new URL(request.url, 'http://127.0.0.1').searchParams];
  const body = await readText(request);
  const headers = { 'content-type': request.headers['content-type'] ?? '' };
  const isForm = headers['content-type'].startsWith('multipart/form-data');
  if (isForm) fields.push(...(await new Response(body, { headers }).formData()));

  if (fields.length > LIMITS.fields) throw new Error('Too many form fields.');
  if (fields.some(([, value]) => Buffer.byteLength(value) > LIMITS.fieldValue))
    throw new Error('Field value too long.');
  const named = Object.fromEntries(fields);
  const query = (named.query ?? '') + (isForm ? '' : body);
  if (Buffer.byteLength(query) > Number(named.max_query_size ?? LIMITS.query))
    throw new Error('Max query size exceeded.');
  return { query, fields: { max_query_size: String(LIMITS.query), ...named } };
}

/**
 * Starts the front. It emits `query` for each request, and `cancel` where a server would stop that query. chdb itself
 * cannot be interrupted.
 */
export async function startFront() {
  const session = new Session();
  const events = new EventEmitter();
  let queue = Promise.resolve();

  /** The session has one set of settings, so queries take turns. */
  function execute(query, settings = {}) {
    const result = queue.then(async () => {
      for (const [name, value] of Object.entries(settings)) session.query(`SET ${name} = ${quote(value)}`);
      return (await session.queryAsync(query, { format: 'TabSeparated' })).text();
    });
    queue = result.catch(() => {});
    return result;
  }

  async function answer(request, response) {
    const { query, fields } = await readRequest(request);
    const stopsOnClose =
      Number(fields.readonly) > 0 && fields.cancel_http_readonly_queries_on_client_close === '1';
    response.on('close', () => {
      if (stopsOnClose && !response.writableEnded) events.emit('cancel', query);
    });
    events.emit('query', query);
    const settings = Object.entries(fields).filter(([name]) => !HTTP_FIELDS.test(name));
    return execute(query, Object.fromEntries(settings));
  }

  const server = createServer({ maxHeaderSize: 2 * LIMITS.uri, keepAliveTimeout: 0 }, (request, response) => {
    answer(request, response).then(
      (text) => response.end(text),
      (error) => response.writeHead(500).end(error.message),
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  async function close() {
    server.closeAllConnections();
    await once(server.close(), 'close');
    await queue;
    session.close();
  }
  return { url: `http://127.0.0.1:${server.address().port}`, events, execute, close };
}
