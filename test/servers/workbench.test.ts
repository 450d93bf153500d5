import { once } from 'node:events';
import { createServer } from 'node:http';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { databaseServer } from '../../examples/server/plugin.mjs';
import { temporaryFiles } from '../sql/support/handler.ts';
import { portsOf } from './ports.ts';
import { openPostgres } from './postgres-engine.ts';

const engine = await openPostgres('workbench');
const writeFile = temporaryFiles();
const POSTGRES = `postgres://test@127.0.0.1:${portsOf('POSTGRES_PORT')[0]}/workbench`;

beforeAll(() =>
  engine.execute(`CREATE SCHEMA sales; CREATE TABLE sales.orders (shop text, line int, PRIMARY KEY (shop, line));
    INSERT INTO sales.orders VALUES ('a', 1); CREATE VIEW open_orders AS SELECT * FROM sales.orders`),
);

/** Serves the workbench's database under a value of GRIDSHELL_DATA, and gives a way to get JSON from it. */
async function serve(setting) {
  const server = createServer();
  databaseServer(setting).configureServer({
    middlewares: { use: (_, listener) => server.on('request', listener) },
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return async (path) => (await fetch(`http://127.0.0.1:${server.address().port}${path}`)).json();
}

test.each([
  ['a table', () => `${POSTGRES}#sales.orders`, 'sales.orders'],
  ['a view', () => `${POSTGRES}#open_orders:shop,line`, 'open_orders'],
  ['a CSV file', () => writeFile('orders.csv', 'shop,line\na,1\n'), 'orders.csv'],
])('the database page can be pointed at %s', async (_, setting, name) => {
  const get = await serve(setting());
  expect(await get('/columns')).toMatchObject({ name, columns: { shop: 'text', line: 'integer' } });
  expect((await get('/')).data).toMatchObject([{ shop: 'a', line: 1 }]);
});

test.each([
  [POSTGRES, 'Name a table after the address'],
  [`${POSTGRES}#nowhere`, '"nowhere" does not exist'],
  [`${POSTGRES}#open_orders`, 'has no primary key'],
  ['nowhere.csv', 'nowhere.csv'],
])('it says what is wrong with setting %#', async (setting, reason) => {
  const get = await serve(setting);
  expect((await get('/columns')).error).toContain(reason);
});
