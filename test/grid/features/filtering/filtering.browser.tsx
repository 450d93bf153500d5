import { describe, expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { defaultFilterTypes, useInfiniteColumnFilterEditor } from '../../../../src/grid/index.ts';
import { show, tradeColumns, trades } from '../../support.tsx';

const editor = (name) => page.getByLabelText(`Filter ${name}`, { exact: true });
const instant = { defaultFilterValue: [], filterDelay: 0 };

describe('filter editors', () => {
  test('show only with a filter value, and not where they are turned off', async () => {
    const grid = await show({
      table: { columns: { ...tradeColumns, desk: { field: 'desk', defaultFilterable: false } } },
    });
    expect(grid.all('input')).toHaveLength(0);
    grid.update({ source: { filterValue: [] } });
    expect(grid.all('input')).toHaveLength(3);
    grid.update({ table: { showColumnFilters: false } });
    expect(grid.all('input')).toHaveLength(0);
  });

  test('filter by text, and by a number with a chosen operator', async () => {
    const grid = await show({ source: instant });
    await editor('Name').fill('b');
    expect(grid.column('name')).toEqual(['Bund', 'Cable', 'Fiber', 'Bobl']);
    await page.getByRole('button', { name: /Operator of Price/ }).click();
    await page.getByRole('menuitemcheckbox', { name: 'Less than' }).click();
    await userEvent.type(editor('Price'), '117.5');
    expect(grid.column('name')).toEqual(['Cable', 'Bobl']);
    await editor('Name').fill('(');
    await page.getByRole('button', { name: 'Clear filters' }).click();
    expect(grid.rows()).toHaveLength(5);
  });

  test('filter dates by their day, booleans, and numbers in the locale', async () => {
    const data = [
      { id: 1, at: '2024-03-10 23:30', ok: true, n: 2.5 },
      { id: 2, at: new Date(2024, 2, 10), ok: false, n: 0 },
      { id: 3, at: null, ok: null, n: null },
    ];
    const columns = {
      id: { field: 'id' },
      at: { field: 'at', type: 'date' },
      ok: { field: 'ok', dataType: 'boolean' },
      n: { field: 'n', type: 'number' },
    };
    const grid = await show({
      source: { ...instant, data, locale: 'fr' },
      table: { columns, columnDefaultWidth: 180 },
    });
    await editor('at').fill('2024-03-10');
    expect(grid.column('id')).toEqual(['1', '2']);
    expect(grid.column('at')).toEqual(['10/03/2024', '10/03/2024']);
    await editor('ok').selectOptions('false');
    expect(grid.column('id')).toEqual(['2']);
    for (const id of ['at', 'ok']) grid.api.clearColumnFilter(id);
    await editor('n').fill('2,5');
    expect(grid.column('id')).toEqual(['1']);
    await editor('n').fill('0');
    expect(grid.column('id')).toEqual(['2']);
  });

  test('typing waits for filterDelay, and Enter and the API do not', async () => {
    const onFilterValueChange = vi.fn();
    const grid = await show({ source: { defaultFilterValue: [], filterDelay: 1e6, onFilterValueChange } });
    await userEvent.type(editor('Name'), 'bu');
    expect(onFilterValueChange).not.toHaveBeenCalled();
    expect(grid.rows()).toHaveLength(5);
    await userEvent.keyboard('{Enter}');
    expect(onFilterValueChange.mock.calls).toEqual([
      [[{ id: 'name', field: 'name', filter: { type: 'string', operator: 'includes', value: 'bu' } }]],
    ]);
    grid.api.setColumnFilter('name', 'no');
    await expect.poll(() => grid.column('name')).toEqual(['Note']);
    grid.update({ source: { filterDelay: 10 } });
    await editor('Name').fill('fi');
    await expect.poll(() => grid.column('name')).toEqual(['Fiber']);
  });

  test('are reached from the header by keyboard', async () => {
    const grid = await show({ source: instant });
    await userEvent.click(grid.cell(0, 'name'));
    await userEvent.keyboard('{ArrowUp}b{Tab}fx{ArrowDown}');
    expect(grid.column('name')).toEqual(['Cable', 'Fiber']);
    expect(grid.active().textContent).toBe('FX');
    expect(document.activeElement).toBe(grid.element());
  });
});

describe('filter types', () => {
  test('a type of the host brings its operators and editor', async () => {
    const FilterEditor = () => {
      const { setValue, operatorName } = useInfiniteColumnFilterEditor();
      return <button onClick={() => setValue(5)}>{operatorName}</button>;
    };
    const fn = ({ currentValue, filterValue, data, dataArray, index }) =>
      currentValue % filterValue === 0 && dataArray[index] === data;
    const filterTypes = {
      lots: {
        defaultOperator: 'multiple',
        emptyValues: [null],
        operators: [{ name: 'multiple', fn }],
        components: { FilterEditor },
      },
    };
    const grid = await show({
      source: { ...instant, filterTypes },
      table: {
        columns: {
          qty: { field: 'qty', filterType: 'lots' },
          name: { field: 'name', filterType: 'unknown' },
        },
      },
    });
    await page.getByRole('button', { name: 'multiple', exact: true }).click();
    expect(grid.column('qty')).toEqual(['100', '25', '40']);
  });

  test('an operator can be added to defaultFilterTypes, and an unknown one is reported', async () => {
    const filterValue = [{ field: 'name', filter: { type: 'string', operator: 'length', value: '5' } }];
    const first = await show({ source: { filterValue } });
    expect(first.rows()).toHaveLength(5);
    expect(first.alerts()).toContain('has no operator "length"');
    defaultFilterTypes.string.operators.push({
      name: 'length',
      fn: ({ currentValue, filterValue: length }) => currentValue.length === +length,
    });
    const second = await show({ source: { filterValue } }).finally(() =>
      defaultFilterTypes.string.operators.pop(),
    );
    expect(second.column('name')).toEqual(['Cable', 'Fiber']);
  });

  test('filterFunction adds no editors, and is never stale', async () => {
    const grid = await show({ source: { filterFunction: ({ data }) => data.qty > 30 } });
    expect(grid.column('qty')).toEqual(['100', '40']);
    expect(grid.all('input')).toEqual([]);
    grid.update({ source: { filterFunction: ({ primaryKey }) => primaryKey === 2 } });
    expect(grid.column('qty')).toEqual(['3']);
  });

  test('with a data function the server filters, unless filterMode is local', async () => {
    const data = vi.fn(() => trades);
    const grid = await show({ source: { ...instant, data } });
    await editor('Name').fill('bund');
    await expect.poll(() => data.mock.lastCall[0].filterValue).toHaveLength(1);
    expect(grid.rows()).toHaveLength(5);
    await editor('Name').clear();
    await expect.poll(() => data.mock.lastCall[0].filterValue).toEqual([]);
    grid.update({ source: { filterMode: 'local' } });
    data.mockClear();
    await editor('Name').fill('bund');
    expect(grid.column('name')).toEqual(['Bund']);
    expect(data).not.toHaveBeenCalled();
  });
});
