import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { button, choose, role } from '../../support/clicks.ts';
import { COLUMNS, mountShell, refs, stateWith, violations } from '../../support/shell.tsx';

const small = (view = {}, more = {}) => ({
  defaultState: stateWith({ view: { columns: refs('desk', 'price', 'qty'), ...view }, ...more }),
});
const optionsOf = (name) => [...role('combobox', name).element().options].map(({ text }) => text);
const choices = () => [...document.querySelectorAll('.gs-popover li')].map((item) => item.textContent);

async function add(list, column) {
  await button(list).click();
  await role('textbox', 'Search columns').fill(column);
  await userEvent.keyboard('{Enter}');
}

test('changes show beside the editor; Cancel restores, and Apply is one undo step', async () => {
  const onStateChange = vi.fn();
  const { api, headers, container } = await mountShell({ ...small(), onStateChange });
  for (const end of ['Cancel', 'Apply']) {
    await button('Edit view').click();
    await role('textbox', 'Name').fill('Mine');
    await role('checkbox', 'Currency').click();
    await button('Hide Desk').click();
    await button('Quantity').click();
    await userEvent.keyboard('{Alt>}{ArrowUp}{/Alt}');
    await role('textbox', 'Label').fill('Lots');
    await role('textbox', 'Width').fill('200');
    await role('radio', 'Start').click();
    await expect.poll(headers).toEqual(['Lots', 'Price', 'Currency']);
    const grid = container.querySelector('[role="grid"]');
    const dialog = page.getByRole('dialog').element();
    expect(grid.getBoundingClientRect().right).toBeLessThanOrEqual(dialog.getBoundingClientRect().left + 1);
    expect(onStateChange).not.toHaveBeenCalled();
    await button(end).click();
    await expect.element(button('Edit view')).toHaveFocus();
    expect(api.stateApi.canUndo()).toBe(end === 'Apply');
  }
  expect(api.viewApi.getCurrentView()).toEqual({
    id: 'main',
    label: 'Mine',
    columns: [
      { id: 'desk', visible: false },
      { id: 'qty', label: 'Lots', width: 200, pinned: 'start' },
      { id: 'price' },
      { id: 'ccy' },
    ],
  });
  api.stateApi.undo();
  expect(api.stateApi.getStateDiff()).toEqual([]);
});

test('a column switches between a fixed and a flexible width', async () => {
  const { header } = await mountShell(small());
  await button('Edit view').click();
  await button('Price').click();
  await role('radio', 'Flexible').click();
  await expect.poll(() => header('price').offsetWidth).toBeGreaterThan(250);
  await role('radio', 'Fixed').click();
  await expect.poll(() => header('price').offsetWidth).toBe(110);
});

test('columns are dragged into order, and Discard takes that back', async () => {
  const { api, headers } = await mountShell(small());
  await button('Edit view').click();
  await expect.element(role('list', 'In this view')).toBeVisible();
  const rows = role('list', 'In this view').element().children;
  await userEvent.dragAndDrop(rows[2].querySelector('.gs-grip'), rows[0]);
  await expect.poll(headers).toEqual(['Quantity', 'Desk', 'Price']);
  await userEvent.keyboard('{Escape}');
  await button('Discard').click();
  await expect.poll(() => api.stateApi.getStateDiff()).toEqual([]);
});

test('search finds one of 500 columns, private ones too, and never an excluded one', async () => {
  const columns = Object.fromEntries(
    Array.from({ length: 500 }, (_, n) => [
      `c${n}`,
      { field: 'price', dataType: 'number', label: `Échéance ${n}` },
    ]),
  );
  const privateEntities = {
    availableColumns: { own: { expression: '1', dataType: 'number', label: 'Own' } },
  };
  const { headers } = await mountShell(
    small({ columns: refs('desk'), privateEntities, excludeColumns: ['ccy'] }, { columns }),
  );
  await button('Edit view').click();
  const search = role('textbox', 'Search columns');
  await search.fill('currency');
  await expect.element(page.getByText('Nothing matches.')).toBeVisible();
  await search.fill('echeance 499');
  await userEvent.keyboard('{Enter}own{ArrowDown}{ArrowDown} ');
  await expect.element(role('checkbox', 'Own Private')).toBeChecked();
  await expect.poll(headers).toEqual(['Desk', 'Échéance 499', 'Own']);
  await search.fill('');
  await role('checkbox', 'Select all').click();
  await expect.element(page.getByText('In this view (509)')).toBeVisible();
  await role('checkbox', 'Select all').click();
  await expect.element(button('Apply')).toBeDisabled();
});

test('each column offers the aggregations that suit its type', async () => {
  await mountShell(small({ columns: refs('price', 'traded', 'live', 'value') }));
  await button('Edit view').click();
  await role('tab', 'Groups and totals').click();
  expect(optionsOf('Aggregation of Live')).toEqual(['None', 'Count', 'Distinct count', 'Only value']);
  expect(optionsOf('Aggregation of Traded')).toEqual([
    'None',
    'Minimum',
    'Maximum',
    'Count',
    'Distinct count',
    'Only value',
  ]);
  expect(optionsOf('Aggregation of Price')).not.toContain('Formula on totals');
});

test('a grouped view is built with aggregates, a total and a sort', async () => {
  const { table, headers } = await mountShell(small({ columns: refs('price', 'traded', 'live', 'value') }));
  await button('Edit view').click();
  await role('tab', 'Groups and totals').click();
  await add('Add a group level', 'desk');
  await add('Add a group level', 'curr');
  await role('combobox', 'Aggregation of Price').selectOptions('Average');
  await role('combobox', 'Aggregation of Value').selectOptions('Formula on totals');
  await role('switch', 'Start collapsed').click();
  await role('radio', 'Bottom').click();
  await role('tab', 'Sorting').click();
  await add('Add a sort', 'price');
  await button('Apply').click();
  await expect
    .poll(() => table().slice(0, 2))
    .toEqual([
      ['Rates (2)', '7.5', '', '', '97.5'],
      ['FX (2)', '20', '', '', '60'],
    ]);
  expect(table()[2][0]).toBe('Total');
  await button('Edit view').click();
  await role('tab', 'Groups and totals').click();
  await role('radio', 'One for each level').click();
  await expect.poll(() => headers().slice(0, 2)).toEqual(['Desk', 'Currency']);
});

test('a new pivot view, with one column aggregated in two ways', async () => {
  const { api, table } = await mountShell(small());
  await button('View actions').click();
  await choose('New pivot view…');
  await expect.element(button('Apply')).toBeDisabled();
  await add('Add a group level', 'desk');
  await add('Add a pivot column', 'currency');
  await add('Add a value', 'quantity');
  await add('Add a value', 'quantity');
  await button('Apply').click();
  await expect
    .poll(() => table().slice(0, 2))
    .toEqual([
      ['FX (2)', '2', '2', '1', '1', '3', '1.5'],
      ['Rates (2)', '3', '3', '10', '10', '13', '6.5'],
    ]);
  api.stateApi.undo();
  expect(api.stateApi.getStateDiff()).toEqual([]);
});

test('what a column forbids is not offered', async () => {
  const locked = {
    ...COLUMNS.price,
    sortable: false,
    rowGroupable: false,
    aggregatable: false,
    pivotable: false,
    resizable: false,
  };
  const { api } = await mountShell(
    small({}, { columns: { price: locked }, views: [{ id: 'pivot', pivotColumns: [] }] }),
  );
  async function expectNoPrice(list) {
    await button(list).click();
    await expect.poll(choices).toContain('Quantity');
    expect(choices()).not.toContain('Price');
    await userEvent.keyboard('{Escape}');
  }
  await button('Edit view').click();
  await button('Price').click();
  await expect.element(role('textbox', 'Width')).toBeDisabled();
  await role('tab', 'Groups and totals').click();
  await expectNoPrice('Add a group level');
  expect(role('combobox', 'Aggregation of Price').query()).toBeNull();
  await role('tab', 'Sorting').click();
  await expectNoPrice('Add a sort');
  api.settingsPanelApi.showWizard('view', { viewId: 'pivot' });
  await expectNoPrice('Add a pivot column');
  await expectNoPrice('Add a value');
});

test('the last view cannot be deleted', async () => {
  await mountShell(small());
  await button('View actions').click();
  await expect.element(role('menuitem', 'Delete…')).toHaveAttribute('aria-disabled', 'true');
});

test('a view is duplicated, renamed, moved and deleted', async () => {
  const { api } = await mountShell(small());
  const names = () => api.viewApi.getViews().map(({ label }) => label);
  await button('View actions').click();
  await choose('Duplicate');
  api.settingsPanelApi.showSettingsPopup('views');
  await button('Actions for Main (copy)').click();
  await choose('Rename…');
  await role('textbox', 'Name').fill('Main');
  await expect.element(page.getByText('Another view has this name.')).toBeVisible();
  await userEvent.keyboard(' 2{Enter}');
  await button('Move Main 2 up').click();
  expect(names()).toEqual(['Main 2', 'Main']);
  await button('Actions for Main 2').click();
  await choose('Delete…');
  await button('Delete').click();
  await expect.poll(names).toEqual(['Main']);
});

test.each(['light', 'dark'])('the editors meet WCAG in the %s theme', async (theme) => {
  const customSort = { desks: { label: 'Desks', scope: { columns: ['desk'] }, sortedValues: ['Rates'] } };
  const view = {
    columns: [{ id: 'g', groupBy: ['desk', 'ccy'] }, { id: 'value' }],
    columnSorting: [{ columnId: 'g', dir: 'asc' }],
  };
  const { api } = await mountShell(small(view, { theme, customSort }));
  await button('Edit view').click();
  for (const next of [
    button('Value'),
    role('tab', 'Groups and totals'),
    role('tab', 'Sorting'),
    button('Edit Desks'),
  ]) {
    await next.click();
    await expect.element(button('Apply').last()).toBeVisible();
    expect(await violations()).toEqual([]);
  }
  await role('checkbox', 'FX').click();
  expect(await violations()).toEqual([]);
  await userEvent.keyboard('{Escape}');
  await button('Discard').click();
  await button('Cancel').click();
  api.settingsPanelApi.showSettingsPopup('views');
  await expect.element(button('New pivot view')).toBeVisible();
  expect(await violations()).toEqual([]);
  await button('New pivot view').click();
  await add('Add a value', 'price');
  await button('Add a group level').click();
  await expect.element(role('textbox', 'Search columns')).toHaveFocus();
  expect(await violations()).toEqual([]);
});
