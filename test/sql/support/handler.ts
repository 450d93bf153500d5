import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll } from 'vitest';
import { createRemoteData, createSqlHandler, duckdbFile } from '../../../src/sql/index.ts';
import { openDuckDb } from './duckdb.ts';

/** Requests go straight to the handler, never to a network. */
const ADDRESS = 'http://grid.invalid/rows';

const TRADES = `desk,zip,qty,serial,day
FX,00420,10,123456789012345678901,2024-03-10
FX,10001,30,2,2024-03-11
Rates,10002,5,3,
__proto__,10003,,4,2024-03-10
`;

/** A way to write files that are removed after the tests. It gives each one's path. */
export function temporaryFiles() {
  const folder = mkdtempSync(path.join(tmpdir(), 'gridshell-sql-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  return (name, text) => {
    writeFileSync(path.join(folder, name), text);
    return path.join(folder, name);
  };
}

/** A table of four trades from a CSV file, and ways to ask a handler for it. A reply has its `status` too. */
export async function openTrades() {
  const { instance } = await openDuckDb();
  const table = await duckdbFile(instance, temporaryFiles()("o'neil.csv", TRADES));
  async function send(init, options, query = '') {
    const response = await createSqlHandler({ ...table, ...options })(new Request(ADDRESS + query, init));
    return { status: response.status, ...(await response.json()) };
  }
  function post(request, options) {
    return send(
      { method: 'POST', body: typeof request === 'string' ? request : JSON.stringify(request) },
      options,
    );
  }
  return { instance, table, send, post };
}

/** A `data` function that asks a handler. */
export function clientOf(handler, options) {
  return createRemoteData(ADDRESS, { fetch: (url, init) => handler(new Request(url, init)), ...options });
}
