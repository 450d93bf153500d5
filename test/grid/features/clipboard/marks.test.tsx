import { act, fireEvent, waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { Decimal, renderGrid } from '../editing/support.tsx';

const TEXT_MARK = 'mso-number-format';

/** Copies a column of values, and returns the clipboard's forms by media type. */
async function copy(values, type) {
  const grid = await renderGrid({
    source: {
      data: values.map((value, id) => ({ id, value })),
      selectionMode: 'multi-cell',
      locale: 'en-US',
    },
    table: { columns: { value: { field: 'value', type } } },
  });
  await act(() => grid.dataSourceApi.whenSettled());
  act(() => grid.api.cellSelectionApi.selectAll());
  act(() => grid.api.focus());
  const forms = {};
  fireEvent.copy(document.body, { clipboardData: { setData: (form, text) => (forms[form] = text) } });
  return { forms, alerts: grid.alerts };
}

test.each([12345678901234567891n, '12345678.123456789', new Decimal('12345678.123456789')])(
  'the exact number %s is copied whole, and marked so that a spreadsheet does not round it',
  async (value) => {
    const { forms } = await copy([value], 'number');
    expect(forms['text/plain']).toBe(String(value));
    expect(forms['text/html']).toContain(TEXT_MARK);
  },
);

test('a short Decimal-like number is copied as a number', async () => {
  const { forms } = await copy([new Decimal('1.5')], 'number');
  expect(forms['text/html']).not.toContain(TEXT_MARK);
});

test('a copy of over 50,000 cells keeps its marks', async () => {
  const { forms } = await copy([...Array(50_000).fill(1), '00420']);
  expect(forms['text/html'].includes(TEXT_MARK)).toBe(true);
});

test('past the limit of marks, the user is told', async () => {
  const { forms, alerts } = await copy([...Array(250_000).fill(1), '=1+1']);
  expect(Object.keys(forms)).toEqual(['text/plain']);
  await waitFor(() => expect(alerts()).toContain('250,000 cells'));
});
