import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { show, tradeColumns } from '../../support.tsx';

const columns = {
  name: tradeColumns.name,
  action: { renderValue: ({ data }) => <button>Sell {data.name}</button> },
};
const sellNote = () => page.getByRole('button', { name: 'Sell Note' });

test.each(['{Enter}', '{Tab}'])("%s on a cell with a button reaches that row's button", async (key) => {
  const grid = await show({ table: { columns } });
  await userEvent.click(grid.cell(2, 'name'));
  await userEvent.keyboard(`{ArrowRight}${key}`);
  await expect.element(sellNote()).toHaveFocus();
  await userEvent.keyboard('{Escape}');
  expect(document.activeElement).toBe(grid.element());
});

test.each(['cell', 'row'])(
  "Tab elsewhere in the row passes over other rows' buttons, by %s",
  async (keyboardNavigation) => {
    const grid = await show({ table: { columns, keyboardNavigation } });
    await userEvent.click(grid.cell(2, 'name'));
    await userEvent.keyboard('{Tab}');
    await expect.element(sellNote()).toHaveFocus();
    await expect.poll(() => grid.all('.gs-cell button[tabindex]')).toEqual([]);
  },
);
