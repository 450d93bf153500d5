import { act, fireEvent, screen, waitFor } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { deferred } from '../../support/deferred.ts';
import { userWith } from '../../support/doors.ts';
import {
  CITIES,
  openEditor,
  ORDERS,
  renderOrders,
  paste,
  press,
  pressOn,
  rowOf,
  select,
  setText,
  type,
} from './orders.tsx';

const atMostEight = ({ value }) => (value === null || value > 8 ? 'From 0 to 8.' : undefined);

describe.each([
  ['at once', atMostEight],
  ['later', async (params) => atMostEight(params)],
])('a validate that answers %s', (_, validate) => {
  test.each([
    ['typing', (shell) => type(shell, 1, 'qty', '9')],
    ['a paste', (shell) => paste(shell, 1, 'qty', '9')],
    ['Delete', (shell) => pressOn(shell, 0, 'qty', 'Delete')],
    [
      'a bulk edit',
      (shell) => {
        select(shell, 1, 'qty');
        return act(() => shell.api.rangeApi.add(4));
      },
    ],
  ])('refuses %s', async (_, enter) => {
    const shell = await renderOrders({ columns: { qty: { validate } } });
    await enter(shell);
    await screen.findByText(/From 0 to 8/);
    expect(rowOf(shell, 1).qty).toBe(5);
  });

  test('refuses a fill', async () => {
    const shell = await renderOrders({ data: ORDERS.toReversed(), columns: { qty: { validate } } });
    select(shell, 2, 'qty');
    const { refused } = await act(() => shell.infiniteApi.editApi.fillDown());
    expect(refused).toEqual([{ primaryKey: 2, columnId: 'qty', reason: 'From 0 to 8.' }]);
  });

  test('lets Enter store a good value and move down', async () => {
    const shell = await renderOrders({ columns: { qty: { validate } } });
    await pressOn(shell, 0, 'qty', '6');
    await press(screen.getByLabelText('Edit Quantity'), 'Enter');
    await waitFor(() => expect(rowOf(shell, 1).qty).toBe(6));
    expect(shell.infiniteApi.keyboardNavigationApi.getActiveCellIndex()[0]).toBe(1);
  });
});

test('validate gets the value as its type, once, and the row before the edit', async () => {
  const validate = vi.fn();
  await type(await renderOrders({ columns: { qty: { validate } } }), 1, 'qty', '1.5k');
  expect(validate.mock.calls).toEqual([[{ value: 1500, data: ORDERS[0] }]]);
});

test('a validate that rejects refuses the value with its reason, and the draft stays', async () => {
  const validate = () => Promise.reject(new Error('The credit check is down.'));
  const field = await type(await renderOrders({ columns: { qty: { validate } } }), 1, 'qty', '6');
  await screen.findByText('The credit check is down.');
  expect(field.value).toBe('6');
});

describe('cells that are pasted into one row', () => {
  const city = { options: ({ data }) => CITIES[data.country] ?? [] };

  test('are judged together', async () => {
    const shell = await renderOrders({ columns: { city } });
    await paste(shell, 1, 'country', 'SE\tStockholm');
    expect(rowOf(shell, 1)).toMatchObject({ country: 'SE', city: 'STO' });
  });

  test('are judged again without one that is refused', async () => {
    const shell = await renderOrders({ columns: { city, country: { validate: () => 'Not there.' } } });
    await paste(shell, 1, 'country', 'SE\tStockholm');
    expect(rowOf(shell, 1)).toMatchObject({ country: 'FR', city: 'PAR' });
  });
});

describe('a cell that cannot be edited', () => {
  const columns = { qty: { editable: ({ data }) => data.status !== 'S' }, country: { editable: false } };

  describe.each(['7', 'F2', 'Enter', 'Delete'])('on %s', (key) => {
    test.each([
      ['qty', /Quantity is locked in this row/],
      ['total', /Total is calculated/],
      ['id', /A primary key cannot be changed/],
      ['country', /Country is read-only/],
    ])('says why in %s', async (id, reason) => {
      const shell = await renderOrders({ columns, view: { columns: [{ id }, { id: 'note' }] } });
      await pressOn(shell, 1, id, key);
      await screen.findByText(reason);
      expect(shell.infiniteApi.isEditInProgress()).toBe(false);
    });
  });

  test('is left out of a paste, and the rows beside it are not', async () => {
    const shell = await renderOrders({ columns });
    const { refused } = await paste(shell, 1, 'qty', '1\n2\n3');
    expect(shell.column('qty')).toEqual(['1', '7', '3']);
    expect(refused[0].reason).toBe('Quantity is locked in this row.');
  });

  test('refuses a draft from before its row was locked', async () => {
    const shell = await renderOrders({ columns });
    const field = await openEditor(shell, 1, 'qty');
    await act(() => shell.dataSourceApi.updateData({ id: 1, status: 'S' }, { flush: true }));
    setText(field, '6');
    await press(field, 'Enter');
    expect(rowOf(shell, 1).qty).toBe(5);
  });

  test('tells a read-only user so', async () => {
    const shell = await renderOrders(userWith());
    fireEvent.doubleClick(shell.cells('qty')[0]);
    await screen.findByText('You do not have permission to edit.');
  });

  test('tells a read-only user who pastes', async () => {
    const shell = await renderOrders(userWith());
    const [cell] = shell.cells('qty');
    const grid = cell.closest('[role="grid"]');
    fireEvent.click(cell);
    act(() => grid.focus());
    fireEvent.paste(grid, { clipboardData: { types: ['text/plain'], getData: () => '6' } });
    await screen.findByText('You do not have permission to edit.');
  });

  test('says nothing in a grid where nothing is editable', async () => {
    const shell = await renderOrders({ editable: false });
    await pressOn(shell, 0, 'total', '7');
    fireEvent.doubleClick(shell.cells('qty')[0]);
    expect(screen.queryByText(/calculated|read-only/)).toBeNull();
  });
});

test('functions are not saved, and come back from the defaults', async () => {
  const columns = {
    qty: { editable: ({ data }) => data.id !== 2, validate: atMostEight },
    customer: { options: [{ value: 1n, label: 'Zenith' }] },
  };
  const persistState = vi.fn();
  const first = await renderOrders({ columns, persistState, loadState: () => null });
  act(() => first.api.filterApi.setGridFilter('[qty] > 0'));
  await waitFor(() => expect(persistState).toHaveBeenCalled(), { timeout: 5000 });
  const saved = JSON.parse(JSON.stringify(persistState.mock.lastCall[0].state));
  expect(saved.globalEntities.availableColumns.qty).toEqual({
    field: 'qty',
    dataType: 'number',
    label: 'Quantity',
  });

  const second = await renderOrders({ columns, loadState: () => saved });
  const { refused } = await paste(second, 1, 'qty', '9\n1');
  expect(refused.map(({ reason }) => reason)).toEqual(['From 0 to 8.', 'Quantity is locked in this row.']);
  expect(second.column('customer')[0]).toBe('Zenith');
});

describe('keys that are pressed while a check is awaited', () => {
  async function typeAhead(keys) {
    const answer = deferred();
    const validate = async (params) => answer.promise.then(() => atMostEight(params));
    const shell = await renderOrders({ columns: { qty: { validate } } });
    await pressOn(shell, 0, 'qty', keys[0]);
    for (const key of keys.slice(1)) await press(document.activeElement, key);
    await act(async () => answer.resolve());
    return { ...shell, quantities: () => [1, 2, 3].map((id) => rowOf(shell, id).qty) };
  }

  test('go to the next cells in order', async () => {
    const { quantities } = await typeAhead([
      '6',
      'Enter',
      '1',
      '.',
      '9',
      'Backspace',
      '5',
      'Enter',
      '2',
      '.',
    ]);
    await waitFor(() => expect(quantities()).toEqual([6, 1.5, 9]));
    await waitFor(() => expect(screen.getByLabelText('Edit Quantity').value).toBe('2.'));
  });

  test('can move the active cell', async () => {
    const { quantities } = await typeAhead(['6', 'Enter', 'ArrowDown', '3', 'Enter']);
    await waitFor(() => expect(quantities()).toEqual([6, 7, 3]));
  });

  test('are shown, and not entered, after a refusal', async () => {
    const { quantities } = await typeAhead(['9', 'Enter', '1', 'Enter', '2', 'Enter']);
    await screen.findByText('From 0 to 8. What was typed meanwhile was not entered: 1 2');
    expect(quantities()).toEqual([5, 7, 9]);
    expect(screen.getByLabelText('Edit Quantity').value).toBe('9');
  });

  test('do not keep Escape from cancelling', async () => {
    const { quantities } = await typeAhead(['6', 'Enter', '1', 'Escape', 'Escape']);
    expect(screen.queryByLabelText('Edit Quantity')).toBeNull();
    expect(quantities()).toEqual([5, 7, 9]);
  });
});
