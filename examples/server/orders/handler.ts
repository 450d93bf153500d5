// The API of the orders page, as a Web-standard handler.
import * as v from 'valibot';
import { USERS, type User } from '../../orders/model.ts';
import { openDatabase, type Query } from './database.ts';
import { listOrders, saveOrders } from './orders.ts';
import { check, Refusal } from './refusal.ts';

const MAX_BODY_LENGTH = 10_000_000;

interface Call {
  query: Query;
  user: User;
  params: URLSearchParams;
  body: unknown;
}

const SharedView = v.looseObject({
  id: v.string(),
  label: v.string(),
  revision: v.string(),
  content: v.looseObject({}),
});

const parseRows = (rows: { json: string }[]): unknown[] => rows.map(({ json }) => JSON.parse(json));

function requireEditor({ userName, role }: User): void {
  if (role !== 'editor') throw new Refusal(403, `${userName} may only read.`);
}

async function requireOwnView({ query, user }: Call, id: string | null): Promise<void> {
  requireEditor(user);
  const others = await query('SELECT id FROM sharedViews WHERE id = ? AND userId <> ?', id, user.userId);
  if (others.length > 0) throw new Refusal(403, 'Only its publisher can change a shared view.');
}

const ROUTES: Record<string, (call: Call) => Promise<unknown>> = {
  'GET /': ({ query }) => listOrders(query),
  async 'POST /'({ query, user, body }) {
    requireEditor(user);
    return saveOrders(query, body);
  },
  'GET /customers': ({ query, params }) =>
    query(
      'SELECT id AS value, name AS label FROM customers WHERE contains(lower(name), lower(?)) ORDER BY name',
      params.get('search') ?? '',
    ),

  // Everyone has a state of their own, whatever their role.
  'GET /state': async ({ query, user }) =>
    parseRows(await query('SELECT json FROM states WHERE userId = ?', user.userId))[0],
  async 'PUT /state'({ query, user, body }) {
    check(v.looseObject({}), body, 'The state');
    await query('INSERT OR REPLACE INTO states VALUES (?, ?)', user.userId, JSON.stringify(body));
  },

  'GET /views': async ({ query }) => parseRows(await query('SELECT json FROM sharedViews')),
  async 'PUT /views'(call) {
    const { userId, userName } = call.user;
    const entry = { ...check(SharedView, call.body, 'The view'), publisher: { userId, userName } };
    await requireOwnView(call, entry.id);
    await call.query(
      'INSERT OR REPLACE INTO sharedViews VALUES (?, ?, ?)',
      entry.id,
      userId,
      JSON.stringify(entry),
    );
  },
  async 'DELETE /views'(call) {
    await requireOwnView(call, call.params.get('id'));
    await call.query('DELETE FROM sharedViews WHERE id = ?', call.params.get('id'));
  },
};

/** This believes whatever the page says. Replace it with your own sessions. */
function authenticate(request: Request): User {
  const user = USERS.find(({ userId }) => userId === request.headers.get('x-user'));
  if (!user) throw new Refusal(401, 'Sign in first.');
  return user;
}

async function readBody(request: Request): Promise<unknown> {
  const text = await request.text();
  if (text.length > MAX_BODY_LENGTH)
    throw new Refusal(413, `A request can have at most ${MAX_BODY_LENGTH} characters.`);
  try {
    return text ? JSON.parse(text) : undefined;
  } catch {
    throw new Refusal(400, 'The request is not JSON.');
  }
}

/** Serves the database in a folder. Each request is one transaction. */
export async function createHandler(folder: string): Promise<(request: Request) => Promise<Response>> {
  const transact = await openDatabase(folder);
  return async (request) => {
    try {
      const user = authenticate(request);
      const { pathname, searchParams: params } = new URL(request.url);
      const route = ROUTES[`${request.method} ${pathname}`];
      if (!route) throw new Refusal(404, `There is no ${request.method} ${pathname}.`);
      const body = await readBody(request);
      return Response.json((await transact((query) => route({ query, user, params, body }))) ?? null);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return Response.json({ error: error.message }, { status: error.status });
    }
  };
}
