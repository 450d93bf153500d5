import { act, waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { renderShell } from '../../support/render-shell.tsx';

const COUNT = 6000;
const TOTAL = { id: 'total', dataType: 'number', expression: 'SUM([qty])' };

async function addTotal() {
  const shell = await renderShell({
    data: Array.from({ length: COUNT }, (_, id) => ({ id, qty: 1 })),
    defaultState: {
      globalEntities: { availableColumns: { qty: { field: 'qty', dataType: 'number' } } },
      view: { currentViewId: 'all', views: [{ id: 'all', columns: [{ id: 'qty' }] }] },
    },
  });
  act(() => shell.api.calculatedColumnApi.createCalculatedColumn(TOTAL, { addToView: true }));
  return shell;
}

test('an aggregating column over many rows is busy until it is computed', async () => {
  const { cells, column } = await addTotal();
  expect(cells('total')[0].getAttribute('aria-busy')).toBe('true');
  await waitFor(() => expect(column('total')[0]).toBe('6000'));
  expect(cells('total')[0].hasAttribute('aria-busy')).toBe(false);
});

test('it follows updates', async () => {
  const { api, column } = await addTotal();
  await waitFor(() => expect(column('total')[0]).toBe('6000'));
  await act(() => api.dataApi.updateRows([{ id: 5000, qty: 11 }]));
  await waitFor(() => expect(column('total')[0]).toBe('6010'));
});
