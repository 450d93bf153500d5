// Mounts the workbench's Web-standard handlers on Vite's Node server.
import path from 'node:path';
import { Readable } from 'node:stream';
import { runnerImport } from 'vite';
import { aliases } from '../../scripts/aliases.mjs';

const FLIGHTS = path.join(import.meta.dirname, '../../node_modules/vega-datasets/data/flights-3m.parquet');
const ORDERS_FOLDER = path.join(import.meta.dirname, '../../.data');

async function open(file, setting) {
  const options = { resolve: { alias: aliases } };
  const { module } = await runnerImport(path.join(import.meta.dirname, file), options);
  return module.createHandler(setting);
}

function toRequest(incoming, outgoing) {
  const abandoned = new AbortController();
  outgoing.on('close', () => {
    if (!outgoing.writableEnded) abandoned.abort();
  });
  const { method, headers, url } = incoming;
  const body = method === 'POST' || method === 'PUT' ? Readable.toWeb(incoming) : undefined;
  return new Request(new URL(url, 'http://localhost'), {
    method,
    headers,
    body,
    duplex: 'half',
    signal: abandoned.signal,
  });
}

/** Serves the handler of `file` at `/api/<name>`. It is created at the first request. */
function apiServer(name, file, setting) {
  let opening;

  async function answer(request) {
    opening ??= open(file, setting);
    try {
      const handler = await opening;
      return await handler(request);
    } catch (error) {
      // The next request tries again, so a server that is started later needs no restart of the workbench.
      opening = undefined;
      return Response.json({ error: (error.message || error.code).split('\n')[0] }, { status: 500 });
    }
  }

  function mount({ middlewares }) {
    middlewares.use(`/api/${name}`, async (incoming, outgoing, next) => {
      try {
        // The request is made first: the browser may give up while the database opens.
        const response = await answer(toRequest(incoming, outgoing));
        outgoing.writeHead(response.status, Object.fromEntries(response.headers));
        outgoing.end(Buffer.from(await response.arrayBuffer()));
      } catch (error) {
        next(error);
      }
    });
  }
  return { name: `${name}-server`, configureServer: mount, configurePreviewServer: mount };
}

/** `setting` names a table or a file, as docs/guides/database.md describes. */
export function databaseServer(setting = process.env.GRIDSHELL_DATA || FLIGHTS) {
  return apiServer('database', 'database.ts', setting);
}

/** `folder` holds the database of the orders page. */
export function ordersServer(folder = process.env.GRIDSHELL_ORDERS || ORDERS_FOLDER) {
  return apiServer('orders', 'orders/handler.ts', folder);
}
