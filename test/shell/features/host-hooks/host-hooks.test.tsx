import { act, cleanup, fireEvent, screen, waitFor } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { refs, stateWith, TRADES } from '../../support/fixture.ts';
import { chooseInMenu, openMenu } from '../../support/menus.ts';
import { renderShell } from '../../support/render-shell.tsx';

const fail = () => {
  throw new Error('The host failed');
};

const withActions = (actions, view) =>
  stateWith({ columns: { act: { label: 'Act', actions } }, view: { columns: refs('id', 'act'), ...view } });

test("the host adds to a cell's menu, and knows the cell and the selected rows", async () => {
  const onAction = vi.fn();
  const getContextMenuItems = (items, context) => [
    ...items,
    { key: 'ship', label: 'Ship', onAction: () => onAction(context) },
  ];
  const { api, cells } = await renderShell({ getContextMenuItems });
  act(() => api.selectionApi.setSelectedRows([4]));
  await chooseInMenu(cells('desk')[1], 'Ship');
  const context = { api, columnId: 'desk', primaryKey: 2, data: TRADES[1], selectedRows: [TRADES[3]] };
  expect(onAction).toHaveBeenCalledWith(context);
});

test("the host replaces a header's menu", async () => {
  const getColumnMenuItems = (_items, { columnId }) => ['-', { key: 'only', label: columnId }, '-'];
  await renderShell({ getColumnMenuItems });
  expect(await openMenu(screen.getAllByRole('columnheader')[1])).toEqual(['desk']);
  expect(screen.queryByRole('separator')).toBeNull();
});

test.each([
  [fail, 'The host failed'],
  [() => undefined, 'getContextMenuItems must return an array of menu items.'],
])('a menu hook that fails is reported, and our items show', async (getContextMenuItems, message) => {
  const { cells } = await renderShell({ getContextMenuItems });
  expect(await openMenu(cells('desk')[0])).toContain('Select row');
  await screen.findByText(message);
});

test('clicks are reported with the value of the cell', async () => {
  const onCellClick = vi.fn();
  const onCellDoubleClick = vi.fn();
  const { cells } = await renderShell({ onCellClick, onCellDoubleClick });
  fireEvent.click(cells('value')[0]);
  fireEvent.doubleClick(cells('qty')[1]);
  expect(onCellClick.mock.calls).toEqual([
    [{ primaryKey: 1, columnId: 'value', data: TRADES[0], value: 30 }],
  ]);
  expect(onCellDoubleClick.mock.calls).toEqual([
    [{ primaryKey: 2, columnId: 'qty', data: TRADES[1], value: 1 }],
  ]);
});

test('a click handler that throws is reported, and the cell is still selected', async () => {
  const { api, cells } = await renderShell({ onCellClick: fail });
  fireEvent.click(cells('desk')[1]);
  await screen.findByText('The host failed');
  expect(api.selectionApi.getSelectedCells()).toEqual([{ primaryKey: 2, columnId: 'desk' }]);
});

test('an action gets its row, and is no click on the cell', async () => {
  const onClick = vi.fn();
  const onCellClick = vi.fn();
  const { api } = await renderShell({ defaultState: withActions([{ label: 'Ship', onClick }]), onCellClick });
  fireEvent.click(screen.getAllByRole('button', { name: 'Ship' })[2]);
  expect(onClick.mock.calls).toEqual([[{ data: TRADES[2], api }]]);
  expect(onCellClick).not.toHaveBeenCalled();
});

test('an action is hidden or disabled by row', async () => {
  const onClick = vi.fn();
  const action = {
    label: 'Ship',
    onClick,
    hidden: ({ data }) => data.id > 2,
    disabled: ({ data }) => data.live,
  };
  const { column } = await renderShell({ defaultState: withActions([action]) });
  expect(column('act')).toEqual(['Ship', 'Ship', '', '']);
  fireEvent.click(screen.getAllByRole('button', { name: 'Ship' })[0]);
  expect(onClick).not.toHaveBeenCalled();
});

test('an action ignores presses until its promise settles, and a rejection is reported', async () => {
  let reject;
  const promise = new Promise((_resolve, given) => (reject = given));
  const onClick = vi.fn(() => promise);
  await renderShell({ defaultState: withActions([{ label: 'Ship', onClick }]) });
  const [button] = screen.getAllByRole('button', { name: 'Ship' });
  fireEvent.click(button);
  fireEvent.click(button);
  expect(onClick).toHaveBeenCalledOnce();
  reject(new Error('Out of stock'));
  await screen.findByText('Out of stock');
  expect(button.hasAttribute('aria-disabled')).toBe(false);
});

test.each(['sortable', 'filterable', 'exportable', 'rowGroupable'])(
  'a column of actions is not %s',
  async (flag) => {
    const { api } = await renderShell({ defaultState: withActions([{ label: 'Ship', onClick() {} }]) });
    expect(api.columnApi.getTableColumnByColumnId('act')[flag]).toBe(false);
  },
);

test('actions come back with saved state', async () => {
  let saved;
  const onClick = vi.fn();
  const props = {
    defaultState: withActions([{ label: 'Ship', onClick }]),
    persistState: ({ state }) => {
      saved = JSON.parse(JSON.stringify(state));
    },
    loadState: () => saved,
  };
  const { api } = await renderShell(props);
  act(() => api.viewApi.tableViewApi.updateView({ columns: refs('act') }));
  cleanup();
  await waitFor(() => expect(saved).toBeDefined());
  const { headers } = await renderShell(props);
  expect(headers()).toEqual(['Act']);
  fireEvent.click(screen.getAllByRole('button', { name: 'Ship' })[0]);
  expect(onClick).toHaveBeenCalledOnce();
});
