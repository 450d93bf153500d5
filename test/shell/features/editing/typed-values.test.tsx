import { act } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { Decimal, Position, typeInto } from '../../../grid/features/editing/support.tsx';
import { renderShell } from './support.tsx';

async function pasteInto(infiniteApi, rowId, colId, text) {
  act(() => infiniteApi.cellSelectionApi.selectCell({ rowId, colId }));
  await act(() => infiniteApi.clipboardApi.paste(text));
}

describe.each([
  ['typed', typeInto],
  ['pasted', pasteInto],
])('what is %s', (_, enter) => {
  test.each([
    ['en-US', 'price', '12 %', 0.12],
    ['en-US', 'price', '(7)', -7],
    ['ar-EG', 'price', '١٬٢٣٤٫٥', 1234.5],
    ['fa-IR', 'price', '۱٬۲۳۴٫۵', 1234.5],
    ['th-TH', 'traded', '10/3/2568', '2025-03-10'],
    ['fa-IR', 'traded', '۱۴۰۳/۱۲/۲۰', '2025-03-10'],
  ])('in %s into %s as %s is read as %s', async (locale, id, text, value) => {
    const { infiniteApi, row } = await renderShell([id], {
      locale,
      data: [{ id: 1, price: 1, traded: '2024-01-01' }],
    });
    await enter(infiniteApi, 1, id, text);
    expect(row(1)[id]).toBe(value);
  });

  test.each([
    ['a BigInt', BigInt],
    ['decimal text', String],
    ['a Decimal-like object', (digits) => new Decimal(digits)],
  ])('over %s, or into a blank cell of its column, keeps the type and digits', async (_, create) => {
    const { infiniteApi, row } = await renderShell(['price'], {
      data: [{ id: 1, price: create('5') }, { id: 2 }],
    });
    for (const id of [1, 2]) {
      await enter(infiniteApi, id, 'price', '12345678901234567891');
      expect(String(row(id).price)).toBe('12345678901234567891');
      expect(row(id).price.constructor).toBe(create('5').constructor);
    }
  });
});

test('bulk edits keep exact numbers, in a locale whose point groups thousands', async () => {
  const data = [
    { id: 1, price: '0.234' },
    { id: 2, price: '12345678901234567.125' },
    { id: 3, price: 12345678901234567890n },
    { id: 4, price: new Decimal('0.1') },
  ];
  const { api, infiniteApi, row } = await renderShell(['price'], { data, locale: 'de-DE' });
  act(() => infiniteApi.cellSelectionApi.selectColumn('price'));
  await act(() => api.rangeApi.add(1));
  expect(row(1).price).toBe('1.234');
  expect(row(2).price).toBe('12345678901234568.125');
  expect(row(3).price).toBe(12345678901234567891n);
  expect(String(row(4).price)).toBe('1.1');
  await act(() => infiniteApi.editApi.undo());
  expect(row(4).price).toBe(data[3].price);
});

test('a long amount is added with every digit', async () => {
  const { api, infiniteApi, row } = await renderShell(['price'], { data: [{ id: 1, price: 1n }] });
  act(() => infiniteApi.cellSelectionApi.selectColumn('price'));
  await act(() => api.rangeApi.add('12345678901234567890'));
  expect(row(1).price).toBe(12345678901234567891n);
});

test('a row with private fields keeps its getters', async () => {
  const { infiniteApi, row } = await renderShell(['price'], { data: [new Position(1, 5)] });
  await typeInto(infiniteApi, 1, 'price', '6');
  expect(row(1).price).toBe(6);
  expect(row(1).total).toBe(42);
});
