import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { chooseIn, rightClick, role } from '../../support/clicks.ts';
import { COLUMNS, mountShell, refs, stateWith } from '../../support/shell.tsx';

const mountView = (view, more) => mountShell({ defaultState: stateWith({ view, ...more }) });

test('group, collapse and ungroup in place', async () => {
  const { header, cell, column, headers } = await mountView({ columns: refs('desk', 'qty') });
  await chooseIn(header('desk'), 'Group by this column');
  await expect.poll(() => column('qty')).toEqual(['3', '13', '16']);
  await chooseIn(header('group'), 'Expand all');
  await expect.poll(() => column('qty')).toHaveLength(7);
  await chooseIn(cell(1, 'qty'), 'Collapse all');
  await expect.poll(() => column('qty')).toEqual(['3', '13', '16']);
  await chooseIn(header('group'), 'Ungroup');
  await expect.poll(headers).toEqual(['Desk', 'Quantity (sum)']);
});

test('an aggregate with no groups brings a total row, in the same undo step', async () => {
  const { api, header, column } = await mountView({ columns: refs('desk', 'qty') });
  await chooseIn(header('qty'), 'Aggregate', 'Maximum');
  await expect.poll(() => column('qty')).toEqual(['3', '1', '10', '2', '10']);
  api.stateApi.undo();
  expect(api.stateApi.getStateDiff()).toEqual([]);
});

test('a column is renamed from its header, and pinned from one of its cells', async () => {
  const { header, headers, cell } = await mountView({ columns: refs('desk', 'ccy', 'qty') });
  await chooseIn(header('qty'), 'Rename…');
  await expect.element(role('textbox', 'Name')).toHaveFocus();
  await userEvent.keyboard('Desk{Enter}');
  await expect.element(page.getByText('That name is in use.')).toBeVisible();
  await userEvent.keyboard('{ControlOrMeta>}a{/ControlOrMeta}Lots{Enter}');
  await chooseIn(cell(0, 'qty'), 'Column “Lots”', 'Pin', 'Pin to start');
  await expect.poll(headers).toEqual(['Lots', 'Desk', 'Currency']);
});

test('columns are hidden and added from a header, and an excluded one is not offered', async () => {
  const { header, headers } = await mountView({
    columns: refs('desk', 'ccy', 'qty'),
    excludeColumns: ['live'],
  });
  await chooseIn(header('ccy'), 'Hide column');
  await chooseIn(header('desk'), 'Columns', 'Price');
  expect(role('menuitemcheckbox', 'Live').query()).toBeNull();
  await expect.poll(headers).toEqual(['Desk', 'Quantity', 'Price']);
});

test('pivoting a table makes a new view of its groups and aggregates, which the menus then change', async () => {
  const { api, header, table, container } = await mountView({
    columns: [{ id: 'g', groupBy: ['desk'] }, { id: 'ccy' }, { id: 'qty', aggregation: 'sum' }],
  });
  const last = () =>
    [...container.querySelectorAll('[role="columnheader"][data-column-id^="pivot:"]')].at(-1);
  await chooseIn(header('ccy'), 'Pivot by this column');
  await expect.poll(table).toEqual([
    ['FX (2)', '2', '1', '3'],
    ['Rates (2)', '3', '10', '13'],
  ]);
  expect(api.viewApi.getViews().map(({ label }) => label)).toEqual(['Main', 'Main by Currency']);
  await chooseIn(last(), 'Aggregate', 'Minimum');
  await chooseIn(last(), 'Pivot by', 'Currency');
  await chooseIn(last(), 'Add a value', 'Price');
  await expect.poll(table).toEqual([
    ['FX (2)', '1', '20'],
    ['Rates (2)', '3', '15'],
  ]);
  await chooseIn(last(), 'Remove this value');
  await expect.poll(table).toEqual([
    ['FX (2)', '1'],
    ['Rates (2)', '3'],
  ]);
});

test('what a column forbids is not in its menu', async () => {
  const desk = {
    ...COLUMNS.desk,
    sortable: false,
    rowGroupable: false,
    aggregatable: false,
    pivotable: false,
    resizable: false,
  };
  const { header } = await mountView({}, { columns: { desk } });
  await rightClick(header('desk'));
  await expect.element(page.getByRole('menu')).toHaveTextContent('Rename…');
  expect(page.getByRole('menu').element().textContent).not.toMatch(/sort|Group|Aggregate|Pivot|Fit/i);
});
