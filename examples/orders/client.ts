import type { SharedViewStore } from 'gridshell';
import type { Order, OrderChanges, User } from './model.ts';

/** Whether the server refused a change because the order is no longer as the user saw it. */
export const isConflict = (error: unknown): boolean =>
  error instanceof Error && error.cause instanceof Response && error.cause.status === 409;

/** The calls of the server in examples/server/orders. Each rejects with the server's reason. */
export function createClient({ userId }: User) {
  async function request(method: string, path: string, body?: unknown) {
    const response = await fetch(`/api/orders${path}`, {
      method,
      // This header stands in for a session cookie.
      headers: { 'content-type': 'application/json', 'x-user': userId },
      body: JSON.stringify(body),
    }).catch((cause) => {
      throw new Error('The server cannot be reached.', { cause });
    });
    if (response.ok) return response.json();
    const reply = await response.json().catch(() => ({}));
    throw new Error(reply.error ?? `The server answered ${response.status}.`, { cause: response });
  }

  const sharedViews: SharedViewStore = {
    load: () => request('GET', '/views'),
    save: (entry) => request('PUT', '/views', entry),
    remove: (id) => request('DELETE', `/views?${new URLSearchParams({ id })}`),
  };

  return {
    loadOrders: (): Promise<Order[]> => request('GET', '/'),
    /** Stores all of the changes or none, and gives the added and changed orders. */
    saveOrders: (changes: OrderChanges): Promise<Order[]> => request('POST', '/', changes),
    findCustomers: (search: string): Promise<{ value: number; label: string }[]> =>
      request('GET', `/customers?${new URLSearchParams({ search })}`),
    loadState: () => request('GET', '/state'),
    persistState: ({ state }: { state: unknown }) => request('PUT', '/state', state),
    sharedViews,
  };
}

export type Client = ReturnType<typeof createClient>;
