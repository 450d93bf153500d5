import { act, fireEvent, waitFor } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { Decimal, openEditor, Position, renderGrid, typeInto } from './support.tsx';

async function withValue(value, { type = 'number', locale = 'en-US' } = {}) {
  const grid = await renderGrid({
    source: { data: [{ id: 1, value }], selectionMode: 'multi-cell', locale },
    table: { columns: { value: { field: 'value', type } } },
  });
  act(() => grid.api.cellSelectionApi.selectColumn('value'));
  return { ...grid, stored: () => grid.dataSourceApi.getDataByPrimaryKey(1).value };
}

describe('text of several lines', () => {
  test.each(['\n', '\r\n'])('keeps its line break %j', async (lineBreak) => {
    const { api, stored } = await withValue(`a${lineBreak}b`, { type: 'string' });
    const field = await openEditor(api, 1, 'value');
    fireEvent.change(field, { target: { value: `${field.value}c` } });
    await act(async () => fireEvent.keyDown(field, { key: 'Enter' }));
    expect(stored()).toBe(`a${lineBreak}bc`);
  });

  test('a new line does not replace the text that the editor selected on opening', async () => {
    const { api, stored } = await withValue('a\nb', { type: 'string' });
    const field = await openEditor(api, 1, 'value');
    fireEvent.keyDown(field, { key: 'Enter', shiftKey: true });
    await act(async () => fireEvent.keyDown(field, { key: 'Enter' }));
    expect(stored()).toBe('a\nb\n');
  });

  test('Alt+Enter adds a line', async () => {
    const { api, stored } = await withValue('a\nb', { type: 'string' });
    const field = await openEditor(api, 1, 'value');
    field.setSelectionRange(3, 3);
    fireEvent.keyDown(field, { key: 'Enter', altKey: true });
    await act(async () => fireEvent.keyDown(field, { key: 'Enter' }));
    expect(stored()).toBe('a\nb\n');
  });
});

describe.each([
  ['a BigInt', BigInt],
  ['long decimal text', String],
  ['a Decimal-like object', (digits) => new Decimal(digits)],
])('%s keeps its type and digits', (_, create) => {
  const expectStored = (value, digits) => {
    expect(String(value)).toBe(digits);
    expect(value.constructor).toBe(create(digits).constructor);
  };

  test('when typed', async () => {
    const { api, stored } = await withValue(create('12345678901234567890'));
    await typeInto(api, 1, 'value', '12345678901234567891');
    expectStored(stored(), '12345678901234567891');
  });

  test('when pasted, undone and redone', async () => {
    const { api, stored } = await withValue(create('12345678901234567890'));
    await act(() => api.clipboardApi.paste('12,345,678,901,234,567,891'));
    await act(() => api.editApi.undo());
    expectStored(stored(), '12345678901234567890');
    await act(() => api.editApi.redo());
    expectStored(stored(), '12345678901234567891');
  });

  test('when multiplied and added to', async () => {
    const { api, stored } = await withValue(create('12345678901234567890'));
    await act(() => api.editApi.multiplySelectedCells(1.1));
    await act(() => api.editApi.addToSelectedCells(2));
    expectStored(stored(), '13580246791358024681');
  });
});

test('a fraction in place of a BigInt is refused with the reason', async () => {
  const { api, stored, alerts } = await withValue(5n);
  await typeInto(api, 1, 'value', '1.5');
  await waitFor(() => expect(alerts()).toContain('is not a whole number'));
  expect(stored()).toBe(5n);
});

test('an exact number is offered with the decimal mark that it is read with', async () => {
  const { api } = await withValue(new Decimal('1.234'), { locale: 'de-DE' });
  expect((await openEditor(api, 1, 'value')).value).toBe('1,234');
});

describe('a row with private fields', () => {
  const options = {
    source: { data: [new Position(1, 5)] },
    table: { columns: { qty: { field: 'qty' }, total: { field: 'total' } } },
  };

  test('keeps its other cells through an edit', async () => {
    const { api, table } = await renderGrid(options);
    await typeInto(api, 1, 'qty', '6');
    await waitFor(() => expect(table()).toEqual([['6', '42']]));
  });

  test('keeps them while an update waits for its frame', async () => {
    const { dataSourceApi } = await renderGrid(options);
    void dataSourceApi.updateData({ id: 1, qty: 6 });
    expect(dataSourceApi.getDataByPrimaryKey(1).total).toBe(42);
  });
});
