import { fireEvent, screen, within } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { click } from '../../support/doors.ts';
import { groupedBy, setUpLedger } from '../../support/ledger.tsx';

const box = () => screen.getByRole('textbox', { name: /^Filter Revenue/ });

function type(text) {
  fireEvent.change(box(), { target: { value: text } });
  fireEvent.keyDown(box(), { key: 'Enter' });
}

describe.each(['local', 'database'])('on %s rows', (source) => {
  const renderLedger = setUpLedger(source);

  test('the box under a sum tests totals, and says so', async () => {
    const { expectColumn } = await renderLedger(groupedBy('customer'));
    expect(box().placeholder).toBe('Totals');
    type('> 280');
    await expectColumn('revenue', ['420', '300', '720']);
    await screen.findByRole('button', { name: 'Customer where Revenue (sum) is more than 280' });
  });

  test('the filter moves to rows and back', async () => {
    const { expectColumn } = await renderLedger(groupedBy('customer'));
    type('> 280');
    await click(/tests totals/);
    await expectColumn('revenue', ['300', '300']);
    expect(box().value).toBe('>280');
    await click(/tests rows/);
    await expectColumn('revenue', ['420', '300', '720']);
  });

  test('Alt+Up in the box moves what was just typed to the rows', async () => {
    const { expectColumn } = await renderLedger(groupedBy('customer'));
    fireEvent.change(box(), { target: { value: '> 280' } });
    fireEvent.keyDown(box(), { key: 'Alt', altKey: true });
    fireEvent.keyDown(box(), { key: 'ArrowUp', altKey: true });
    await expectColumn('revenue', ['300', '300']);
  });

  test('the dialog keeps the top groups, and their chip removes the filter', async () => {
    const { choose, expectColumn } = await renderLedger(groupedBy('customer'));
    await choose('revenue', 'Top or bottom groups', 'Filter groups…');
    const count = await screen.findByLabelText('How many', {}, { timeout: 5000 });
    fireEvent.change(count, { target: { value: '1' } });
    await click('Apply');
    await expectColumn('revenue', ['420', '420']);
    await click('Remove the filter Customer top 1 by Revenue (sum)');
    await expect.poll(() => screen.getAllByRole('gridcell').at(-1).textContent).toBe('1000');
  });

  test('the tree of dates filters by years, months and days', async () => {
    const { api, expectColumn } = await renderLedger();
    api.filterApi.showColumnFilter('sold');
    const tree = await screen.findByRole('tree', {}, { timeout: 5000 });
    const year = await within(tree).findByRole('treeitem', { name: '2024 5' });
    for (const key of ['ArrowDown', 'ArrowRight', 'ArrowRight', ' ']) {
      const before = tree.outerHTML;
      fireEvent.keyDown(tree, { key });
      await expect.poll(() => tree.outerHTML).not.toBe(before);
    }
    await expectColumn('id', ['1', '4', '5', '6', '7']);
    expect(year.getAttribute('aria-checked')).toBe('mixed');
    await click('Select all', 'checkbox');
    await expect.poll(() => api.filterApi.getColumnFilter('sold')).toBeUndefined();
    await click('Select all', 'checkbox');
    await expectColumn('id', []);
    await click('February 2', 'treeitem');
    await expectColumn('id', ['4', '5']);
    expect(api.filterApi.getColumnFilter('sold').predicates).toEqual([
      { predicateId: 'InRange', inputs: ['2024-02-01', '2024-02-29'] },
    ]);
  });
});

describe('group filters', () => {
  const renderLedger = setUpLedger('local');

  test('a saved filter on an aggregated column still tests rows', async () => {
    const columnFilters = [
      { columnId: 'revenue', predicates: [{ predicateId: 'GreaterThan', inputs: [280] }] },
    ];
    const { api, expectColumn } = await renderLedger({ ...groupedBy('customer'), columnFilters });
    await expectColumn('revenue', ['300', '300']);
    type('');
    await expect.poll(() => box().placeholder).toBe('Rows');
    type('> 200');
    expect(api.viewApi.getCurrentView().groupFilters).toBeUndefined();
  });

  test('a preset ranks and sorts in one undo step', async () => {
    const { api, choose } = await renderLedger(groupedBy('customer'));
    const before = api.viewApi.getCurrentView();
    await choose('revenue', 'Top or bottom groups', 'Bottom 5');
    expect(api.viewApi.getCurrentView()).toMatchObject({
      groupFilters: [{ groupBy: 'customer', columnId: 'revenue', aggregation: 'sum', bottom: 5 }],
      columnSorting: [{ columnId: 'revenue', dir: 'asc' }],
    });
    await api.historyApi.undo();
    expect(api.viewApi.getCurrentView()).toEqual(before);
  });

  test('cancelling the dialog leaves no filter', async () => {
    const { api, choose } = await renderLedger(groupedBy('customer'));
    await choose('group', 'Filter groups…');
    await screen.findByRole('dialog', {}, { timeout: 5000 });
    await click('Cancel');
    await expect.poll(() => api.viewApi.getCurrentView().groupFilters).toBeUndefined();
  });
});
