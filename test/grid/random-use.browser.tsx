import { afterEach, expect, test, vi } from 'vitest';
import { frame, numbered, show, tradeColumns } from './support.tsx';

const KEYS = [
  'ArrowUp',
  'ArrowDown',
  'ArrowLeft',
  'ArrowRight',
  'PageDown',
  'Home',
  'End',
  'Enter',
  'Escape',
  ' ',
  'Delete',
  'a',
  'd',
  'z',
];
const randomFrom = (seed) => () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;

function actionsOn(grid, random) {
  const { api, dataSourceApi: data } = grid;
  const pick = (list) => list[Math.floor(random() * list.length)];
  const maybe = (value) => (random() < 0.4 ? value : undefined);
  const columnId = () => pick(api.getVisibleColumns())?.id ?? 'name';
  const someId = () => pick(data.getOriginalDataArray())?.id;
  let nextId = 1e6;
  const press = () => {
    const init = {
      key: pick(KEYS),
      shiftKey: random() < 0.3,
      ctrlKey: random() < 0.2,
      bubbles: true,
      cancelable: true,
    };
    (grid.all('.gs-editor input')[0] ?? grid.element()).dispatchEvent(new KeyboardEvent('keydown', init));
  };
  return [
    ...Array(6).fill(press),
    () => pick(grid.all('[role=gridcell], [role=columnheader], .gs-expander, input[type=checkbox]'))?.click(),
    () => (api.scrollTop = random() ** 3 * 1e5),
    () => (api.scrollLeft = random() * 2000),
    () => api.setGroupBy(pick([[], [], [{ field: 'desk' }], [{ field: 'qty' }, { field: 'desk' }]])),
    () => api.setPivotBy(maybe(pick([[], [{ field: 'qty' }]]))),
    () => api.toggleSortingForColumn(columnId(), { multiSortBehavior: pick(['append', 'replace']) }),
    () => api.setColumnFilter('name', pick(['', '1', '22', 'none'])),
    () => api.setPinningForColumn(columnId(), pick(['start', 'end', false])),
    () => api.setVisibilityForColumn(pick(['desk', 'qty', 'price']), random() < 0.5),
    () => api.clipboardApi.paste(pick(['1', '1\t2\n3\t4'])),
    () => api.cellSelectionApi.summarize(),
    () => data.addData({ id: nextId++, name: 'New 1', desk: pick(['Desk 0', null]), qty: 2 }),
    () =>
      someId() !== undefined &&
      data.updateData({ id: someId(), qty: pick([1, null, 'n/a']), price: random() }),
    () =>
      someId() !== undefined && data.removeDataByPrimaryKey(data.getRowInfoByIndex(0)?.data?.id ?? someId()),
    () =>
      grid.update({
        source: {
          data: numbered(pick([0, 3, 200, 7000])),
          selectionMode: pick(['multi-cell', 'multi-row', false]),
        },
      }),
    () =>
      grid.update({
        table: {
          wrapRowsHorizontally: random() < 0.2,
          repeatWrappedGroupRows: maybe(true),
          stickyGroupRows: maybe(true),
          grandTotalRow: maybe(pick(['top', 'bottom'])),
          groupColumn: maybe({ renderSelectionCheckBox: true }),
          hideEmptyGroupColumns: maybe(true),
          rowDetailRenderer: maybe(() => 'Detail'),
          rowHeight: maybe(({ indexInAll }) => 20 + (indexInAll % 3) * 15),
          keyboardNavigation: maybe(pick(['row', false])),
          spreadsheetKeys: maybe(true),
        },
      }),
  ];
}

afterEach(() => vi.restoreAllMocks());

test.each([1, 19])(
  'whatever features are combined, the page shows what the API says (seed %i)',
  async (seed) => {
    const complaints = vi.spyOn(console, 'error');
    const random = randomFrom(seed);
    const grid = await show({
      source: {
        data: numbered(200),
        defaultSortInfo: [],
        defaultFilterValue: [],
        selectionMode: 'multi-cell',
        aggregationReducers: { price: { field: 'price', reducer: 'sum' } },
      },
      table: {
        columns: { ...tradeColumns, name: { field: 'name', renderRowDetailIcon: true } },
        columnDefaultEditable: true,
      },
    });
    const actions = actionsOn(grid, random);
    for (let step = 0; step < 80; step++) {
      for (let i = 0; i < 3; i++) await actions[Math.floor(random() * actions.length)]();
      await grid.dataSourceApi.whenSettled();
      await frame();
      const cells = grid.all('.gs-body [data-row-index]:not(:has(.gs-editing)) > [data-column-id=name]');
      const rows = cells.map((cell) =>
        grid.dataSourceApi.getRowInfoByIndex(+cell.parentElement.dataset.rowIndex),
      );
      await frame();
      expect(cells.map((cell) => cell.textContent)).toEqual(
        rows.map((row) => String((row.isGroupRow ? '' : row.data.name) ?? '')),
      );
      expect(grid.rows().length > 0).toBe(
        grid.dataSourceApi.getRowInfoArray().length > 0 || grid.all('.gs-total-row').length > 0,
      );
    }
    expect(complaints).not.toHaveBeenCalled();
    expect(grid.all('.gs-failed')).toEqual([]);
  },
  // It waits for 160 frames, which takes long on a busy machine.
  90_000,
);
