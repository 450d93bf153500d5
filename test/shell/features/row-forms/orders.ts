export const ORDERS = [
  { id: 1, customer: 'Acme', qty: 10, status: 'open' },
  { id: 2, customer: 'Bolt', qty: 20, status: 'open' },
  { id: 3, customer: 'Crane', qty: 30, status: 'shipped' },
];

export const ROW_ACTIONS = { add: true, clone: true, edit: true, delete: true };

const COLUMNS = {
  id: { field: 'id', label: 'Order', dataType: 'number' },
  customer: {
    field: 'customer',
    label: 'Customer',
    dataType: 'text',
    editable: true,
    validate: ({ value }) => (value ? undefined : 'Name the customer.'),
  },
  qty: {
    field: 'qty',
    label: 'Quantity',
    dataType: 'number',
    editable: ({ data }) => data.status !== 'shipped',
  },
  status: {
    field: 'status',
    label: 'Status',
    dataType: 'text',
    editable: true,
    options: [
      { value: 'open', label: 'Open' },
      { value: 'shipped', label: 'Shipped' },
    ],
  },
};

/** A state with one view of the orders. `columns` add to those of an order, or replace them. */
export function orderState({ columns = {}, view = {} } = {}) {
  const availableColumns = { ...COLUMNS, ...columns };
  const references = Object.keys(availableColumns).map((id) => ({ id }));
  return {
    globalEntities: { availableColumns },
    view: { currentViewId: 'main', views: [{ id: 'main', label: 'Orders', columns: references, ...view }] },
  };
}
