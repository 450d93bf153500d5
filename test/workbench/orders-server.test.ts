import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { createHandler } from '../../examples/server/orders/handler.ts';

const folder = mkdtempSync(path.join(tmpdir(), 'gridshell-orders-'));
const handler = await createHandler(folder);
afterAll(() => rmSync(folder, { recursive: true }));

async function call(user, method, route, body) {
  const init = { method, headers: { 'x-user': user }, body: JSON.stringify(body) };
  const response = await handler(new Request(`http://localhost${route}`, init));
  return { status: response.status, body: await response.json() };
}

const FIELDS = { customerId: 1, status: 'new', quantity: 2, price: 10, due: '2027-03-10' };
const save = (changes) => call('sales', 'POST', '/', changes);
const add = async (fields) => (await save({ added: [{ ...FIELDS, ...fields }] })).body[0];
const find = async ({ id }) => (await call('audit', 'GET', '/')).body.find((order) => order.id === id);
const edit = (order, field, value) => ({
  primaryKey: order.id,
  field,
  value,
  oldValue: order[field] ?? null,
});

test.each([
  ['status', 'Banana', 'Choose a status'],
  ['quantity', 1.5, 'whole number'],
  ['quantity', null, 'whole number'],
  ['price', '7', 'The price must be'],
  ['due', '2027-02-30', 'must be a day'],
  ['due', '2027-02-03T10:00', 'must be a day'],
  ['customerId', 999, 'no customer 999'],
  ['paid', 'yes', 'true or false'],
  ['notes', 'x'.repeat(2001), 'at most 2,000'],
  ['quantity', 100_000, 'credit limit of Alder Builders'],
  ['id', 5, '"id" cannot be written'],
  ['deleted', true, '"deleted" cannot be written'],
])('%s is checked, and a refusal takes the whole batch back (%#)', async (field, value, reason) => {
  const good = await add();
  const bad = await add();
  const { body } = await save({ updated: [edit(good, 'quantity', 3), edit(bad, field, value)] });
  expect(body.error).toContain(reason);
  expect(await find(good)).toEqual(good);
  expect(await find(bad)).toEqual(bad);
});

test.each([
  [{ due: undefined }, '"due" is required'],
  [{ discount: 1 }, '"discount" cannot be written'],
  [{ id: 1001 }, 'cannot have the number 1001'],
])('a new order with %o is refused', async (fields, reason) => {
  expect((await save({ added: [{ ...FIELDS, ...fields }] })).body.error).toContain(reason);
});

test('of two writes to one field the second is stale, but another field can still change', async () => {
  const order = await add();
  const replies = await Promise.all(
    [3, 4].map((value) => save({ updated: [edit(order, 'quantity', value)] })),
  );
  expect(replies.map(({ status }) => status)).toEqual([200, 409]);
  await save({ updated: [edit(order, 'notes', 'Urgent')] });
  expect(await find(order)).toMatchObject({ quantity: 3, notes: 'Urgent' });
});

test('a shipped order is neither changed nor deleted', async () => {
  const order = await add({ status: 'shipped' });
  expect((await save({ updated: [edit(order, 'status', 'new')] })).body.error).toContain('has shipped');
  expect((await save({ removed: [order.id] })).body.error).toContain('has shipped');
});

test('the number of a deleted order goes to no other, and undo gets it back', async () => {
  const order = await add();
  await save({ removed: [order.id] });
  expect(await find(order)).toBeUndefined();
  expect((await add()).id).toBe(order.id + 1);
  await save({ added: [order] });
  expect(await find(order)).toEqual(order);
});

test('each user has a state of their own, and a stranger has none', async () => {
  await call('audit', 'PUT', '/state', { theme: 'dark' });
  expect((await call('audit', 'GET', '/state')).body).toEqual({ theme: 'dark' });
  expect((await call('sales', 'GET', '/state')).body).toBeNull();
  expect((await call('nobody', 'GET', '/state')).status).toBe(401);
});

test('the server names the publisher of a view, and lets only them change it', async () => {
  const entry = { id: 'a', label: 'Late', revision: '1', content: {}, publisher: { userId: 'warehouse' } };
  expect((await call('audit', 'PUT', '/views', entry)).status).toBe(403);
  await call('sales', 'PUT', '/views', entry);
  expect((await call('audit', 'GET', '/views')).body).toMatchObject([{ publisher: { userId: 'sales' } }]);
  expect((await call('warehouse', 'PUT', '/views', entry)).status).toBe(403);
  expect((await call('warehouse', 'DELETE', '/views?id=a')).status).toBe(403);
  await call('sales', 'DELETE', '/views?id=a');
  expect((await call('sales', 'GET', '/views')).body).toEqual([]);
});
