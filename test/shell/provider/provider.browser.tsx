import { Adaptable, AdaptableInfinite, useAdaptableState, useAdaptableStateSubscribe } from 'gridshell';
import { useState } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expect, onTestFinished, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { mount } from '../../support/mount.tsx';
import { gridIn, mountShell, refs, stateWith, TRADES } from '../support/shell.tsx';

const defaultState = stateWith({ views: [{ id: 'short', columns: refs('desk') }] });
const base = { adaptableId: 'test', primaryKey: 'id', data: TRADES };

test('the view is as it was left after a remount, and two shells keep their own', async () => {
  const first = await mountShell({ defaultState, persistState: undefined });
  const other = await mountShell({ defaultState, adaptableId: 'other' });
  await page.getByRole('combobox', { name: 'View' }).first().selectOptions('short');
  first.unmount();
  const again = await mountShell({ defaultState, persistState: undefined });
  expect(again.headers()).toEqual(['Desk']);
  expect(other.api.viewApi.getCurrentView().id).toBe('main');
});

test('the colour variables of the page follow the theme', async () => {
  const { api } = await mountShell();
  api.themeApi.setTheme('dark');
  await expect
    .poll(() => getComputedStyle(document.body).getPropertyValue('--adaptable-color-0'))
    .toBe('#14171d');
});

test('hooks and selectors follow the state', async () => {
  const fromHook = vi.fn();
  const fromProp = vi.fn();
  const selector = (state) => state.view.currentViewId;
  function Child() {
    useAdaptableStateSubscribe({ selector, callback: fromHook });
    return <p>In {useAdaptableState(selector)}</p>;
  }
  const { api } = await mountShell({
    defaultState,
    children: <Child />,
    onStateChangeWithSelectors: [{ selector, callback: fromProp }],
  });
  api.themeApi.setTheme('dark');
  api.viewApi.setActiveView('short');
  await expect.element(page.getByText('In short')).toBeVisible();
  expect(fromHook.mock.calls).toEqual([['short', 'main']]);
  expect(fromProp.mock.calls).toEqual([['short', 'main']]);
});

test('a controlling host accepts or refuses each change', async () => {
  function Host() {
    const [state, setState] = useState(defaultState);
    return (
      <AdaptableInfinite
        {...base}
        state={state}
        onStateChange={(next) => next.theme.currentTheme === 'light' && setState(next)}
      />
    );
  }
  const { container } = mount(<Host />);
  await page.getByRole('combobox', { name: 'View' }).selectOptions('short');
  await page.getByRole('button', { name: 'Switch to the dark theme' }).click();
  expect(gridIn(container).headers()).toEqual(['Desk']);
  expect(container.querySelector('.infinite-theme-mode--dark')).toBeNull();
  expect(localStorage.length).toBe(0);
});

test('rows, order and the API work with no UI', async () => {
  const onReady = vi.fn();
  const sorted = stateWith({ view: { columnSorting: [{ columnId: 'value', dir: 'desc' }] } });
  const expressionOptions = { variables: { floor: 25 } };
  mount(
    <Adaptable.Provider
      {...base}
      defaultState={sorted}
      persistState={false}
      expressionOptions={expressionOptions}
      onReady={onReady}
    />,
  );
  await expect.poll(() => onReady.mock.calls.length).toBe(1);
  const { gridApi, adaptableQLApi, columnApi } = onReady.mock.calls[0][0].adaptableApi;
  expect(gridApi.getCellValue({ columnId: 'value', rowIndex: 0 })).toBe(50);
  expect(adaptableQLApi.evaluateBooleanExpressionForRow(TRADES[0], "[value] > VAR('floor')")).toEqual({
    value: true,
  });
  expect(adaptableQLApi.evaluateBooleanExpressionForRow(TRADES[0], '[valeu] > 1').error).toContain('[value]');
  expect(columnApi.getColumnDefByField('quantity').label).toBe('Quantity');
});

test('views are created, cloned, changed and reset through the API', async () => {
  const { api, headers } = await mountShell({ defaultState });
  const id = api.viewApi.cloneView('short');
  api.viewApi.setActiveView(id);
  api.viewApi.addColumnToCurrentView('qty');
  api.viewApi.setGroupBy(['ccy']);
  api.viewApi.tableViewApi.updateColumnAggregation('qty', 'average');
  await expect.poll(headers).toEqual(['Currency', 'Desk', 'Quantity (avg)']);
  api.viewApi.setActiveView(
    api.viewApi.pivotViewApi.createView({
      pivotAggregationColumns: [{ columnId: 'qty', aggregation: 'max' }],
    }),
  );
  await expect.poll(headers).toEqual(['Quantity (max)']);
  expect(() => api.viewApi.setActiveView('nowhere')).toThrow('There is no view "nowhere".');
  api.stateApi.reset();
  expect(api.viewApi.getViews().map((view) => view.id)).toEqual(['main', 'short']);
});

test('a failed load and a bad entry are reported, and a retry ends the first', async () => {
  let isUp = false;
  await mountShell({
    defaultState: stateWith({ view: { columns: [{ id: 'id', width: 'wide' }] } }),
    loadState: async () => (isUp ? null : Promise.reject(new Error('Offline'))),
    persistState: () => {},
    strings: { common: { retry: 'Encore' } },
  });
  await expect.element(page.getByText(/view\.views\[0\]\.columns\[0\]\.width/)).toBeVisible();
  await expect.element(page.getByText(/did not load.*Offline/)).toBeVisible();
  page
    .getByRole('button', { name: 'Encore' })
    .element()
    .addEventListener('click', () => {
      isUp = true;
    });
  await userEvent.click(page.getByRole('button', { name: 'Encore' }));
  await expect.element(page.getByText(/did not load/)).not.toBeInTheDocument();
});

test('server markup hydrates, and then takes the saved state', async () => {
  const before = await mountShell({ defaultState, persistState: undefined });
  before.api.viewApi.setActiveView('short');
  before.unmount();
  const app = <AdaptableInfinite {...base} defaultState={defaultState} />;
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(app);
  expect(container.textContent).toContain('Rates');
  const onRecoverableError = vi.fn();
  const root = hydrateRoot(container, app, { onRecoverableError });
  onTestFinished(() => {
    root.unmount();
    container.remove();
    localStorage.clear();
  });
  await expect.poll(gridIn(container).headers).toEqual(['Desk']);
  expect(onRecoverableError).not.toHaveBeenCalled();
});

test('an unreadable save is kept until the user chooses to start afresh', async () => {
  let stored = [{ op: 'from another product' }];
  const { api } = await mountShell({
    loadState: () => stored,
    persistState: ({ state }) => {
      stored = state;
    },
  });
  api.viewApi.renameView('main', 'Mine');
  await page.getByRole('button', { name: 'Start afresh' }).click();
  expect(stored).toHaveLength(1);
  await page.getByRole('alertdialog').getByRole('button', { name: 'Start afresh' }).click();
  await expect.poll(() => stored.view?.views[0].label).toBe('Mine');
  await expect.element(page.getByRole('button', { name: 'Start afresh' })).not.toBeInTheDocument();
});

test('a state that comes from loadState alone is not faulted for lacking defaults', async () => {
  const { container, headers } = await mountShell({ defaultState: undefined, loadState: () => stateWith() });
  await expect.poll(headers).toContain('Desk');
  expect(container.querySelector('.gs-shell-notices').textContent).toBe('');
});
