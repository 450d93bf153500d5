import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { mountShell, refs, stateWith, violations } from '../../support/shell.tsx';

const ORDERS = Array.from({ length: 200 }, (_, index) => ({ id: index + 1, desk: 'Open' }));

const COLUMNS = {
  actions: (ship) => ({ actions: [{ label: 'Ship', icon: 'check', onClick: ({ data }) => ship(data.id) }] }),
  renderValue: (ship) => ({
    field: 'id',
    renderValue: ({ data }) => <button onClick={() => ship(data.id)}>Ship</button>,
  }),
};

function mountOrders(column, more) {
  const defaultState = stateWith({
    columns: { ship: { label: 'Ship', dataType: 'text', ...column } },
    view: { columns: refs('id', 'desk', 'ship') },
    ...more,
  });
  return mountShell({ data: ORDERS, defaultState }, { height: 600 });
}

test.each(Object.keys(COLUMNS))(
  'with %s, keys reach the button of the active row and no other',
  async (kind) => {
    const ship = vi.fn();
    const { cell, container } = await mountOrders(COLUMNS[kind](ship));
    await userEvent.click(cell(12, 'id'));
    await userEvent.keyboard('{Tab}{Enter}');
    expect(ship.mock.calls).toEqual([[13]]);

    await userEvent.keyboard('{Tab}');
    expect(document.activeElement.closest('[role="gridcell"]')).toBeNull();
    const after = document.createElement('button');
    container.append(after);
    after.focus();
    while (!document.activeElement.closest('[role="grid"]'))
      await userEvent.keyboard('{Shift>}{Tab}{/Shift}');
    await userEvent.keyboard('{Enter}');
    expect(ship.mock.calls).toEqual([[13], [13]]);
  },
);

test('the grid takes the focus back from a button that goes when it is pressed', async () => {
  const onClick = ({ data, api }) => api.dataApi.updateRows([{ id: data.id, desk: 'Shipped' }]);
  const { cell } = await mountOrders({
    actions: [{ label: 'Ship', onClick, hidden: ({ data }) => data.desk !== 'Open' }],
  });
  await userEvent.click(cell(2, 'id'));
  await userEvent.keyboard('{Tab}{Enter}');
  await expect.poll(() => cell(2, 'desk').textContent).toBe('Shipped');
  await expect.poll(() => document.activeElement.role).toBe('grid');
});

test.each(['light', 'dark'])('buttons and selected rows pass axe in the %s theme', async (theme) => {
  const { api } = await mountOrders(COLUMNS.actions(vi.fn()), { theme });
  api.selectionApi.setSelectedRows([2]);
  expect(await violations()).toEqual([]);
});
