// Starts PostgreSQL on a loopback port, with the benchmark's table. The table is loaded once, and kept outside the project.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import pg from 'pg';
import { obstacle, serverPrograms } from '../../test/servers/packages.mjs';
import { Servers } from '../../test/servers/servers.mjs';
import { createTrades } from '../../test/servers/trades.mjs';

const FOLDER = '/var/tmp/gridshell-sql-benchmark';

/** Resolves to a pool on the database, and a function that stops the server. */
export async function openDatabase(rows) {
  const reason = obstacle();
  if (reason)
    throw new Error(`The SQL benchmark uses the PostgreSQL of Debian 12 and needs root, but ${reason}.`);

  const statements = createTrades(rows);
  const folder = path.join(FOLDER, createHash('sha256').update(statements.join()).digest('hex').slice(0, 12));
  const loadedMark = path.join(folder, 'loaded');
  const isLoaded = existsSync(loadedMark);
  if (!isLoaded) rmSync(folder, { recursive: true, force: true });
  // The server runs as another user, who must be able to reach its folder.
  process.umask(0o022);
  mkdirSync(folder, { recursive: true });

  const servers = new Servers(serverPrograms(), folder);
  const port = await servers.startPostgres([
    'maintenance_work_mem=512MB',
    'wal_level=minimal',
    'max_wal_senders=0',
  ]);
  const pool = new pg.Pool({ host: '127.0.0.1', port, user: 'test', database: 'postgres', ssl: false });
  async function close() {
    // The pool ends before its sockets have closed, and the server says goodbye to those with an error.
    pool.on('error', () => {});
    await pool.end();
    await servers.stop();
  }

  try {
    if (!isLoaded) {
      console.log(`Loading ${rows.toLocaleString('en')} rows into ${folder}`);
      for (const statement of statements) await pool.query(statement);
      writeFileSync(loadedMark, '');
    }
  } catch (error) {
    await close();
    throw error;
  }
  return { pool, close };
}
