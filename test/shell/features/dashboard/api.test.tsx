import { act, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { renderApi } from '../../support/render-shell.tsx';

const info = (text) => ({ id: text, type: 'info', value: text });
const TABS = [{ name: 'Tools', widgets: [info('Hammer')] }];
const withTabs = (openTabName?) => ({
  dashboard: { left: { widgets: [{ id: 'tabs', type: 'tabs', value: { tabs: TABS, openTabName } }] } },
});
const queryGroup = (name) => screen.queryByRole('group', { name });

test('setDashboardBarWidgets replaces the widgets of a bar', async () => {
  const { dashboardApi } = await renderApi({ dashboard: { top: { widgets: [info('Old')] } } });
  act(() => dashboardApi.setDashboardBarWidgets('top', [info('New')]));
  expect(queryGroup('Top bar').textContent).toBe('New');
});

test('setDashboardBarWidgets with no widgets hides the bar', async () => {
  const { dashboardApi } = await renderApi({ dashboard: { top: { widgets: [info('Old')] } } });
  act(() => dashboardApi.setDashboardBarWidgets('top', []));
  expect(queryGroup('Top bar')).toBeNull();
});

test('setDashboardTabs adds tabs to a bar that has none', async () => {
  const { dashboardApi } = await renderApi();
  act(() => dashboardApi.setDashboardTabs('left', TABS));
  expect(queryGroup('Left bar').textContent).toBe('Tools');
});

test('setDashboardTabs replaces the tabs that a bar has', async () => {
  const { dashboardApi } = await renderApi(withTabs());
  act(() => dashboardApi.setDashboardTabs('left', [{ name: 'Notes', widgets: [] }]));
  expect(queryGroup('Left bar').textContent).toBe('Notes');
});

test('setOpenTabName opens a drawer', async () => {
  const { dashboardApi } = await renderApi(withTabs());
  act(() => dashboardApi.setOpenTabName('left', 'Tools'));
  expect(queryGroup('Tools').textContent).toBe('Hammer');
});

test('setOpenTabName with no name closes the drawer', async () => {
  const { dashboardApi } = await renderApi(withTabs('Tools'));
  expect(queryGroup('Tools')).not.toBeNull();
  act(() => dashboardApi.setOpenTabName('left', undefined));
  expect(queryGroup('Tools')).toBeNull();
});

test('setDashboardDrawerSize sets the width of a drawer at the side', async () => {
  const { dashboardApi } = await renderApi(withTabs('Tools'));
  act(() => dashboardApi.setDashboardDrawerSize('left', 300));
  expect(queryGroup('Tools').parentElement.style.width).toBe('300px');
});

test("getCustomWidgets returns the host's components", async () => {
  const customWidgets = { clock: () => 'Noon' };
  const { dashboardApi } = await renderApi({ dashboard: { customWidgets } });
  expect(dashboardApi.getCustomWidgets()).toEqual(customWidgets);
});

test('getCustomWidgets is empty if the host has none', async () => {
  const { dashboardApi } = await renderApi();
  expect(dashboardApi.getCustomWidgets()).toEqual({});
});
