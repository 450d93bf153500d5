import { act, fireEvent, screen, waitFor } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { refs, stateWith } from '../../support/fixture.ts';
import { chooseInMenu, openMenu } from '../../support/menus.ts';
import { renderShell } from '../../support/render-shell.tsx';

const renderView = (view, props) => renderShell({ defaultState: stateWith({ view }), ...props });

describe('column groups', () => {
  const columns = [{ id: 'id' }, { id: 'price', columnGroup: 'Terms' }, { id: 'qty', columnGroup: 'Terms' }];

  test('neighbours share a header', async () => {
    await renderView({ columns });
    expect(screen.getByRole('columnheader', { name: 'Terms' }).getAttribute('aria-colspan')).toBe('2');
  });

  test('an export names the group of each column', async () => {
    const { api } = await renderView({ columns });
    const file = await api.exportApi.createFile({ format: 'csv' });
    expect(await file.text()).toContain('Id,Terms / Price,Terms / Quantity');
  });
});

describe('pinned rows', () => {
  const columns = [{ id: 'id' }, { id: 'qty', aggregation: 'sum', editable: true }];
  const PINNED = { columns, pinnedRows: { top: [3], bottom: [1, 99] }, grandTotalRow: 'bottom' };

  test('they show at their edges, and count once in the total', async () => {
    const { column } = await renderView(PINNED);
    expect(column('id')).toEqual(['3', '1', '2', '3', '4', '1', 'Total']);
    expect(column('qty').at(-1)).toBe('16');
  });

  test('they stay under a filter, follow a feed, and go with their row', async () => {
    const { api, column } = await renderView({ ...PINNED, gridFilter: { expression: '[id] = 2' } });
    await act(() => api.dataApi.updateRows([{ id: 3, quantity: 7 }]));
    expect(column('qty')).toEqual(['7', '1', '3', '1']);
    await act(() => api.dataApi.removeRows([3]));
    expect(column('id')).toEqual(['2', '1', 'Total']);
  });

  test('a row is pinned from its menu, and that is undone', async () => {
    const { api, cells, column } = await renderView({ columns });
    await chooseInMenu(cells('id')[1], 'Pin row');
    fireEvent.click(await screen.findByRole('menuitem', { name: 'To the top' }));
    expect(column('id')).toEqual(['2', '1', '2', '3', '4']);
    await act(() => api.historyApi.undo());
    expect(column('id')).toEqual(['1', '2', '3', '4']);
  });

  test('one that a filter hides is unpinned from its copy', async () => {
    const { api, cells } = await renderView({ ...PINNED, gridFilter: { expression: '[id] = 2' } });
    await chooseInMenu(cells('id')[0], 'Unpin row');
    expect(api.viewApi.getCurrentView().pinnedRows).toEqual({ top: [], bottom: [1] });
  });

  test('a row is edited in its copy', async () => {
    const { cells, column, container } = await renderView(PINNED);
    fireEvent.click(cells('qty')[0]);
    fireEvent.doubleClick(cells('qty')[0]);
    await waitFor(() => expect(cells('qty')[0].querySelector('input')).not.toBeNull());
    expect(container.querySelectorAll('[role="gridcell"] input')).toHaveLength(1);
    const input = cells('qty')[0].querySelector('input');
    fireEvent.change(input, { target: { value: '8' } });
    fireEvent.keyDown(input, { key: 'Enter' });
    await waitFor(() => expect(column('qty')).toEqual(['8', '3', '1', '8', '2', '3', '14']));
  });

  test('a read-only view does not offer to pin', async () => {
    const { cells } = await renderView({ columns, readOnly: true });
    expect(await openMenu(cells('id')[0])).not.toContain('Pin row');
  });
});

describe('details', () => {
  const renderRowDetail = ({ data }) => <p>Detail of {data.quantity}</p>;

  test('one opens from the first column, and follows a feed', async () => {
    const { api, cells } = await renderView({ columns: refs('desk', 'id') }, { renderRowDetail });
    fireEvent.click(cells('desk')[2].querySelector('button'));
    expect(screen.getByText('Detail of 10')).toBeDefined();
    await act(() => api.dataApi.updateRows([{ id: 3, quantity: 11 }]));
    expect(screen.getByText('Detail of 11')).toBeDefined();
  });

  test('Enter opens one, but not from a cell that has a button', async () => {
    const defaultState = stateWith({
      columns: { act: { actions: [{ label: 'Ship', onClick() {} }] } },
      view: { columns: refs('id', 'act') },
    });
    const { cells } = await renderShell({ defaultState, renderRowDetail });
    fireEvent.click(cells('act')[0]);
    fireEvent.keyDown(screen.getByRole('grid'), { key: 'Enter' });
    expect(document.activeElement.textContent).toBe('Ship');
    fireEvent.click(cells('id')[0]);
    fireEvent.keyDown(screen.getByRole('grid'), { key: 'Enter' });
    expect(screen.getByText('Detail of 3')).toBeDefined();
  });
});
