import { Adaptable, type AdaptableUserState } from 'gridshell';
import 'gridshell/index.css';
import { createRoot } from 'react-dom/client';

// A million rows are taller than any browser lets an element be, and each browser has its own cap.
const ROWS = 1_000_000;
const DESKS = ['Rates', 'Credit', 'Équités', 'FX'];

const orders = Array.from({ length: ROWS }, (_, index) => ({
  id: index + 1,
  desk: DESKS[index % DESKS.length],
  qty: ROWS - index,
  price: 2.5,
  note: `Order ${index + 1}`,
}));

const availableColumns = {
  id: { field: 'id', label: 'Id', dataType: 'number', width: 250 },
  desk: { field: 'desk', label: 'Desk', dataType: 'text', width: 250 },
  qty: { field: 'qty', label: 'Quantity', dataType: 'number', width: 250, editable: true },
  price: { field: 'price', label: 'Price', dataType: 'number', width: 250 },
  note: { field: 'note', label: 'Note', dataType: 'text', width: 250 },
} as const;

const defaultState: AdaptableUserState = {
  globalEntities: { availableColumns },
  view: {
    currentViewId: 'Orders',
    views: [{ id: 'Orders', columns: Object.keys(availableColumns).map((id) => ({ id })) }],
  },
};

// WebKit's driver has no way to read the console, so the page keeps its own errors.
const errors: string[] = [];
Object.assign(window, { errors });
addEventListener('error', (event) => errors.push(event.message));
addEventListener('unhandledrejection', (event) => errors.push(String(event.reason)));
console.error = (...parts) => errors.push(parts.join(' '));

createRoot(document.getElementById('root')!).render(
  <Adaptable.Provider adaptableId="orders" primaryKey="id" data={orders} defaultState={defaultState}>
    <Adaptable.UI />
  </Adaptable.Provider>,
);
