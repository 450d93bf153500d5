import { Adaptable } from 'gridshell';
import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { rightClick } from '../../support/clicks.ts';
import { mountShell, refs, stateWith, TRADES, violations } from '../../support/shell.tsx';
import { treeProps } from '../../support/tree-fixture.ts';

const MANY = Array.from({ length: 300 }, (_, id) => ({ id, desk: `Desk ${id}`, quantity: id }));

test('a row that is far away is edited in its pinned copy, and nothing scrolls', async () => {
  const view = { columns: [{ id: 'id' }, { id: 'desk', editable: true }], pinnedRows: { top: [250] } };
  const { cell, container, api } = await mountShell({ data: MANY, defaultState: stateWith({ view }) });
  await userEvent.dblClick(cell(0, 'desk'));
  await expect.poll(() => cell(0, 'desk').contains(document.activeElement)).toBe(true);
  expect(container.querySelector('[role="grid"]').scrollTop).toBe(0);
  await userEvent.keyboard('Swaps{Enter}');
  await expect.poll(() => api.gridApi.getRowDataByPrimaryKey(250).desk).toBe('Swaps');
});

test('a shell in a detail keeps its undo, its menus and its theme to itself', async () => {
  let inner;
  const innerState = stateWith({ theme: 'dark', view: { columns: refs('ccy', 'price') } });
  const renderRowDetail = () => (
    <Adaptable.Provider
      adaptableId="inner"
      primaryKey="id"
      data={TRADES}
      defaultState={innerState}
      persistState={false}
      onReady={({ adaptableApi }) => (inner = adaptableApi)}
    >
      <Adaptable.UI />
    </Adaptable.Provider>
  );
  const getContextMenuItems = () => [{ key: 'outer', label: 'Outer' }];
  const defaultState = stateWith({ view: { columns: refs('id', 'desk') } });
  const { api, infiniteApi, container } = await mountShell({
    defaultState,
    renderRowDetail,
    getContextMenuItems,
  });
  api.gridApi.setRowHeight(33);
  infiniteApi.rowDetailApi.expandRowDetail(1);
  await expect.poll(() => inner).toBeDefined();
  const innerShell = container.querySelector('.AdaptableInfinite .AdaptableInfinite');
  expect(getComputedStyle(innerShell).colorScheme).toBe('dark');
  expect(getComputedStyle(container.querySelector('.AdaptableInfinite')).colorScheme).toBe('light');

  const innerCell = innerShell.querySelector('[role="gridcell"]');
  await userEvent.click(innerCell);
  inner.viewApi.renameView('main', 'By cell');
  await userEvent.keyboard('{Control>}zz{/Control}');
  await expect.poll(() => inner.viewApi.getCurrentView().label).toBe('Main');

  inner.viewApi.renameView('main', 'By toolbar');
  innerShell.querySelector('button').focus();
  await userEvent.keyboard('{Control>}z{/Control}');
  await expect.poll(() => inner.viewApi.getCurrentView().label).toBe('Main');

  await rightClick(innerCell);
  await expect.element(page.getByRole('menuitem', { name: 'Select row' })).toBeVisible();
  expect(page.getByRole('menu').all()).toHaveLength(1);
  await userEvent.keyboard('{Control>}z{/Control}{Escape}');
  expect(container.querySelector('[role="gridcell"]').parentElement.offsetHeight).toBe(33);
  expect(api.selectionApi.getSelectedCells()).toEqual([]);
});

test('Tab goes into the detail of the active row, and no other', async () => {
  const renderRowDetail = ({ data }) => <button>Ship {data.id}</button>;
  const { infiniteApi, container } = await mountShell({ renderRowDetail, rowDetailHeight: 50 });
  infiniteApi.rowDetailApi.expandAllDetails();
  await userEvent.click(container.querySelector('[data-row-index="2"] > [data-column-id="desk"]'));
  await userEvent.keyboard('{Tab}');
  expect(document.activeElement.textContent).toBe('Ship 3');
});

test.each(['light', 'dark'])('a tree with all the layouts passes axe in the %s theme', async (theme) => {
  const columns = [
    { id: 'desk' },
    { id: 'price', columnGroup: 'Terms' },
    { id: 'qty', columnGroup: 'Terms' },
  ];
  const props = treeProps({ theme, view: { columns, pinnedRows: { top: [4] } } });
  const { infiniteApi, cell } = await mountShell({
    ...props,
    rowDetailHeight: 60,
    renderRowDetail: () => 'Notes',
  });
  infiniteApi.rowDetailApi.expandRowDetail(2);
  await userEvent.click(cell(0, 'price'));
  expect(await violations()).toEqual([]);
});
