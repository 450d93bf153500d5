// `npm run test:servers`: holds gridshell/sql to the local engine on PostgreSQL, current ClickHouse and a sharded ClickHouse.
// Arguments go to Vitest, so `npm run test:servers -- postgres` runs one file.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import path from 'node:path';
import { install } from '../../scripts/install.mjs';
import { obstacle, serverPrograms } from './packages.mjs';
import { Servers } from './servers.mjs';

const reason = obstacle();
if (reason) {
  console.error(`The server tests use the PostgreSQL and ClickHouse of Debian 12 and need root, but ${reason}.
Run them in a container, such as node:20-bookworm. The same tests run on DuckDB in npm test.`);
  process.exit(1);
}

const here = import.meta.dirname;
// The servers run as another user, who must be able to read what is written here.
process.umask(0o022);
install(here);
const programs = serverPrograms();
const folder = mkdtempSync('/tmp/gridshell-servers-');
const servers = new Servers(programs, folder);
const interrupted = new AbortController();
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => interrupted.abort());

try {
  const ports = {
    POSTGRES_PORT: await servers.startPostgres(),
    CLICKHOUSE_PORTS: await servers.startClickHouseShards(),
  };
  const vitest = path.join(here, '../../node_modules/vitest/vitest.mjs');
  const options = {
    cwd: here,
    stdio: 'inherit',
    env: { ...process.env, ...ports },
    signal: interrupted.signal,
  };
  const [code] = await once(
    spawn(process.execPath, [vitest, 'run', ...process.argv.slice(2)], options),
    'exit',
  );
  process.exitCode = code ?? 1;
} finally {
  await servers.stop();
  rmSync(folder, { recursive: true, force: true });
}
