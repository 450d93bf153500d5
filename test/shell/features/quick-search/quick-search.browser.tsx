import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { mountShell, refs, stateWith, violations } from '../../support/shell.tsx';

const activeIn = ({ container }) => {
  const cell = container.querySelector('.gs-found-active');
  return cell && `${cell.dataset.columnId} ${cell.textContent}`;
};

test('it counts, and steps round to rows that are out of view', async () => {
  const data = Array.from({ length: 20_000 }, (_, id) => ({
    id,
    desk: id % 9000 === 1 ? `Needle ${id}` : 'Hay',
  }));
  const shell = await mountShell({ data });
  await page.getByRole('searchbox').fill('needle');
  await userEvent.keyboard('{Enter}');
  await expect.element(page.getByText('1 of 3', { exact: true })).toBeVisible();
  expect(shell.container.querySelector('mark').textContent).toBe('Needle');
  expect(await violations()).toEqual([]);
  await userEvent.keyboard('{Shift>}{Enter}{/Shift}');
  await expect.poll(() => activeIn(shell)).toBe('desk Needle 18001');
  await shell.dataSourceApi.updateData({ id: 5, desk: 'needle' });
  await expect.element(page.getByText('4 of 4')).toBeVisible();
  await userEvent.keyboard('{Escape}');
  await expect.poll(() => shell.container.querySelector('mark')).toBeNull();
});

test('it finds and filters by the text on display, not by hidden columns', async () => {
  const styledCell = {
    money: {
      label: 'Money',
      scope: { columns: ['price'] },
      format: { cellFormatType: 'number', prefix: '$' },
    },
  };
  const shell = await mountShell({
    defaultState: stateWith({ styledCell, view: { columns: refs('id', 'price'), styledCells: ['money'] } }),
  });
  const { quickSearchApi } = shell.api;
  quickSearchApi.setSearchText('$2');
  await page.getByRole('button', { name: 'Show only rows that match' }).click();
  await expect.poll(() => shell.table()).toEqual([['2', '$20']]);
  await expect.poll(quickSearchApi.getMatchCount).toBe(1);
  quickSearchApi.setSearchText('EUR');
  await expect.poll(() => shell.table()).toEqual([]);
});

test('it steps to a group row', async () => {
  const shell = await mountShell({
    defaultState: stateWith({ view: { columns: [{ id: 'group', groupBy: ['desk'] }, ...refs('id')] } }),
  });
  shell.api.quickSearchApi.setSearchText('rat');
  shell.api.quickSearchApi.goToNextMatch();
  await expect.poll(() => activeIn(shell)).toBe('group Rates (2)');
  await expect.poll(shell.api.quickSearchApi.getMatchCount).toBe(1);
});
