import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { button, chooseIn, role } from '../../support/clicks.ts';
import { mountShell, refs, stateWith } from '../../support/shell.tsx';

const data = ['Low', 'zeta', null, 'High', 'Alpha', 'Medium'].map((risk, id) => ({
  id,
  level: risk,
  quantity: id,
}));
const columns = { risk: { field: 'level', dataType: 'text', label: 'Risk' } };
const customSort = {
  risks: { label: 'Risks', scope: { columns: ['risk'] }, sortedValues: ['Low', 'Medium', 'High'] },
};
const mountView = (view, props) =>
  mountShell({
    data,
    defaultState: stateWith({ columns, customSort, view: { customSorts: ['risks'], ...view } }),
    ...props,
  });
const by = (columnId, dir = 'asc') => [{ columnId, dir }];

test('listed values come first, then the others in the usual order, and blanks last both ways', async () => {
  const { api, column } = await mountView({ columns: refs('risk'), columnSorting: by('risk') });
  await expect.poll(() => column('risk')).toEqual(['Low', 'Medium', 'High', 'Alpha', 'zeta', '']);
  api.viewApi.setColumnSorting(by('risk', 'desc'));
  await expect.poll(() => column('risk')).toEqual(['zeta', 'Alpha', 'High', 'Medium', 'Low', '']);
  api.customSortApi.updateCustomSort('risks', { sortedValues: ['zeta'] });
  await expect.poll(() => column('risk')).toEqual(['Medium', 'Low', 'High', 'Alpha', 'zeta', '']);
  expect(api.customSortApi.getCustomSortForColumn('risk')).toMatchObject({
    id: 'risks',
    sortedValues: ['zeta'],
  });
  api.customSortApi.removeCustomSortFromView('risks');
  await expect.poll(() => column('risk')).toEqual(['zeta', 'Medium', 'Low', 'High', 'Alpha', '']);
  expect(api.customSortApi.getCustomSortForColumn('risk')).toBeUndefined();
  expect(() => api.customSortApi.updateCustomSort('nope', {})).toThrow('"nope"');
});

test('groups follow it, sorted or not', async () => {
  const { api, column } = await mountView({
    columns: [{ id: 'g', groupBy: ['risk'] }],
    groupsCollapsed: true,
  });
  const keys = () => column('g').map((text) => text.replace(' (1)', ''));
  await expect.poll(keys).toEqual(['Low', 'Medium', 'High', 'Alpha', 'zeta', '(Blank)']);
  api.viewApi.setColumnSorting(by('g', 'desc'));
  await expect.poll(keys).toEqual(['zeta', 'Alpha', 'High', 'Medium', 'Low', '(Blank)']);
});

test('pivot keys follow it', async () => {
  const pivotAggregationColumns = [{ columnId: 'qty', aggregation: 'sum' }];
  const { api, table } = await mountView({ pivotColumns: [{ columnId: 'risk' }], pivotAggregationColumns });
  await expect.poll(() => table()[0]?.slice(-6)).toEqual(['0', '5', '3', '4', '1', '2']);
  api.customSortApi.deleteCustomSort('risks');
  await expect.poll(() => table()[0]?.slice(-6)).toEqual(['4', '3', '0', '5', '1', '2']);
});

test('saved text matches dates however the rows hold them', async () => {
  const rows = [new Date(2024, 0, 5), '2024-03-10', new Date(2023, 5, 1).getTime()].map((traded, id) => ({
    id,
    traded,
  }));
  const { api, column } = await mountView(
    { columns: refs('id'), columnSorting: by('traded') },
    { data: rows },
  );
  api.customSortApi.createCustomSort({
    label: 'Days',
    scope: { dataTypes: ['date'] },
    sortedValues: ['2024-03-10', '2024-01-05'],
  });
  await expect.poll(() => column('id')).toEqual(['1', '0', '2']);
});

test('the editor picks from the data, takes a typed value, previews, and is one undo step', async () => {
  const { api, header, column } = await mountView({ columns: refs('risk'), customSorts: [] });
  await chooseIn(header('risk'), 'Custom sort…');
  await role('checkbox', 'Medium').click();
  await role('checkbox', 'High').click();
  await button('Move High up').click();
  await role('textbox', 'Search or type a value').fill('Nil');
  await button('Add “Nil”').click();
  await expect.poll(() => column('risk')).toEqual(['High', 'Medium', 'Alpha', 'Low', 'zeta', '']);
  await button('Apply').click();
  expect(api.customSortApi.getCustomSortForColumn('risk')).toMatchObject({
    label: 'Risk order',
    sortedValues: ['High', 'Medium', 'Nil'],
  });
  api.stateApi.undo();
  expect(api.stateApi.getStateDiff()).toEqual([]);
});

test('with lazyLoad, the user is told that it cannot apply, and can switch it off', async () => {
  const load = async () => ({ data, totalCount: data.length });
  const { api, column } = await mountView(
    { columns: refs('risk'), columnSorting: by('risk') },
    { data: load, lazyLoad: true },
  );
  await expect.element(page.getByText('it has a custom order').first()).toBeVisible();
  api.settingsPanelApi.showSettingsPopup('customSort');
  await expect.element(button('New custom sort')).toBeDisabled();
  await role('switch', 'Use Risks in this view').click();
  await expect.poll(() => column('risk')).toEqual(['Low', 'zeta', '', 'High', 'Alpha', 'Medium']);
});
