import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { on, when, withRules } from '../../support/rules-fixture.ts';
import { mountShell, violations } from '../../support/shell.tsx';

test('the editor previews in the grid, Cancel restores, and Apply is one undo step', async () => {
  const { api, column } = await mountShell(withRules({}));
  for (const [button, shown] of [
    ['Cancel', '10'],
    ['Apply', '€10.00'],
  ]) {
    api.settingsPanelApi.showWizard('styledCell', { columnId: 'price' });
    await page.getByRole('radio', { name: 'Numbers' }).click({ force: true });
    await page.getByLabelText('Prefix').fill('€');
    await expect.poll(() => column('price')[0]).toBe('€10.00');
    await page.getByRole('button', { name: button }).click();
    await expect.poll(() => column('price')[0]).toBe(shown);
  }
  expect(api.styledCellsApi.getStyledCellsForColumn('price')).toMatchObject([{ label: 'Price' }]);
  api.stateApi.undo();
  expect(api.styledCellsApi.getStyledCells()).toEqual([]);
});

test('an alert on a total cannot be applied without a condition', async () => {
  const { api } = await mountShell(withRules({}));
  api.settingsPanelApi.showWizard('alert');
  await page.getByLabelText('When').selectOptions('aggregate');
  await expect.element(page.getByRole('button', { name: 'Apply' })).toBeDisabled();
  await page.getByLabelText('When').selectOptions('rowAdded');
  await page.getByRole('button', { name: 'Apply' }).click();
  expect(api.alertApi.getCurrentViewAlerts()).toMatchObject([
    { label: 'A row is added', trigger: 'rowAdded' },
  ]);
});

test.each(['light', 'dark'])('the editors have no WCAG violation in the %s theme', async (theme) => {
  const one = { ...on('price'), condition: when('[price] > 1') };
  const styledCells = { one: { ...one, visual: { type: 'colorScale', colors: ['black', 'white'] } } };
  const { api } = await mountShell(
    withRules({ styledCells, flashingCells: { one }, alerts: { one }, theme }),
  );
  for (const kind of ['styledCell', 'flashingCell', 'alert']) {
    api.settingsPanelApi.showWizard(kind, { id: 'one' });
    await expect.element(page.getByRole('textbox', { name: /Condition/ })).toBeVisible();
    await Promise.allSettled(
      document
        .getAnimations()
        .filter((a) => a.effect.getTiming().iterations === 1)
        .map(({ finished }) => finished),
    );
    expect(await violations()).toEqual([]);
    await page.getByRole('button', { name: 'Cancel' }).click();
  }
});
