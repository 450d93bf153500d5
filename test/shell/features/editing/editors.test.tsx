import { act, fireEvent, screen, waitFor } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import {
  CUSTOMERS,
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

const listed = () => [...document.querySelectorAll('[role="option"]')].map((option) => option.textContent);
const SLOW = { timeout: 10_000 };

describe('a column with options', () => {
  test.each([
    ['status', 'Shipped', 'S'],
    ['status', 'S', 'S'],
    ['status', ' annule ', 'X'],
    ['customer', 'Acme', 2],
    ['customer', '3', 3],
    ['customer', '', null],
  ])('takes a pasted %s of "%s" as %s', async (id, text, value) => {
    const shell = await renderOrders();
    await paste(shell, 1, id, `${text}\n${text}\n`);
    expect(rowOf(shell, 1)[id]).toBe(value);
  });

  describe.each([
    ['typed', type],
    ['pasted', paste],
  ])('refuses what is %s', (_, enter) => {
    test.each(['s', 'Banana'])('as %s', async (text) => {
      const shell = await renderOrders();
      await enter(shell, 1, 'status', text);
      await screen.findByText(new RegExp(`"${text}" is not one of the options: Waiting, Shipped, Annulé`));
      expect(rowOf(shell, 1).status).toBe('N');
    });
  });

  test('completes part of a label that is typed, but not one that is pasted', async () => {
    const shell = await renderOrders();
    await paste(shell, 3, 'status', 'shi');
    await type(shell, 1, 'status', 'shi');
    await waitFor(() => expect(shell.column('status')).toEqual(['Shipped', 'Shipped', 'Annulé']));
  });

  test('tells two options of one label apart only in the list', async () => {
    const options = [...CUSTOMERS, { value: 4, label: 'Acme' }];
    const shell = await renderOrders({ columns: { customer: { options } } });
    const { refused } = await paste(shell, 1, 'customer', 'Acme');
    expect(refused[0].reason).toMatch(/Several options/);
    await openEditor(shell, 1, 'customer');
    fireEvent.click((await screen.findAllByText('Acme', { selector: '[role="option"]' }, SLOW))[1]);
    await waitFor(() => expect(rowOf(shell, 1).customer).toBe(4));
  });

  test('fills its value down', async () => {
    const shell = await renderOrders();
    select(shell, 2, 'customer');
    await act(() => shell.infiniteApi.editApi.fillDown());
    expect(rowOf(shell, 2).customer).toBe(1);
  });

  test('matches each item of a list', async () => {
    const data = [{ id: 1, status: ['N'] }];
    const shell = await renderOrders({ data, columns: { status: { dataType: 'array' } } });
    await paste(shell, 1, 'status', 'Shipped, X');
    expect(rowOf(shell, 1).status).toEqual(['S', 'X']);
    expect(shell.column('status')).toEqual(['Shipped, Annulé']);
  });

  test('lists all options, narrows them, and picks with the arrows', async () => {
    const shell = await renderOrders();
    const field = await openEditor(shell, 1, 'customer');
    await waitFor(() => expect(listed()).toEqual(['Zenith', 'Acme', 'Malmö Marine']), SLOW);
    setText(field, 'm');
    expect(listed()).toEqual(['Malmö Marine', 'Acme']);
    await press(field, 'ArrowDown');
    await press(field, 'ArrowDown');
    await press(field, 'Enter');
    expect(rowOf(shell, 1).customer).toBe(2);
  });

  test('says that it is loading, drops a stale reply, and says why it failed', async () => {
    const replies = new Map();
    const options = ({ search }) =>
      search ? new Promise((resolve, reject) => replies.set(search, { resolve, reject })) : CUSTOMERS;
    const field = await openEditor(await renderOrders({ columns: { customer: { options } } }), 1, 'customer');
    await waitFor(() => expect(listed()).toHaveLength(3), SLOW);
    for (const text of ['ze', 'ac']) {
      setText(field, text);
      await waitFor(() => expect(replies.has(text)).toBe(true));
    }
    screen.getByText('Loading…');
    await act(async () => replies.get('ac').resolve([CUSTOMERS[1]]));
    await act(async () => replies.get('ze').resolve([CUSTOMERS[0]]));
    expect(listed()).toEqual(['Acme']);

    setText(field, 'ma');
    await waitFor(() => expect(replies.has('ma')).toBe(true));
    await act(async () => replies.get('ma').reject(new Error('Offline.')));
    screen.getByText('The options could not be loaded. Offline.');
  });

  test('asks once for a text that is pasted into many rows', async () => {
    const options = vi.fn(async ({ search }) => CUSTOMERS.filter(({ label }) => label.includes(search)));
    const shell = await renderOrders({ columns: { customer: { options } } });
    await waitFor(() => expect(shell.column('customer')[0]).toBe('Zenith'), SLOW);
    options.mockClear();
    await paste(shell, 1, 'customer', 'Acme\nAcme\nAcme');
    expect(shell.column('customer')).toEqual(['Acme', 'Acme', 'Acme']);
    expect(options).toHaveBeenCalledTimes(1);
  });
});

describe('the calendar', () => {
  test.each([
    ['a day as text', '2024-03-10', '2024-03-15'],
    ['text with a time', '2024-03-10T09:30:00', '2024-03-15T09:30:00'],
    ['a Date', new Date(2024, 2, 10), new Date(2024, 2, 15)],
    ['milliseconds', new Date(2024, 2, 10, 8).getTime(), new Date(2024, 2, 15, 8).getTime()],
  ])('changes only the day of %s', async (_, due, picked) => {
    const shell = await renderOrders({ data: [{ id: 1, due }] });
    await openEditor(shell, 1, 'due');
    fireEvent.click(await screen.findByLabelText('Friday, March 15, 2024', {}, SLOW));
    await waitFor(() => expect(rowOf(shell, 1).due).toEqual(picked));
  });

  test('follows what is typed, and a month on from the 31st is the last day', async () => {
    const shell = await renderOrders();
    setText(await openEditor(shell, 1, 'due'), '31 Jan 2024');
    const days = await screen.findByLabelText('January 2024', {}, SLOW);
    await press(days, 'PageDown');
    await press(days, 'Enter');
    expect(rowOf(shell, 1).due).toBe('2024-02-29');
  });
});

describe('a checkbox', () => {
  test('toggles on Space, as a step of undo', async () => {
    const shell = await renderOrders();
    await pressOn(shell, 2, 'paid', ' ');
    await waitFor(() => expect(rowOf(shell, 3).paid).toBe(true));
    await act(() => shell.infiniteApi.editApi.undo());
    expect(rowOf(shell, 3).paid).toBeNull();
  });

  test('toggles on a click', async () => {
    const shell = await renderOrders();
    fireEvent.click(screen.getByRole('checkbox', { name: 'Paid', checked: true }));
    await waitFor(() => expect(rowOf(shell, 2).paid).toBe(false));
  });

  test.each([
    [{ validate: () => 'No payment yet.' }, /No payment yet/],
    [{ editable: () => false }, /Paid is locked in this row/],
  ])('passes the same checks', async (paid, reason) => {
    const shell = await renderOrders({ columns: { paid } });
    await pressOn(shell, 0, 'paid', ' ');
    await screen.findByText(reason);
    expect(rowOf(shell, 1)).toBe(ORDERS[0]);
  });
});

test.each([
  [1, 'one\n'],
  [2, 'a\r\nb\r\n'],
])('Shift+Enter adds a line of the kind that the text has', async (id, note) => {
  const shell = await renderOrders();
  const field = await openEditor(shell, id, 'note');
  field.setSelectionRange(99, 99);
  await press(field, 'Enter', { shiftKey: true });
  await press(field, 'Enter');
  expect(rowOf(shell, id).note).toBe(note);
});

test.each([
  [5n, '9007199254.740993m', 9007199254740993n],
  ['5.5', '1.1k', '1100'],
  [5, '$1.1k', 1100],
])('shorthand over %s is exact, and keeps the type', async (qty, text, value) => {
  const shell = await renderOrders({ data: [{ id: 1, qty }] });
  await type(shell, 1, 'qty', text);
  expect(rowOf(shell, 1).qty).toBe(value);
});

test('a number is read back as its format shows it', async () => {
  const format = { cellFormatType: 'number', multiplyBy: 10_000, suffix: ' bp' };
  const shell = await renderOrders({ columns: { qty: { format } } });
  await type(shell, 1, 'qty', '75 bp');
  expect(rowOf(shell, 1).qty).toBe(0.0075);
});
