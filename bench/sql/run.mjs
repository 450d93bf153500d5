// `npm run bench:sql`: gridshell/sql against queries written by hand, on an indexed PostgreSQL table.
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { build } from 'vite';
import { TRADES } from '../../test/servers/trades.mjs';
import { openDatabase } from './database.mjs';
import { EXPORTED_ROWS, raceExports } from './exports.mjs';
import { racePages } from './pages.mjs';

const { values: flags } = parseArgs({ options: { rows: { type: 'string', default: '3000000' } } });
const rows = Number(flags.rows);
if (!(rows >= 200_000 && rows % 200 === 0)) throw new Error('--rows must be a multiple of 200, from 200000.');

async function importSource() {
  const outDir = path.join(import.meta.dirname, '../../node_modules/.cache/sql-benchmark');
  const ssr = path.join(import.meta.dirname, 'source.ts');
  await build({ configFile: false, logLevel: 'error', build: { ssr, outDir, emptyOutDir: true } });
  return import(pathToFileURL(path.join(outDir, 'source.js')).href);
}

const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`);
const verdict = (isMet) => (isMet ? 'met' : 'MISSED');

const { createRemoteData, createSqlHandler, listLazyRows, postgres } = await importSource();
const { pool, close } = await openDatabase(rows);
const handler = createSqlHandler({ ...TRADES, database: postgres(pool) });
// Requests go straight to the handler, from JSON to JSON, and never to a network.
const data = createRemoteData('http://grid.invalid/', {
  fetch: (url, init) => handler(new Request(url, init)),
});
try {
  console.log(
    `\nPages of 100 from ${rows.toLocaleString('en')} rows. The target is 3 times the query by hand, plus 10 ms.\n`,
  );
  printRow('Page', 'gridshell, ms', 'By hand, ms', 'Target');
  printRow('---', '--:', '--:', '---');
  for await (const { name, oursMs, byHandMs, isMet } of racePages(data, pool)) {
    printRow(name, oursMs.toFixed(1), byHandMs.toFixed(1), verdict(isMet));
  }

  console.log(
    `\nReading ${EXPORTED_ROWS.toLocaleString('en')} rows for an export. The target is 1.5 times the flat one.\n`,
  );
  printRow('View', 'Time, ms', 'Requests', 'Times the flat one', 'Target');
  printRow('---', '--:', '--:', '--:', '---');
  const results = await raceExports(data, listLazyRows);
  for (const { name, ms, requestCount } of results) {
    const ratio = ms / results[0].ms;
    printRow(name, ms.toFixed(0), requestCount, ratio.toFixed(2), verdict(ratio <= 1.5));
  }
} finally {
  await close();
}
