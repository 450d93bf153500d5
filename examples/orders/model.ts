// What the orders page and its server agree on.

export const STATUSES = [
  { value: 'new', label: 'New' },
  { value: 'confirmed', label: 'Confirmed' },
  { value: 'held', label: 'On hold' },
  { value: 'shipped', label: 'Shipped' },
];

export interface Order {
  id: number;
  customerId: number;
  status: string;
  quantity: number;
  price: number;
  /** A day, such as `2027-03-10`. */
  due: string;
  paid: boolean;
  notes: string;
}

/** One changed field. `oldValue` is what the user saw there, by which the server knows a stale write. */
export interface OrderEdit {
  primaryKey: number;
  field: string;
  value: unknown;
  oldValue: unknown;
}

export interface OrderChanges {
  updated?: OrderEdit[];
  added?: Partial<Order>[];
  removed?: number[];
}

export interface User {
  userId: string;
  userName: string;
  role: 'editor' | 'viewer';
}

/** These stand in for your accounts. */
export const USERS: User[] = [
  { userId: 'sales', userName: 'Sales desk', role: 'editor' },
  { userId: 'warehouse', userName: 'Warehouse', role: 'editor' },
  { userId: 'audit', userName: 'Audit', role: 'viewer' },
];
