// `npm run bench:sql`: gridshell/sql against queries written by hand, on an indexed PostgreSQL table.
import path from 'node:path';
import { parseArgs } from 'node:util';
import { runnerImport } from 'vite';
import { openDatabase } from './database.mjs';
import { racePages } from './pages.mjs';

const { values: flags } = parseArgs({ options: { rows: { type: 'string', default: '3000000' } } });
const rows = Number(flags.rows);
if (!(rows >= 200_000 && rows % 200 === 0)) throw new Error('--rows must be a multiple of 200, from 200000.');

async function importSource(file) {
  const { module } = await runnerImport(path.join(import.meta.dirname, '../../src', file));
  return module;
}

const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`);
const verdict = (isMet) => (isMet ? 'met' : 'MISSED');

const gridshellSql = await importSource('sql/index.ts');
const { pool, close } = await openDatabase(rows);
try {
  console.log(
    `\nPages of 100 from ${rows.toLocaleString('en')} rows. The target is 3 times the query by hand, plus 10 ms.\n`,
  );
  printRow('Page', 'gridshell, ms', 'By hand, ms', 'Target');
  printRow('---', '--:', '--:', '---');
  for await (const { name, oursMs, byHandMs, isMet } of racePages(gridshellSql, pool)) {
    printRow(name, oursMs.toFixed(1), byHandMs.toFixed(1), verdict(isMet));
  }
} finally {
  await close();
}
