import { act, fireEvent, screen, waitFor, within } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { COLUMNS, refs, stateWith } from '../../support/fixture.ts';
import { renderShell } from '../../support/render-shell.tsx';

const PERCENT = { cellFormatType: 'number', style: 'percent' };
const GROUP = { id: 'group', groupBy: ['desk'] };
const margin = { expression: '[qty] / 20', dataType: 'number', label: 'Margin', format: PERCENT };

const renderState = (options = {}) =>
  renderShell({
    defaultState: stateWith({
      columns: { margin },
      view: { columns: refs('price', 'margin', 'desk', 'traded') },
      ...options,
    }),
  });

async function choose({ container }, columnIndex, ...path) {
  fireEvent.contextMenu(container.querySelectorAll('[role="columnheader"][data-column-id]')[columnIndex]);
  for (const name of path) fireEvent.click(await screen.findByText(name, { selector: '[role="menu"] *' }));
}

const field = async (name) => within(await screen.findByRole('dialog')).findByLabelText(name);
const type = async (name, value) => fireEvent.change(await field(name), { target: { value } });
const apply = () => fireEvent.click(screen.getByRole('button', { name: 'Apply' }));
const coloured = ({ container }) =>
  [...container.querySelectorAll('[role="gridcell"]')].flatMap((cell) =>
    cell.style.backgroundImage ? cell.textContent : [],
  );
const conditionsOf = ({ api }) =>
  api.styledCellsApi.getStyledCells().map(({ condition }) => condition?.expression);

describe('a format from the menu', () => {
  const EUROS = ['Format', 'Currency (€1,234.50)'];

  test('is in every view', async () => {
    const shell = await renderState({ views: [{ id: 'other', columns: refs('price') }] });
    await choose(shell, 0, ...EUROS);
    await waitFor(() => expect(shell.column('price')[0]).toBe('€10.00'));
    act(() => shell.api.viewApi.setActiveView('other'));
    expect(shell.column('price')[0]).toBe('€10.00');
  });

  test("replaces the view's own format and that of the column's rule", async () => {
    const format = { cellFormatType: 'number', suffix: '!' };
    const shell = await renderState({
      styledCell: { old: { label: 'Old', scope: { columns: ['price'] }, format } },
      view: { columns: [{ id: 'price', format: PERCENT }], styledCells: ['old'] },
    });
    await choose(shell, 0, ...EUROS);
    await waitFor(() => expect(shell.column('price')[0]).toBe('€10.00'));
  });

  test("can turn off a column type's", async () => {
    const shell = await renderState({
      columns: { price: { ...COLUMNS.price, columnType: 'rate' } },
      entities: { columnTypeDefaults: { rate: { format: PERCENT } } },
    });
    await choose(shell, 0, 'Format', 'None');
    await waitFor(() => expect(shell.column('price')[0]).toBe('10'));
  });

  test('is saved, and loads over the same defaults', async () => {
    let saved;
    function persistState({ state }) {
      saved = state;
    }
    const first = await renderShell({ persistState, loadState: () => saved });
    await choose(first, 3, ...EUROS);
    await waitFor(() => expect(JSON.stringify(saved)).toContain('EUR'), { timeout: 10_000 });
    const second = await renderShell({ persistState: () => {}, loadState: () => saved });
    await waitFor(() => expect(second.column('price')[0]).toBe('€10.00'));
  });

  test('is undone in one step', async () => {
    const shell = await renderState({ view: { columns: [{ id: 'price', format: PERCENT }] } });
    await choose(shell, 0, ...EUROS);
    await waitFor(() => expect(shell.column('price')[0]).toBe('€10.00'));
    fireEvent.click(screen.getByRole('button', { name: /^Undo/ }));
    await waitFor(() => expect(shell.column('price')[0]).toBe('1,000%'));
  });

  test('can have any currency', async () => {
    const shell = await renderState();
    await choose(shell, 0, 'Format', 'Custom…');
    await type('Kind', 'currency');
    await type('Currency', 'JPY');
    apply();
    expect(shell.column('price')[0]).toBe('¥10');
  });
});

describe('a colour by condition', () => {
  async function addRule(shell, columnIndex, value, comparison?) {
    await choose(shell, columnIndex, 'Colour by condition…');
    if (comparison) await type('Comparison', comparison);
    await type('Value', value);
    apply();
  }

  test.each(['10%', '10'])('reads %s as the column shows it, and keeps the format', async (typed) => {
    const shell = await renderState();
    await addRule(shell, 1, typed);
    expect(conditionsOf(shell)).toEqual(['[margin] < 0.1']);
    expect(coloured(shell)).toEqual(['5%']);
  });

  test.each([
    [0, 'over', '-1.5', ['10', '20', '5']],
    [2, 'is', 'fx', ['FX', 'FX']],
    [3, 'before', '6 Jan 2024', ['2024-01-05', '2023-12-31']],
  ])('in column %i, %s %s, reopens in the lists', async (index, comparison, typed, cells) => {
    const shell = await renderState();
    await addRule(shell, index, typed, comparison);
    expect(coloured(shell)).toEqual(cells);
    const [{ label }] = shell.api.styledCellsApi.getStyledCells();
    await choose(shell, index, 'Edit a rule', label);
    expect((await field('Comparison')).value).toBe(comparison);
  });

  test('cannot be applied with a value that is no number', async () => {
    const shell = await renderState();
    await addRule(shell, 1, 'ten');
    expect(conditionsOf(shell)).toEqual([]);
  });

  test('is added beside the last one', async () => {
    const shell = await renderState();
    await addRule(shell, 1, '10');
    await addRule(shell, 1, '40', 'over');
    expect(coloured(shell)).toEqual(['5%', '50%']);
  });

  test.each([
    ['sums', { columnId: 'price', aggregation: 'sum' }, '16', ['15']],
    ['shares', { columnId: 'price', aggregation: 'sum', showAs: 'percentOfTotal' }, '50%', ['42.9%']],
    ['counts', { columnId: 'traded', aggregation: 'count' }, '2', ['1']],
  ])("tests a pivot's %s", async (_, value, typed, cells) => {
    const shell = await renderState({
      view: { pivotGroupColumns: [GROUP], pivotColumns: [], pivotAggregationColumns: [value] },
    });
    await addRule(shell, 1, typed);
    expect(coloured(shell)).toEqual(cells);
  });

  test("tests a group's total and its rows", async () => {
    const shell = await renderState({ view: { columns: [GROUP, { id: 'price', aggregation: 'sum' }] } });
    await addRule(shell, 1, '16');
    expect(coloured(shell)).toEqual(['15', '10', '5']);
  });

  test('goes on in the full editor', async () => {
    const shell = await renderState();
    await choose(shell, 1, 'Colour by condition…');
    await type('Value', '10');
    fireEvent.click(screen.getByRole('button', { name: 'Use a formula…' }));
    await field('Name');
    apply();
    expect(conditionsOf(shell)).toEqual(['[margin] < 0.1']);
  });
});
