// Mounts the Web-standard handler of flights.ts on Vite's Node server, at /api/flights.
import path from 'node:path';
import { Readable } from 'node:stream';
import { runnerImport } from 'vite';
import { aliases } from '../../scripts/aliases.mjs';

const FILE = path.join(import.meta.dirname, '../../node_modules/vega-datasets/data/flights-3m.parquet');

async function open() {
  const { module } = await runnerImport(path.join(import.meta.dirname, 'flights.ts'), {
    resolve: { alias: aliases },
  });
  return module.createHandler(FILE);
}

function toRequest(incoming, outgoing) {
  const abandoned = new AbortController();
  outgoing.on('close', () => outgoing.writableEnded || abandoned.abort());
  const { method, headers, url } = incoming;
  const body = method === 'POST' ? Readable.toWeb(incoming) : undefined;
  return new Request(new URL(url, 'http://localhost'), {
    method,
    headers,
    body,
    duplex: 'half',
    signal: abandoned.signal,
  });
}

export function flightsServer() {
  let handler;
  const mount = ({ middlewares }) => {
    middlewares.use('/api/flights', async (incoming, outgoing, next) => {
      try {
        // The request is made first: the browser may give up while the database opens.
        const request = toRequest(incoming, outgoing);
        const response = await (await (handler ??= open()))(request);
        outgoing
          .writeHead(response.status, Object.fromEntries(response.headers))
          .end(Buffer.from(await response.arrayBuffer()));
      } catch (error) {
        next(error);
      }
    });
  };
  return { name: 'flights-server', configureServer: mount, configurePreviewServer: mount };
}
