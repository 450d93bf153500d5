import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { button, role } from '../../support/clicks.ts';
import { mountShell, stateWith, violations } from '../../support/shell.tsx';

const columns = [{ id: 'group', groupBy: ['desk'] }, { id: 'ccy' }, { id: 'qty', aggregation: 'sum' }];
const mountGrouped = (theme) =>
  mountShell({ defaultState: stateWith({ view: { columns }, theme }) }, { height: 640 });
const levelsOf = ({ api }) => api.viewApi.getCurrentView().columns[0].groupBy;

test('the strip takes a dragged header, and its levels are dragged into order', async () => {
  const shell = await mountGrouped();
  const strip = role('group', 'Group levels');
  await expect.element(strip).toBeVisible();
  await userEvent.dragAndDrop(shell.header('ccy'), strip, { sourcePosition: { x: 30, y: 12 }, steps: 4 });
  await expect.poll(() => levelsOf(shell)).toEqual(['desk', 'ccy']);
  const level = (name) => strip.getByRole('button', { name, exact: true });
  await userEvent.dragAndDrop(level('Currency'), level('Desk'), {
    targetPosition: { x: 4, y: 10 },
    steps: 4,
  });
  await expect.poll(() => levelsOf(shell)).toEqual(['ccy', 'desk']);
});

test.each(['light', 'dark'])('a field is dragged to the columns, in the %s theme', async (theme) => {
  const { api } = await mountGrouped(theme);
  await button('Fields').click();
  await expect.element(page.getByLabelText('Search fields')).toHaveFocus();
  const field = role('complementary', 'Fields').getByRole('button', { name: 'Currency', exact: true });
  await userEvent.dragAndDrop(field, role('group', 'Columns'), { steps: 4 });
  await expect.poll(() => api.viewApi.getCurrentView().pivotColumns).toEqual([{ columnId: 'ccy' }]);
  expect(await violations()).toEqual([]);
});
