import { mkdir } from 'node:fs/promises';
import path from 'node:path';
import { DuckDBInstance, type DuckDBValue } from '@duckdb/node-api';

/** Runs one statement, and gives its rows as JSON. Dates are ISO text. */
export type Query = <Row = unknown>(sql: string, ...values: DuckDBValue[]) => Promise<Row[]>;

/** Runs work as one transaction, after all the work before it. If the work throws, nothing is stored. */
export type Transact = <Result>(work: (query: Query) => Promise<Result>) => Promise<Result>;

/** The customers and orders are made up. They come from hashes, so every new database has the same ones. */
const SCHEMA_AND_SEED = `
  CREATE TABLE customers (id INTEGER PRIMARY KEY, name TEXT NOT NULL, creditLimit INTEGER NOT NULL);
  CREATE TABLE orders (
    id INTEGER PRIMARY KEY, customerId INTEGER NOT NULL, status TEXT NOT NULL, quantity INTEGER NOT NULL,
    price DOUBLE NOT NULL, due DATE NOT NULL, paid BOOLEAN NOT NULL, notes TEXT NOT NULL, deleted BOOLEAN NOT NULL);
  CREATE TABLE states (userId TEXT PRIMARY KEY, json TEXT NOT NULL);
  CREATE TABLE sharedViews (id TEXT PRIMARY KEY, userId TEXT NOT NULL, json TEXT NOT NULL);

  CREATE TEMP MACRO roll(n, salt, sides) AS (md5_number(n || salt) % sides)::INTEGER;
  INSERT INTO customers
    SELECT row_number() OVER (ORDER BY tree, trade), tree || ' ' || trade, 25000 * (1 + roll(tree, trade, 3))
    FROM unnest(['Alder', 'Birch', 'Cedar', 'Elm', 'Hazel', 'Larch', 'Maple', 'Oak', 'Rowan', 'Willow']) trees(tree),
      unnest(['Builders', 'Foods', 'Freight', 'Marine', 'Print', 'Textiles']) trades(trade);
  INSERT INTO orders
    SELECT n, 1 + roll(n, 'customer', 60), ['new', 'confirmed', 'held', 'shipped', 'confirmed'][1 + n % 5] AS status,
      5 * (1 + roll(n, 'quantity', 20)), (500 + roll(n, 'price', 19500)) / 100, DATE '2027-01-04' + roll(n, 'due', 90),
      status = 'shipped' OR roll(n, 'paid', 3) = 0,
      coalesce(['Call before delivery.', e'Use the side gate.\\nIt closes at four.'][1 + roll(n, 'notes', 7)], ''), false
    FROM range(1001, 1501) numbers(n);`;

/** Opens the database in a folder, and creates it the first time. */
export async function openDatabase(folder: string): Promise<Transact> {
  await mkdir(folder, { recursive: true });
  // A process must open a file only once, and Vite starts its plugins anew when its configuration changes.
  const instance = await DuckDBInstance.fromCache(path.resolve(folder, 'shop.duckdb'));
  const connection = await instance.connect();
  const query: Query = async <Row>(sql: string, ...values: DuckDBValue[]) =>
    (await connection.runAndReadAll(sql, values)).getRowObjectsJson() as Row[];

  let lastTurn: Promise<unknown> = Promise.resolve();
  const transact: Transact = (work) => {
    const turn = lastTurn.then(async () => {
      await connection.run('BEGIN');
      const result = await work(query).catch(async (error) => {
        await connection.run('ROLLBACK');
        throw error;
      });
      await connection.run('COMMIT');
      return result;
    });
    lastTurn = turn.catch(() => undefined);
    return turn;
  };

  await transact(async () => {
    const tables = await query('SHOW TABLES');
    if (tables.length === 0) await connection.run(SCHEMA_AND_SEED);
  });
  return transact;
}
