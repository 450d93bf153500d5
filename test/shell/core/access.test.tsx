import { act, fireEvent, screen, waitFor } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { columnMenuKeys, controlsIn, openSection, userWith } from '../support/doors.ts';
import { stateWith } from '../support/fixture.ts';
import { renderShell } from '../support/render-shell.tsx';
import { FEATURES } from '../../../src/shell/features/index.ts';

const WIDGET_TYPES = FEATURES.flatMap(({ widgets = {} }) => Object.entries<any>(widgets)).flatMap(
  ([type, { label }]) => (label ? type : []),
);
const DIALOG_NAMES = FEATURES.flatMap(({ dialogs = [] }) => dialogs.map(({ name }) => name));

/** Every widget, an editable column and filters of both kinds. */
const busyState = (view = {}) =>
  stateWith({
    view: {
      columnFilters: [{ columnId: 'desk', predicates: [{ predicateId: 'In', inputs: ['FX'] }] }],
      gridFilter: { expression: '[qty] > 0' },
      ...view,
    },
    entities: { columnDefaults: { editable: true } },
    styledCell: { red: { label: 'Red', style: { color: 'red' } } },
    dashboard: { top: { widgets: [...new Set(WIDGET_TYPES)].map((type) => ({ id: type, type })) } },
  });

const renderFor = (props) =>
  renderShell({
    defaultState: busyState(),
    showColumnFilters: true,
    rowActions: { add: true, clone: true, edit: true, delete: true },
    ...props,
  });
const barControls = ({ container }) => controlsIn(container.querySelector('.gs-bar'));

test('a user with no permissions has no widget to use', async () => {
  expect(barControls(await renderFor(userWith()))).toEqual([]);
});

test('a user with no permissions can only sort from a header', async () => {
  const shell = await renderFor(userWith());
  expect(columnMenuKeys(shell, 'value')).toEqual(['sort-asc', 'sort-desc', 'sort-absolute']);
  expect(shell.container.querySelectorAll('[role="columnheader"] input')).toHaveLength(0);
});

test("a user with no permissions can only copy and select from a cell's menu", async () => {
  const shell = await renderFor(userWith());
  fireEvent.contextMenu(shell.cells('price')[0]);
  const items = await screen.findAllByRole('menuitem');
  expect(items.map((item) => item.textContent)).toEqual([
    'Copy',
    'Copy with headers',
    'Select row',
    'Column “Price”',
  ]);
});

test('no dialog opens for a user with no permissions, even by name', async () => {
  const { api } = await renderFor(userWith());
  act(() => api.settingsPanelApi.showSettingsPopup());
  const unguarded = FEATURES.flatMap(({ dialogs = [] }) =>
    dialogs.filter(({ needs }) => !needs).map(({ name }) => name),
  );
  expect(unguarded).toEqual(['settings']);
  for (const name of DIALOG_NAMES) act(() => api.settingsPanelApi.showWizard(name));
  await waitFor(() => expect(screen.queryByRole('dialog')).toBeNull());
});

test('a user with no permissions has no row form, no panel and no chart', async () => {
  const charts = [{ id: 'c', type: 'bar', x: 'desk', y: [{ columnId: 'price', aggregation: 'sum' }] }];
  const { container } = await renderFor({
    ...userWith(),
    defaultState: busyState({ charts, columns: [{ id: 'group', groupBy: ['desk'] }, { id: 'price' }] }),
    editMode: 'batch',
  });
  await act(() => vi.dynamicImportSettled());
  const page = container.cloneNode(true);
  page.querySelector('[role$="grid"]').remove();
  expect(controlsIn(page)).toEqual([]);
});

test('every settings section needs a permission', () => {
  expect(FEATURES.flatMap(({ sections = [] }) => sections.filter(({ needs }) => !needs))).toEqual([]);
});

test('filters go on working for a user who cannot see them', async () => {
  expect((await renderFor(userWith())).column('id')).toEqual(['2', '4']);
});

test('a user who may only view sees filters and rules, and cannot change them', async () => {
  const { api, container } = await renderFor(userWith('*_view'));
  await screen.findByRole('list', { name: 'Active filters' });
  expect(controlsIn(container.querySelector('[data-widget="filter-chips"]'))).toEqual([]);
  expect(controlsIn(await openSection(api, 'styledCell', 'Red'))).toEqual([]);
});

test('an excluded module loses its doors, and the others keep theirs', async () => {
  const shell = await renderFor({ modules: { exclude: ['styledCell'] } });
  expect(columnMenuKeys(shell, 'price')).not.toContain('styledCell');
  expect(columnMenuKeys(shell, 'price')).toContain('flashingCell');
});

test('doors follow the props while the shell is mounted', async () => {
  const shell = await renderFor(userWith());
  shell.setProps(userWith('export_view'));
  expect(barControls(shell)).toEqual(['Export']);
  shell.setProps(userWith());
  expect(barControls(shell)).toEqual([]);
});

test('a dialog closes when its permission goes, and its preview is dropped', async () => {
  const shell = await renderFor({});
  act(() => shell.api.settingsPanelApi.showWizard('view', { create: 'table' }));
  await screen.findByRole('dialog');
  shell.setProps(userWith('!view_edit'));
  expect(screen.queryByRole('dialog')).toBeNull();
  expect(shell.api.viewApi.getViews()).toHaveLength(1);
});

test('undo cannot reach a change that was made under a permission that has gone', async () => {
  const shell = await renderFor({});
  act(() => shell.api.viewApi.renameView('main', 'Mine'));
  shell.setProps(userWith('*_view'));
  expect(shell.api.historyApi.canUndo()).toBe(false);
});

const pasteIntoFirstPrice = async ({ infiniteApi }, text) => {
  act(() => infiniteApi.cellSelectionApi.selectCell({ rowIndex: 0, colId: 'price' }));
  await act(() => infiniteApi.clipboardApi.paste(text));
};

test('without data_edit, a paste changes nothing', async () => {
  const shell = await renderFor(userWith('!data_edit'));
  await pasteIntoFirstPrice(shell, '7');
  expect(shell.column('price')[0]).toBe('20');
});

test('an edit cannot be undone once data_edit has gone', async () => {
  const shell = await renderFor({});
  await pasteIntoFirstPrice(shell, '7');
  await waitFor(() => expect(shell.column('price')[0]).toBe('7'));
  shell.setProps(userWith('!data_edit'));
  await act(() => shell.api.historyApi.undo().catch(() => {}));
  expect(shell.api.gridApi.getRowDataByPrimaryKey(2).price).toBe(7);
});

test("the host's own calls are not restricted", async () => {
  const { api } = await renderFor(userWith());
  act(() => api.viewApi.renameView('main', 'Renamed'));
  expect(api.viewApi.getCurrentView().label).toBe('Renamed');
});

test('an import is refused without view_edit', async () => {
  const { api } = await renderFor(userWith('*_view'));
  const json = await api.stateTransferApi.exportView();
  await expect(api.stateTransferApi.importJson(json)).rejects.toThrow('permission');
});

test.each(['view', undefined])(
  'an import that contains %s leaves out what the user may not change',
  async (contains) => {
    const { api } = await renderFor(userWith('view_edit'));
    const sum = { expression: '1 + 1', dataType: 'number' };
    const view = {
      id: 'new',
      columns: [{ id: 'id' }, { id: 'sum' }],
      styledCells: ['blue'],
      gridFilter: { expression: 'TRUE' },
      privateEntities: { availableColumns: { own: sum } },
    };
    const file = {
      contains,
      view: { currentViewId: 'new', views: [view] },
      globalEntities: { availableColumns: { sum } },
      styledCell: { blue: { label: 'Blue' } },
      theme: 'dark',
    };
    const { problems } = await act(() => api.stateTransferApi.importJson(JSON.stringify(file)));
    const { styledCell, theme } = api.stateApi.getState();
    expect(api.calculatedColumnApi.getCalculatedColumns().map(({ id }) => id)).toEqual(['value']);
    expect(api.filterApi.getGridFilter()).toBeUndefined();
    expect(Object.keys(styledCell)).toEqual(['red']);
    expect(theme.currentTheme).not.toBe('dark');
    expect(problems[0].message).toContain('permission');
  },
);
