import pg from 'pg';
import { afterAll } from 'vitest';
import { postgres } from '../../src/sql/index.ts';
import { CREATE_SIDE, standardEngine } from '../sql/support/engine.ts';
import { portsOf } from './ports.ts';

const MORE_TYPES = {
  numeric: 'numeric',
  money: 'money',
  address: 'inet',
  citext: 'citext',
  loose: 'loose_text',
};

function createPool(database, options) {
  const [port] = portsOf('POSTGRES_PORT');
  return new pg.Pool({ host: '127.0.0.1', port, user: 'test', database, ssl: false, ...options });
}

/** An engine on a new database, whose pools are closed after the tests of the file. */
export async function openPostgres(name) {
  const admin = createPool('postgres');
  await admin.query(`DROP DATABASE IF EXISTS ${name}`);
  await admin.query(`CREATE DATABASE ${name}`);
  await admin.end();

  const pools = [];
  afterAll(() => Promise.all(pools.map((pool) => pool.end())));
  function openPool(options) {
    pools.push(createPool(name, options));
    return pools.at(-1);
  }

  const pool = openPool();
  await pool.query(`${CREATE_SIDE}; CREATE EXTENSION citext;
    CREATE COLLATION loose (provider = icu, locale = 'und-u-ks-level1', deterministic = false);
    CREATE DOMAIN loose_text AS text COLLATE loose`);
  const engine = standardEngine(postgres(pool), (sql) => pool.query(sql), MORE_TYPES);
  return { ...engine, pool, openPool };
}

/** The engine with indexes on every column of its tables, which makes it read pages in another way. */
export function withIndexes(engine) {
  async function create(table, kinds) {
    await engine.create(table, kinds);
    for (const [field, kind] of Object.entries(kinds)) {
      await engine.execute(`CREATE INDEX ON ${table} ("${field}")`);
      if (kind === 'text') await engine.execute(`CREATE INDEX ON ${table} ("${field}" COLLATE "en-x-icu")`);
    }
  }
  return { ...engine, create };
}
