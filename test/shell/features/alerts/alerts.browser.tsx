import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { BY_DESK, on, when, withRules } from '../../support/rules-fixture.ts';
import { mountShell, violations } from '../../support/shell.tsx';

const SLOW = { timeout: 4000 };

async function mountAlerts(alerts, view, props) {
  const heard = [];
  const shell = await mountShell({
    ...withRules({ alerts, view }),
    onAlert: (alert) => heard.push(alert),
    ...props,
  });
  return { ...shell, heard, messages: () => heard.map(({ message }) => message) };
}

test('changed, added and removed rows alert although they are filtered out', async () => {
  const alerts = {
    moved: { ...on('value'), condition: when('PERCENT_CHANGE([price]) > 20') },
    added: { trigger: 'rowAdded', condition: when('[price] > 5'), message: 'New on [desk] [nothing]' },
    removed: { trigger: 'rowRemoved' },
  };
  const { api, messages } = await mountAlerts(alerts, { gridFilter: { expression: '[id] = 4' } });
  void api.dataApi.updateRows([
    { id: 1, price: 11 },
    { id: 2, price: 40 },
  ]);
  void api.dataApi.addRows([
    { id: 5, price: 1 },
    { id: 6, price: 9, desk: 'Credit' },
  ]);
  void api.dataApi.removeRows([3]);
  await expect
    .poll(messages)
    .toEqual(['Row 2: Value went from 20 to 40.', 'New on Credit [nothing]', 'Row 3 was removed.']);
  await page.getByRole('button', { name: 'Show row' }).first().click();
  await expect.element(page.getByText('That row is hidden by the filters.')).toBeVisible();
  expect(await api.alertApi.jumpToRow(3)).toBe('gone');
});

test('a storm is one toast, and loses no count', async () => {
  const data = Array.from({ length: 2000 }, (_, id) => ({ id, price: 0 }));
  const { api, heard, container } = await mountAlerts({ any: {} }, {}, { data });
  for (const price of [1, 2, 3, 4, 5]) await api.dataApi.updateRows(data.map(({ id }) => ({ id, price })));
  await expect.poll(() => heard.reduce((sum, { count }) => sum + count, 0), SLOW).toBe(10_000);
  expect(heard[0].primaryKeys).toHaveLength(1000);
  expect(container.ownerDocument.querySelectorAll('.gs-toasts .gs-message')).toHaveLength(1);
});

test('an aggregate alerts once for each group that crosses its limit', async () => {
  const limit = {
    trigger: 'aggregate',
    condition: when('SUM([price], GROUP_BY([desk])) > 18'),
    message: '[desk]',
  };
  const { api, messages, heard } = await mountAlerts({ limit });
  await expect.poll(messages, SLOW).toEqual(['FX']);
  await api.dataApi.updateRows([
    { id: 2, price: 25 },
    { id: 1, price: 14 },
  ]);
  await expect.poll(messages, SLOW).toEqual(['FX', 'Rates']);
  expect(heard[1].count).toBe(1);
});

test('a time window counts changes, and the history jumps into closed groups', async () => {
  const twice = {
    trigger: 'timeWindow',
    condition: when("ROW_CHANGE(COUNT([price], 2), TIMEFRAME('1m'))"),
    toast: false,
  };
  const columns = [{ id: 'group', groupBy: ['desk', 'ccy'] }, ...BY_DESK.slice(1)];
  const { api, heard, infiniteApi, dataSourceApi } = await mountAlerts(
    { twice },
    { columns, groupsCollapsed: true },
  );
  await api.dataApi.updateRows([
    { id: 3, price: 6 },
    { id: 1, price: 6 },
  ]);
  await api.dataApi.updateRows([{ id: 3, price: 7 }]);
  await expect.poll(() => heard.map(({ primaryKeys }) => primaryKeys)).toEqual([[3]]);
  await page.getByRole('button', { name: 'Alerts, 1 new' }).click();
  await expect.element(page.getByRole('button', { name: 'Show row' })).toBeVisible();
  await Promise.allSettled(document.getAnimations().map(({ finished }) => finished));
  expect(await violations()).toEqual([]);
  await page.getByRole('button', { name: 'Show row' }).click();
  await expect
    .poll(() =>
      dataSourceApi.getPrimaryKeyByIndex(infiniteApi.keyboardNavigationApi.getActiveCellIndex()?.[0]),
    )
    .toBe(3);
});

test('a rule refuses a typed or pasted value with its message', async () => {
  const cap = {
    trigger: 'edit',
    ...on('qty'),
    condition: when('[value] > 100'),
    message: '[value] is too much.',
  };
  const { api, cell, column } = await mountAlerts({ cap });
  await userEvent.dblClick(cell(0, 'qty'));
  await userEvent.keyboard('{ControlOrMeta>}a{/ControlOrMeta}11{Enter}');
  await expect.element(page.getByText('110 is too much.')).toBeVisible();
  await userEvent.keyboard('{ControlOrMeta>}a{/ControlOrMeta}9{Enter}');
  await expect.poll(() => column('qty')[0]).toBe('9');

  await userEvent.click(cell(1, 'qty'));
  const clipboardData = new DataTransfer();
  clipboardData.setData('text/plain', '50');
  document.activeElement.dispatchEvent(
    new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
  );
  await expect.element(page.getByText(/1000 is too much/)).toBeVisible();
  expect(api.dataApi.getRows()[1].quantity).toBe(1);
});

test("a rule judges a row with all of a paste's values in it", async () => {
  const crossed = { trigger: 'edit', ...on('price', 'qty'), condition: when('[qty] > [price]') };
  const { infiniteApi, table } = await mountAlerts(
    { crossed },
    { columns: [{ id: 'price' }, { id: 'qty' }] },
  );
  infiniteApi.cellSelectionApi.selectCell({ rowIndex: 0, colIndex: 0 });
  expect(await infiniteApi.clipboardApi.paste('5\t8')).toMatchObject({ changed: 0, refused: { length: 2 } });
  expect(await infiniteApi.clipboardApi.paste('2\t1')).toEqual({ changed: 2, refused: [] });
  await expect.poll(() => table()[0]).toEqual(['2', '1']);
});

test('a rule over an aggregating column sees it after the change', async () => {
  const columns = { share: { expression: 'PERCENTAGE([price])', dataType: 'number' } };
  const alerts = { large: { ...on('price'), condition: when('[share] > 70'), message: '[share]' } };
  const { api, messages, column } = await mountAlerts(
    alerts,
    undefined,
    withRules({ alerts, columns, view: { columns: [{ id: 'share' }] } }),
  );
  await api.dataApi.updateRows([{ id: 1, price: 25 }]);
  await expect.poll(() => column('share')[0]).toBe('50');
  await api.dataApi.updateRows([{ id: 2, price: 120 }]);
  await expect.poll(messages, SLOW).toEqual(['80']);
});

test('rows that replace an empty first array are a load, and add nothing', async () => {
  const { api, setProps, messages, table } = await mountAlerts(
    { added: { trigger: 'rowAdded' } },
    undefined,
    { data: [] },
  );
  setProps({ data: [{ id: 1 }] });
  await expect.poll(() => table().length).toBe(1);
  void api.dataApi.addRows([{ id: 2 }]);
  await expect.poll(messages).toEqual(['Row 2 was added.']);
});
