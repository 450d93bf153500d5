import { act, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import {
  chooseFromMenu,
  click,
  columnMenuKeys,
  controlsIn,
  openSection,
  userWith,
} from '../support/doors.ts';
import { refs, stateWith } from '../support/fixture.ts';
import { renderShell } from '../support/render-shell.tsx';

const OTHER = { id: 'other', label: 'Other', columns: refs('id') };
const lockedState = (options = {}) => stateWith({ view: { readOnly: true }, views: [OTHER], ...options });
const sortDown = ({ infiniteApi }) => act(() => infiniteApi.setSortingForColumn('id', -1));
const ONLY_FX = { columnId: 'desk', predicates: [{ predicateId: 'In', inputs: ['FX'] }] };

const LOCKS = {
  'a read-only view': { defaultState: lockedState() },
  'a user without view_edit': { defaultState: stateWith({ views: [OTHER] }), ...userWith('!view_edit') },
};

test.each(Object.entries(LOCKS))(
  'with %s, sorts and filters last until the view is left',
  async (_, props) => {
    const onStateChange = vi.fn();
    const shell = await renderShell({ ...props, onStateChange });
    sortDown(shell);
    act(() => shell.api.filterApi.setColumnFilter(ONLY_FX));
    expect(shell.column('id')).toEqual(['4', '2']);
    expect(onStateChange).not.toHaveBeenCalled();
    expect(shell.api.stateApi.getStateDiff()).toEqual([]);
    expect(await shell.api.stateTransferApi.exportState()).not.toContain('FX');

    act(() => shell.api.viewApi.setActiveView('other'));
    act(() => shell.api.viewApi.setActiveView('main'));
    expect(shell.column('id')).toEqual(['1', '2', '3', '4']);
  },
);

test.each(Object.entries(LOCKS))('with %s, collapsing all groups is not saved', async (_, props) => {
  const [main] = props.defaultState.view.views;
  const grouped = { ...main, columns: [{ id: 'group', groupBy: ['desk'] }, { id: 'id' }] };
  const defaultState = { ...props.defaultState, view: { currentViewId: main.id, views: [grouped] } };
  const shell = await renderShell({ ...props, defaultState });
  act(() => shell.infiniteApi.collapseAllGroupRows());
  expect(screen.queryAllByRole('row', { expanded: true })).toEqual([]);
  expect(shell.api.stateApi.getStateDiff()).toEqual([]);
});

test("the view's own filter can be lifted for the visit", async () => {
  const shell = await renderShell({
    defaultState: lockedState({ view: { readOnly: true, columnFilters: [ONLY_FX] } }),
  });
  act(() => shell.api.filterApi.clearFilters());
  expect(shell.column('id')).toHaveLength(4);
  expect(shell.api.stateApi.getStateDiff()).toEqual([]);
});

test('a temporary sort is undone and redone', async () => {
  const shell = await renderShell({ defaultState: lockedState() });
  sortDown(shell);
  await act(() => shell.api.historyApi.undo());
  expect(shell.column('id')[0]).toBe('1');
  await act(() => shell.api.historyApi.redo());
  expect(shell.column('id')[0]).toBe('4');
});

test("under a controlling host, the sort stays and the host's changes arrive", async () => {
  const shell = await renderShell({ defaultState: undefined, state: lockedState() });
  sortDown(shell);
  shell.setProps({ state: lockedState({ view: { readOnly: true, columns: refs('id', 'desk') } }) });
  expect(shell.headers()).toHaveLength(2);
  expect(shell.column('id')[0]).toBe('4');
});

test('a duplicate keeps the temporary sort, and is not read-only', async () => {
  const shell = await renderShell({ defaultState: lockedState() });
  sortDown(shell);
  await chooseFromMenu('View actions', 'Duplicate');
  const copy = shell.api.viewApi.getCurrentView();
  expect(copy.readOnly).toBeUndefined();
  expect(copy.columnSorting).toEqual([{ columnId: 'id', dir: 'desc' }]);
});

test('a read-only view cannot be renamed, deleted or edited', async () => {
  const shell = await renderShell({ defaultState: lockedState() });
  expect(screen.queryByRole('button', { name: 'Edit view' })).toBeNull();
  expect(columnMenuKeys(shell, 'price')).toEqual(['sort-asc', 'sort-desc', 'sort-absolute', 'filter-price']);
  await click('View actions');
  await screen.findByRole('menuitem', { name: 'Duplicate' });
  expect(screen.queryByRole('menuitem', { name: /Rename|Delete/ })).toBeNull();
});

test('a read-only rule can be switched and duplicated, and the copy is edited', async () => {
  const styledCell = { house: { label: 'House', readOnly: true, style: { color: 'red' } } };
  const { api } = await renderShell({ defaultState: stateWith({ styledCell }) });
  const panel = await openSection(api, 'styledCell', 'House');
  expect(controlsIn(panel).filter((name) => name.includes('House'))).toEqual(['House', 'Duplicate House']);
  await click('Duplicate House');
  expect(Object.values(api.stateApi.getState().styledCell)[1]).toEqual({
    label: 'House (copy)',
    style: { color: 'red' },
  });
});

test('a read-only calculated column can only be duplicated', async () => {
  const columns = {
    value: { expression: '[price] * 2', dataType: 'number', label: 'Value', readOnly: true },
  };
  const shell = await renderShell({ defaultState: stateWith({ columns }) });
  expect(columnMenuKeys(shell, 'value').filter((key) => key.endsWith('-calculated'))).toEqual([
    'new-calculated',
  ]);
  const panel = await openSection(shell.api, 'calculatedColumn', '[price] * 2');
  expect(controlsIn(panel).filter((name) => name.includes('Value'))).toEqual(['Duplicate Value']);
});

test('a view that the host makes read-only loses what the user had changed, and gets what the host has', async () => {
  const before = await renderShell({ defaultState: stateWith({ views: [OTHER] }) });
  sortDown(before);
  const saved = await before.api.stateTransferApi.exportState();
  const view = { readOnly: true, columns: refs('id', 'ccy') };
  const { api } = await renderShell({
    defaultState: lockedState({ view }),
    loadState: () => saved,
    persistState: () => {},
  });
  expect(api.viewApi.getCurrentView()).toEqual({ id: 'main', label: 'Main', ...view });
});
