import { Adaptable } from 'gridshell';
import type { AdaptableApi, AdaptableColDef, AdaptableUserState } from 'gridshell';
import { useMemo, useRef, useState, type ReactNode } from 'react';
import { createClient, isConflict, type Client } from '../orders/client.ts';
import { STATUSES, USERS, type Order, type OrderChanges, type User } from '../orders/model.ts';
import { OrdersBar } from '../orders/OrdersBar.tsx';

const AUTH_ROLES = { editor: ['*'], viewer: ['*_view', 'columnFilter_edit'] };
const DOLLARS = { cellFormatType: 'number', style: 'currency', currency: 'USD' } as const;

const isShipped = ({ data }: { data: Order }) => data.status === 'shipped';
const isOpen = (row: { data: Order }) => !isShipped(row);
const required = ({ value }: { value: unknown }) => (value ? undefined : 'This is required.');
const positive = ({ value }: { value: number }) => (value > 0 ? undefined : 'Enter a number above zero.');

/** If our rows prove out of date, they are read again. A batch then shows its conflicts. */
async function save(client: Client, api: AdaptableApi | undefined, changes: OrderChanges) {
  try {
    return await client.saveOrders(changes);
  } catch (error) {
    if (isConflict(error)) await api?.dataApi.setRows(await client.loadOrders());
    throw error;
  }
}

/** A command goes straight to the server, and the grid then shows what was stored. */
async function ship(client: Client, api: AdaptableApi, orders: Order[]) {
  if (api.batchApi.getCount() > 0) throw new Error('Save or discard your changes before you ship.');
  const updated = orders.map(({ id, status }) => ({
    primaryKey: id,
    field: 'status',
    value: 'shipped',
    oldValue: status,
  }));
  await api.dataApi.updateRows(await save(client, api, { updated }));
}

function createState(client: Client, canEdit: boolean): AdaptableUserState<Order> {
  const input = (field: keyof Order, label: string) => ({ field, label, editable: isOpen });
  const columns: Record<string, AdaptableColDef<Order>> = {
    id: { field: 'id', label: 'Order', dataType: 'number', width: 110, checkboxSelection: true },
    customer: {
      ...input('customerId', 'Customer'),
      dataType: 'number',
      options: ({ search }) => client.findCustomers(search),
      validate: required,
      width: 160,
    },
    status: {
      ...input('status', 'Status'),
      dataType: 'text',
      options: STATUSES,
      validate: required,
      width: 120,
    },
    quantity: { ...input('quantity', 'Quantity'), dataType: 'number', validate: positive },
    price: { ...input('price', 'Price'), dataType: 'number', validate: positive, format: DOLLARS },
    total: { expression: '[quantity] * [price]', label: 'Total', dataType: 'number', format: DOLLARS },
    due: { ...input('due', 'Due'), dataType: 'date', validate: required },
    paid: { ...input('paid', 'Paid'), dataType: 'boolean' },
    notes: { ...input('notes', 'Notes'), dataType: 'text', multiline: true, flex: 1, minWidth: 160 },
  };
  // Permissions do not hide your own buttons and menu items.
  if (canEdit) {
    columns.actions = {
      label: 'Actions',
      dataType: 'text',
      width: 90,
      pinned: 'end',
      actions: [{ label: 'Ship', hidden: isShipped, onClick: ({ data, api }) => ship(client, api, [data]) }],
    };
  }
  const view = { id: 'all', label: 'All orders', columns: Object.keys(columns).map((id) => ({ id })) };
  return {
    config: { applicationName: 'Simulated orders' },
    theme: 'auto',
    globalEntities: { availableColumns: columns },
    view: { currentViewId: view.id, views: [view] },
  };
}

function OrdersGrid({ user, isBatch }: { user: User; isBatch: boolean }): ReactNode {
  const apiRef = useRef<AdaptableApi>(undefined);
  const canEdit = user.role === 'editor';
  const client = useMemo(() => createClient(user), [user]);
  const defaultState = useMemo(() => createState(client, canEdit), [client, canEdit]);
  return (
    <Adaptable.Provider<Order>
      adaptableId="orders"
      primaryKey="id"
      data={client.loadOrders}
      defaultState={defaultState}
      stateKey={`orders:${user.userId}`}
      loadState={client.loadState}
      persistState={client.persistState}
      sharedViews={client.sharedViews}
      authRoles={AUTH_ROLES}
      userInfo={{ userId: user.userId, userName: user.userName, auth: { roles: [user.role] } }}
      editMode={isBatch ? 'batch' : 'immediate'}
      rowActions={{ add: true, clone: true, edit: isOpen, delete: isOpen }}
      createRow={() => ({ status: 'new', quantity: 1, paid: false })}
      persistChanges={(changes) => save(client, apiRef.current, changes)}
      getContextMenuItems={(items, { api, selectedRows }) => {
        const orders = selectedRows.filter((data) => isOpen({ data }));
        if (!canEdit || orders.length === 0) return items;
        const label = `Ship selected orders (${orders.length})`;
        return [{ key: 'ship', label, onAction: () => ship(client, api, orders) }, '-', ...items];
      }}
      onReady={({ adaptableApi }) => {
        apiRef.current = adaptableApi;
      }}
    >
      <Adaptable.UI />
    </Adaptable.Provider>
  );
}

export default function Orders(): ReactNode {
  const [user, setUser] = useState(USERS[0]);
  const [isBatch, setBatch] = useState(false);
  return (
    <>
      <OrdersBar user={user} isBatch={isBatch} onUserChange={setUser} onBatchChange={setBatch} />
      <OrdersGrid key={user.userId} user={user} isBatch={isBatch} />
    </>
  );
}
