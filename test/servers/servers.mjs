// Starts database servers as child processes, on free loopback ports, with their data in a folder of the caller's.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, chownSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import path from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';

const HOST = '127.0.0.1';
const NOBODY = { uid: 65534, gid: 65534 };
const START_MS = 120_000;
const STOP_MS = 10_000;

async function freePorts(count) {
  const listeners = Array.from({ length: count }, () => createServer().listen(0, HOST));
  await Promise.all(listeners.map((listener) => once(listener, 'listening')));
  const ports = listeners.map((listener) => listener.address().port);
  await Promise.all(listeners.map((listener) => once(listener.close(), 'close')));
  return ports;
}

function clickhouseConfig(home, { http, tcp }, shards) {
  const replicas = shards.map(
    (shard) => `<shard><replica><host>${HOST}</host><port>${shard.tcp}</port></replica></shard>`,
  );
  return `<yandex>
    <logger><level>information</level><console>1</console></logger>
    <listen_host>${HOST}</listen_host><http_port>${http}</http_port><tcp_port>${tcp}</tcp_port>
    <path>${home}/data/</path><tmp_path>${home}/tmp/</tmp_path><timezone>UTC</timezone><mark_cache_size>67108864</mark_cache_size>
    <remote_servers><shards>${replicas.join('')}</shards></remote_servers>
    <users_config>${home}/config.xml</users_config><default_profile>default</default_profile>
    <profiles><default><connect_timeout_with_failover_ms>10000</connect_timeout_with_failover_ms></default></profiles>
    <quotas><default/></quotas>
    <users><default><password/><networks><ip>${HOST}</ip></networks><profile>default</profile><quota>default</quota></default></users>
  </yandex>`;
}

export class Servers {
  #running = [];

  constructor(programs, folder) {
    this.programs = programs;
    this.folder = folder;
    chmodSync(folder, 0o755);
  }

  /** Resolves to its port. Its locale is C, the least helpful one. It uses the data of an earlier run in the same folder. */
  async startPostgres(moreSettings = []) {
    const { initdb, postgres, env } = this.programs;
    const home = this.#makeHome('postgres');
    const options = ['-D', home, '-U', 'test', '--auth=trust', '--locale=C', '--encoding=UTF8', '--no-sync'];
    if (!existsSync(path.join(home, 'PG_VERSION')))
      execFileSync(initdb, options, { ...NOBODY, env, cwd: home });
    const [port] = await freePorts(1);
    const settings = [
      `listen_addresses=${HOST}`,
      `port=${port}`,
      'unix_socket_directories=',
      'fsync=off',
      'timezone=Asia/Tokyo',
      ...moreSettings,
    ];
    await this.#start(
      postgres,
      ['-D', home, ...settings.flatMap((setting) => ['-c', setting])],
      home,
      /ready to accept connections/,
    );
    return port;
  }

  /** Resolves to the HTTP ports of the two shards of the cluster `shards`. */
  async startClickHouseShards() {
    const ports = await freePorts(4);
    const shards = [0, 2].map((at) => ({ http: ports[at], tcp: ports[at + 1] }));
    for (const [index, shard] of shards.entries()) {
      const home = this.#makeHome(`clickhouse-${index}`);
      writeFileSync(path.join(home, 'config.xml'), clickhouseConfig(home, shard, shards));
      await this.#start(
        this.programs.clickhouse,
        [`--config-file=${home}/config.xml`],
        home,
        /Ready for connections/,
      );
    }
    return shards.map(({ http }) => http);
  }

  async stop() {
    const alive = this.#running
      .splice(0)
      .filter((child) => child.pid && child.exitCode === null && child.signalCode === null);
    await Promise.all(
      alive.map(async (child) => {
        const force = setTimeout(() => child.kill('SIGKILL'), STOP_MS);
        child.kill('SIGINT');
        await once(child, 'exit');
        clearTimeout(force);
      }),
    );
  }

  #makeHome(name) {
    const home = path.join(this.folder, name);
    mkdirSync(home, { mode: 0o700, recursive: true });
    chownSync(home, NOBODY.uid, NOBODY.gid);
    return home;
  }

  async #start(program, args, cwd, ready) {
    const child = spawn(program, args, {
      ...NOBODY,
      cwd,
      env: this.programs.env,
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    this.#running.push(child);
    let log = '';
    const outcome = await new Promise((resolve) => {
      const read = (chunk) => {
        log = log.slice(-4000) + chunk;
        if (ready.test(log)) resolve();
      };
      child.stdout.on('data', read);
      child.stderr.on('data', read);
      child
        .on('error', (error) => resolve(error.message))
        .on('close', (code) => resolve(`it ended with ${code}`));
      void pause(START_MS, `it was not ready after ${START_MS} ms`, { ref: false }).then(resolve);
    });
    if (outcome) throw new Error(`${path.basename(program)} did not start: ${outcome}.\n${log}`);
  }
}
