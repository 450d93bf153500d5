// The rules of orders. The page checks some of them too, but only these checks count.
import * as v from 'valibot';
import { STATUSES, type Order, type OrderEdit } from '../../orders/model.ts';
import type { Query } from './database.ts';
import { check, Refusal } from './refusal.ts';

const MAX_CHANGES = 5000;

// A day that does not exist, such as 30 February, comes back from Date as another.
const isDay = (text: string): boolean =>
  /^[12]\d{3}-/.test(text) && new Date(text).toJSON()?.slice(0, 10) === text;
const Id = v.pipe(v.number(), v.safeInteger());

/** The fields that a user may write. */
const FIELDS = {
  customerId: v.message(Id, 'Choose a customer.'),
  status: v.picklist(
    STATUSES.map(({ value }) => value),
    'Choose a status from the list.',
  ),
  quantity: v.message(
    v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(100_000)),
    'The quantity must be a whole number from 1 to 100,000.',
  ),
  price: v.message(
    v.pipe(v.number(), v.minValue(0.01), v.maxValue(1_000_000)),
    'The price must be from $0.01 to $1,000,000.',
  ),
  due: v.message(v.pipe(v.string(), v.check(isDay)), 'The due date must be a day, with no time.'),
  paid: v.nullish(v.boolean('Paid must be true or false.'), false),
  notes: v.nullish(
    v.message(v.pipe(v.string(), v.maxLength(2000)), 'Notes must be text of at most 2,000 characters.'),
    '',
  ),
};
const FIELD_NAMES = Object.keys(FIELDS) as (keyof typeof FIELDS)[];
const Fields = v.strictObject(FIELDS, ({ expected, received }) =>
  expected === 'never' ? `The field ${received} cannot be written.` : `The field ${expected} is required.`,
);
const Edit = v.object({
  primaryKey: Id,
  field: v.picklist(FIELD_NAMES, ({ received }) => `The field ${received} cannot be written.`),
  value: v.unknown(),
  oldValue: v.unknown(),
});
const Changes = v.strictObject({
  updated: v.optional(v.array(Edit), []),
  added: v.optional(v.array(v.looseObject({ id: v.optional(Id) })), []),
  removed: v.optional(v.array(Id), []),
});

const SELECT_ORDERS = 'SELECT * EXCLUDE (deleted) FROM orders WHERE NOT deleted';

export const listOrders = (query: Query): Promise<Order[]> => query(`${SELECT_ORDERS} ORDER BY id`);

async function findOpenOrder(query: Query, id: number): Promise<Order> {
  const [order] = await query<Order>(`${SELECT_ORDERS} AND id = ?`, id);
  if (!order) throw new Refusal(409, `Order ${id} has been deleted.`);
  if (order.status === 'shipped') throw new Refusal(409, `Order ${id} has shipped, so it cannot be changed.`);
  return order;
}

/** Checks a whole order, and stores it. `subject` names it in a refusal. */
async function writeOrder(query: Query, id: number, input: unknown, subject: string): Promise<Order> {
  const fields = check(Fields, input, subject);
  const [customer] = await query<{ name: string; creditLimit: number }>(
    'SELECT * FROM customers WHERE id = ?',
    fields.customerId,
  );
  if (!customer) throw new Refusal(422, `${subject}: There is no customer ${fields.customerId}.`);
  if (!fields.paid && fields.quantity * fields.price > customer.creditLimit) {
    const limit = customer.creditLimit.toLocaleString('en-US');
    throw new Refusal(
      422,
      `${subject} is over the $${limit} credit limit of ${customer.name}. Reduce it, or mark it paid.`,
    );
  }
  await query(
    `INSERT OR REPLACE INTO orders (id, deleted, ${FIELD_NAMES}) VALUES (?, false, ${FIELD_NAMES.map(() => '?')})`,
    id,
    ...FIELD_NAMES.map((name) => fields[name]),
  );
  return { id, ...fields };
}

/** Only a deleted order can ask for its number, which is how undo brings it back. */
async function addOrder(query: Query, { id, ...fields }: { id?: number }): Promise<Order> {
  if (id === undefined) {
    const [{ next }] = await query<{ next: number }>('SELECT max(id) + 1 AS next FROM orders');
    return writeOrder(query, next, fields, 'The new order');
  }
  const deleted = await query('SELECT id FROM orders WHERE deleted AND id = ?', id);
  if (deleted.length === 0) throw new Refusal(409, `A new order cannot have the number ${id}.`);
  return writeOrder(query, id, fields, `Order ${id}`);
}

/** Two users may change different fields of an order, but neither overwrites a value that they have not seen. */
async function updateOrder(query: Query, id: number, edits: OrderEdit[]): Promise<Order> {
  const order = await findOpenOrder(query, id);
  const fields = new Map<string, unknown>(FIELD_NAMES.map((name) => [name, order[name]]));
  for (const { field, value, oldValue } of edits) {
    if (fields.get(field) !== oldValue)
      throw new Refusal(409, `Someone else has changed order ${id} meanwhile.`);
    fields.set(field, value);
  }
  return writeOrder(query, id, Object.fromEntries(fields), `Order ${id}`);
}

/** Applies the changes of one gesture, and gives the stored orders, with the added ones first. */
export async function saveOrders(query: Query, body: unknown): Promise<Order[]> {
  const { updated, added, removed } = check(Changes, body, 'The changes');
  if (updated.length + added.length + removed.length > MAX_CHANGES)
    throw new Refusal(413, `At most ${MAX_CHANGES} changes can be saved at once.`);
  const stored: Order[] = [];
  for (const order of added) stored.push(await addOrder(query, order));
  for (const id of new Set(updated.map((edit) => edit.primaryKey))) {
    const edits = updated.filter((edit) => edit.primaryKey === id);
    stored.push(await updateOrder(query, id, edits));
  }
  for (const id of removed) {
    await findOpenOrder(query, id);
    await query('UPDATE orders SET deleted = true WHERE id = ?', id);
  }
  return stored;
}
