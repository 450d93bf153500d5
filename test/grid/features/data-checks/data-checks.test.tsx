import { act } from '@testing-library/react';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { renderGrid } from '../../render.tsx';
import { numbered, trades } from '../../support.tsx';

const runChecks = () => act(() => vi.advanceTimersByTimeAsync(1000));
const warnings = () => console.warn.mock.calls.map(([message]) => message);

beforeEach(() => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  vi.spyOn(console, 'warn').mockImplementation(() => {});
});

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

describe('a field that no row has', () => {
  const misspelt = { columns: { cost: { field: 'prise' } } };

  test('is warned of once, with the nearest name', async () => {
    const grid = renderGrid({ table: misspelt });
    await runChecks();
    grid.update({ source: { data: [...trades] } });
    await runChecks();
    expect(warnings()).toEqual([
      'gridshell: No row has the field "prise", which the column "cost" shows. Did you mean "price"?',
    ]);
  });

  test.each([
    [{ primaryKey: 'ID' }, '"ID", which is the primaryKey. Did you mean "id"?'],
    [{ groupBy: [{ field: 'dsk' }] }, '"dsk", by which the rows are grouped. Did you mean "desk"?'],
    [{ defaultSortInfo: { field: 'zzz', dir: 1 } }, '"zzz", by which the rows are sorted.'],
  ])('is warned of in %j', async (source, ending) => {
    renderGrid({ source });
    await runChecks();
    expect(warnings()).toEqual([`gridshell: No row has the field ${ending}`]);
  });

  test('is looked for once there are rows', async () => {
    const grid = renderGrid({ source: { data: [] }, table: misspelt });
    await runChecks();
    expect(warnings()).toEqual([]);
    grid.update({ source: { data: trades } });
    await runChecks();
    expect(warnings()).toHaveLength(1);
  });

  test('is not looked for while the grid mounts', () => {
    const has = vi.fn(Reflect.has);
    renderGrid({ source: { data: trades.map((trade) => new Proxy(trade, { has })) }, table: misspelt });
    expect(has.mock.calls.map(([, name]) => name)).not.toContain('prise');
  });

  test('is not warned of in production', async () => {
    renderGrid({ table: misspelt });
    vi.stubEnv('NODE_ENV', 'production');
    await runChecks();
    expect(warnings()).toEqual([]);
  });

  test.each([
    ['only the last row has it', { source: { data: [...numbered(500), { id: -1, prise: null }] } }],
    ['it is inherited', { source: { data: [Object.create({ id: 1, prise: 2 })] } }],
    ['only a child has it', { tree: true, source: { data: [{ id: 1, children: [{ id: 2, prise: 3 }] }] } }],
    ['a getter gives the value', { table: { columns: { cost: { field: 'prise', valueGetter: () => 1 } } } }],
  ])('is no fault when %s', async (_name, options) => {
    renderGrid({ table: misspelt, ...options });
    await runChecks();
    expect(warnings()).toEqual([]);
  });
});

describe('a value that its column cannot read', () => {
  const columns = { due: { field: 'due', type: 'date' }, qty: { field: 'qty', type: 'number' } };
  const data = [
    { id: 1, due: '2024-03-05', qty: '12' },
    { id: 2, due: 'next week', qty: null },
    { id: 3, due: 'soon', qty: 3 },
  ];
  const message = 'The column "due" has a value that is not a date: "next week".';

  async function showChecked() {
    const grid = renderGrid({ source: { data }, table: { columns } });
    await runChecks();
    return grid;
  }

  test('is shown as it is, and reported once', async () => {
    const grid = await showChecked();
    expect(grid.column('due')[1]).toBe('next week');
    expect(grid.alerts()).toBe(message);
  });

  test('is still reported once when the column is sorted', async () => {
    const grid = await showChecked();
    act(() => grid.api.setSortingForColumn('due', -1));
    await runChecks();
    expect(grid.alerts()).toBe(message);
  });

  test('is no longer reported once it has been mended', async () => {
    const grid = await showChecked();
    grid.update({ source: { data: data.map((row) => ({ ...row, due: null })) } });
    await runChecks();
    expect(grid.alerts()).toBe('');
  });

  test('is reported in a number column too', async () => {
    const grid = renderGrid({ source: { data: [{ id: 1, due: null, qty: 'many' }] }, table: { columns } });
    await runChecks();
    expect(grid.alerts()).toBe('The column "qty" has a value that is not a number: "many".');
  });
});

test('the checks do not read a column that is loading', async () => {
  const valueGetter = vi.fn();
  renderGrid({ table: { columns: { total: { valueGetter, dataType: 'number', loading: true } } } });
  await runChecks();
  expect(valueGetter).not.toHaveBeenCalled();
});
