// Gets Debian's PostgreSQL and ClickHouse. They are unpacked into a folder, not installed, so no service is ever registered or started.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import path from 'node:path';

const FOLDER = '/var/cache/gridshell-test-servers';
const PACKAGES = ['postgresql-15', 'clickhouse-server', 'clickhouse-common'];

/** Why the servers cannot run on this machine, if they cannot. */
export function obstacle() {
  const release = existsSync('/etc/os-release') ? readFileSync('/etc/os-release', 'utf8') : '';
  if (!/^ID=debian$/m.test(release) || !/^VERSION_ID="12"$/m.test(release)) return 'this is not Debian 12';
  return process.getuid() === 0 ? undefined : 'this is not the root user';
}

function apt(...args) {
  const options = ['-qq', '-y', '-o', 'Acquire::Retries=3', '-o', 'DPkg::Lock::Timeout=120'];
  execFileSync('apt-get', [...options, ...args], {
    stdio: ['ignore', 'ignore', 'inherit'],
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  });
}

function unpack() {
  console.log(`Unpacking ${PACKAGES.join(', ')} into ${FOLDER}`);
  const draft = `${FOLDER}.draft`;
  const archives = path.join(draft, 'archives');
  rmSync(draft, { recursive: true, force: true });
  mkdirSync(path.join(archives, 'partial'), { recursive: true });
  apt('update');
  // Both servers read the time zones from their usual place.
  if (!existsSync('/usr/share/zoneinfo/America/New_York')) apt('install', 'tzdata');
  apt(
    'install',
    '--download-only',
    '--reinstall',
    '--no-install-recommends',
    '-o',
    `Dir::Cache::archives=${archives}`,
    ...PACKAGES,
  );
  for (const file of readdirSync(archives).filter((name) => name.endsWith('.deb')))
    execFileSync('dpkg-deb', ['-x', path.join(archives, file), draft]);
  rmSync(archives, { recursive: true });
  renameSync(draft, FOLDER);
}

/** The programs, and the environment in which they find their libraries. */
export function serverPrograms() {
  if (!existsSync(FOLDER)) unpack();
  const libraries = ['lib', 'usr/lib']
    .map((folder) => path.join(FOLDER, folder))
    .filter((folder) => existsSync(folder))
    .flatMap((folder) =>
      readdirSync(folder, { recursive: true })
        .filter((file) => /\.so\.\d/.test(file))
        .map((file) => path.dirname(path.join(folder, file))),
    );
  return {
    initdb: path.join(FOLDER, 'usr/lib/postgresql/15/bin/initdb'),
    postgres: path.join(FOLDER, 'usr/lib/postgresql/15/bin/postgres'),
    clickhouse: path.join(FOLDER, 'usr/sbin/clickhouse-server'),
    env: { PATH: process.env.PATH, TZ: 'UTC', LD_LIBRARY_PATH: [...new Set(libraries)].join(':') },
  };
}
