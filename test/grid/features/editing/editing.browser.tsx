import { createPortal } from 'react-dom';
import { describe, expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { keyboardShortcuts, useInfiniteColumnEditor } from '../../../../src/grid/index.ts';
import { deferred, frame, numbered, show, tradeColumns, trades } from '../../support.tsx';

const input = () => page.getByRole('textbox');
const editable = (table, source) => show({ table: { columnDefaultEditable: true, ...table }, source });

describe('starting', () => {
  test('the grid beats the column, which beats the default, and checks may be async', async () => {
    const columns = {
      name: { field: 'name' },
      desk: { field: 'desk', defaultEditable: false },
      qty: { field: 'qty', defaultEditable: async ({ value }) => value > 50 },
    };
    const grid = await editable({ columns });
    const opens = async (columnId, rowIndex = 0) =>
      grid.api.startEdit({ columnId, rowIndex }).finally(grid.api.cancelEdit);
    expect(await opens('name')).toBe(true);
    expect(await opens('desk')).toBe(false);
    expect(await opens('qty')).toBe(true);
    expect(await opens('qty', 1)).toBe(false);
    expect(await opens('name', 99)).toBe(false);
    grid.update({ table: { editable: ({ column }) => column.id === 'desk' } });
    expect(await opens('name')).toBe(false);
    expect(await opens('desk')).toBe(true);
  });

  test('keys that are typed while an async editor opens are not lost', async () => {
    const ready = deferred();
    const grid = await editable({
      columns: { name: { field: 'name', getValueToEdit: () => ready.promise } },
      spreadsheetKeys: true,
    });
    await userEvent.click(grid.cell(0, 'name'));
    await userEvent.keyboard('abc');
    ready.resolve('old');
    await expect.element(input()).toHaveFocus();
    await userEvent.keyboard('d{Enter}');
    await expect.poll(() => grid.column('name')[0]).toBe('abcd');
    expect(grid.active().textContent).toBe('Cable');
  });

  test('instantEdit, shortcuts and vetoes', async () => {
    const handler = vi.fn();
    const shortcuts = [
      keyboardShortcuts.instantEdit,
      { key: 'Cmd|Ctrl+Shift+e', when: async ({ getState }) => getState().activeCellIndex[0] === 1, handler },
    ];
    const grid = await editable({
      keyboardShortcuts: shortcuts,
      onKeyDown: (_, { key }) => ({ preventEdit: key === 'Enter' }),
      onCellDoubleClick: () => ({ preventEdit: true }),
    });
    await userEvent.dblClick(grid.cell(0, 'name'));
    await userEvent.keyboard(
      '{Enter}{Control>}{Shift>}e{/Shift}{/Control}{ArrowDown}{Control>}e{Shift>}e{/Shift}{/Control}',
    );
    expect(grid.all('input')).toEqual([]);
    expect(handler.mock.calls.length).toBe(1);
    await userEvent.keyboard('xy{Enter}');
    await expect.poll(() => grid.column('name')[1]).toBe('xy');
  });
});

describe('finishing', () => {
  test('goes through every step in order, and leaves the host’s row as it was', async () => {
    const calls = [];
    const step =
      (name, give) =>
      ({ value, initialValue }) => {
        calls.push([name, value, initialValue]);
        return give?.(value);
      };
    const qty = {
      field: 'qty',
      valueFormatter: ({ value }) => `${value} lots`,
      getValueToEdit: step('toEdit', parseInt),
      shouldAcceptEdit: step('accept', () => true),
      getValueToPersist: step('toPersist', async (text) => +text),
    };
    const grid = await editable({
      columns: { qty },
      onEditAccepted: step('accepted'),
      onEditPersistSuccess: step('stored'),
    });
    await page.getByText('100 lots').dblClick();
    await expect.element(input()).toHaveValue('100');
    await userEvent.keyboard('61{Enter}');
    await expect
      .poll(() => calls)
      .toEqual([
        ['toEdit', '100 lots', undefined],
        ['accept', '61', 100],
        ['accepted', '61', 100],
        ['toPersist', '61', 100],
        ['stored', 61, 100],
      ]);
    expect(grid.column('qty')[0]).toBe('61 lots');
    expect(trades[0].qty).toBe(100);
    expect(document.activeElement).toBe(grid.element());
  });

  test('Escape cancels, Tab moves on, and a click outside commits', async () => {
    const onEditCancelled = vi.fn();
    const grid = await editable({ onEditCancelled });
    await userEvent.click(grid.cell(0, 'name'));
    await userEvent.keyboard('{Enter}a{Escape}{F2}b{Tab}{Enter}c');
    await userEvent.click(document.body, { position: { x: 1000, y: 10 } });
    await expect.poll(() => grid.table()[0].slice(0, 2)).toEqual(['b', 'c']);
    expect(onEditCancelled.mock.calls.map(([{ value }]) => value)).toEqual(['a']);
  });

  test('Enter and Escape belong to an input method while it composes', async () => {
    const grid = await editable();
    await grid.api.startEdit({ columnId: 'name', rowIndex: 0 });
    await expect.element(input()).toHaveFocus();
    for (const key of ['Enter', 'Escape'])
      input()
        .element()
        .dispatchEvent(new KeyboardEvent('keydown', { key, isComposing: true, bubbles: true }));
    expect(grid.api.isEditInProgress()).toBe(true);
  });

  test('a refusal says why and what was typed, and only the grid’s own check runs', async () => {
    const onEditRejected = vi.fn();
    const own = vi.fn();
    const grid = await editable({
      columns: { qty: { field: 'qty', shouldAcceptEdit: own } },
      shouldAcceptEdit: async () => new Error('Too many.'),
      onEditRejected,
    });
    await userEvent.dblClick(grid.cell(0, 'qty'));
    await userEvent.keyboard('999{Enter}');
    await expect.poll(grid.alerts).toBe('"999" was not saved. Too many.');
    expect(grid.column('qty')[0]).toBe('100');
    expect(own.mock.calls).toEqual([]);
    expect(onEditRejected.mock.lastCall[0].error.message).toBe('Too many.');
  });

  test('keepEditorOnReject keeps the draft, also when the user tries to go elsewhere', async () => {
    const grid = await editable({
      keepEditorOnReject: true,
      shouldAcceptEdit: ({ value }) => /^\d+$/.test(value),
    });
    await userEvent.dblClick(grid.cell(0, 'qty'));
    await userEvent.keyboard('6l{Enter}');
    await userEvent.dblClick(grid.cell(2, 'qty'));
    await expect.element(input()).toHaveValue('6l');
    await input().fill('61');
    await userEvent.keyboard('{Enter}');
    await expect.poll(() => grid.column('qty')[0]).toBe('61');
    await expect.poll(() => grid.alerts()).toBe('');
  });

  test.each([
    ['rejects', () => Promise.reject(new Error('Offline.'))],
    ['gives an Error', () => new Error('Offline.')],
  ])('a persistEdit that %s leaves the old value', async (_, persistEdit) => {
    const onEditPersistError = vi.fn();
    const grid = await editable({ persistEdit, onEditPersistError });
    await userEvent.dblClick(grid.cell(0, 'name'));
    await userEvent.keyboard('x{Enter}');
    await expect.poll(grid.alerts).toBe('"x" was not saved. Offline.');
    expect(grid.column('name')[0]).toBe('Bund');
    expect(grid.cell(0, 'name').title).toBe('Offline.');
    expect(onEditPersistError.mock.calls.length).toBe(1);
  });

  test('text of two lines keeps its line break, and Alt+Enter adds another', async () => {
    const grid = await editable({}, { data: [{ id: 1, name: 'a\nb' }] });
    await userEvent.dblClick(grid.cell(0, 'name'));
    await userEvent.keyboard('{ArrowRight}c{Alt>}{Enter}{/Alt}d{Enter}');
    await expect.poll(() => grid.dataSourceApi.getDataByPrimaryKey(1).name).toBe('a\nbc\nd');
  });

  test('a primary key cannot be edited', async () => {
    const grid = await editable({ columns: { id: { field: 'id' } } });
    await grid.api.startEdit({ columnId: 'id', rowIndex: 0 });
    grid.api.confirmEdit(2);
    await expect.poll(grid.alerts).toContain('A primary key cannot be changed.');
  });

  test("a custom editor's own popup does not end the edit", async () => {
    function Editor() {
      const { value, setValue, confirmEdit } = useInfiniteColumnEditor();
      return (
        <>
          {value}
          {createPortal(
            <p>
              <span onClick={() => setValue('Gilt')}>pick</span>
              <button onClick={confirmEdit}>done</button>
            </p>,
            document.body,
          )}
        </>
      );
    }
    const grid = await editable({ columns: { name: { field: 'name', components: { Editor } } } });
    await userEvent.dblClick(grid.cell(0, 'name'));
    await page.getByText('pick').click();
    expect(grid.api.isEditInProgress()).toBe(true);
    await page.getByText('done').click();
    await expect.poll(() => grid.api.isEditInProgress()).toBe(false);
    await expect.poll(() => grid.column('name')[0]).toBe('Gilt');
  });
});

describe('a draft belongs to its row', () => {
  test('it survives scrolling, sorting, updates and new data', async () => {
    const grid = await editable({ columns: tradeColumns }, { data: numbered(500) });
    await userEvent.dblClick(grid.cell(3, 'name'));
    await userEvent.keyboard('dra');
    grid.element().scrollTop = 9000;
    await expect.poll(() => grid.cell(230, 'name')).not.toBeNull();
    await userEvent.keyboard('f');
    grid.api.setSortingForColumn('price', -1);
    await grid.dataSourceApi.updateData({ id: 3, qty: 77 });
    grid.update({ source: { data: numbered(400) } });
    await frame();
    await userEvent.keyboard('t{Enter}');
    await expect
      .poll(() =>
        grid.dataSourceApi
          .getOriginalDataArray()
          .filter(({ name }) => name === 'draft')
          .map(({ id }) => id),
      )
      .toEqual([3]);
    expect(grid.api.keyboardNavigationApi.getActiveCellIndex()).toEqual([396, 0]);
  });

  test('it waits while its row is filtered out', async () => {
    const grid = await editable();
    await userEvent.dblClick(grid.cell(0, 'name'));
    await userEvent.keyboard('ab');
    grid.update({ source: { filterFunction: ({ data }) => data.id !== 1 } });
    await expect.poll(() => document.activeElement).toBe(grid.element());
    grid.update({ source: { filterFunction: undefined } });
    await userEvent.keyboard('c{Enter}');
    await expect.poll(() => grid.column('name')[0]).toBe('abc');
  });

  test('a removed row is reported with what was typed', async () => {
    const grid = await editable();
    await grid.api.startEdit({ columnId: 'name', primaryKey: 2, value: 'typed' });
    await grid.dataSourceApi.removeDataByPrimaryKey(2);
    grid.api.confirmEdit();
    await expect.poll(grid.alerts).toBe('"typed" was not saved. Its row has been removed.');
  });

  test('an untouched editor does not overwrite the feed, and a touched one is stored on unmount', async () => {
    const persistEdit = vi.fn();
    const grid = await editable({ persistEdit });
    await userEvent.dblClick(grid.cell(0, 'qty'));
    await userEvent.dblClick(grid.cell(1, 'qty'));
    await userEvent.keyboard('5');
    grid.unmount();
    await expect
      .poll(() => persistEdit.mock.calls.map(([{ data, value }]) => [data.id, value]))
      .toEqual([[2, '5']]);
  });
});

describe('as Infinite Table does', () => {
  test('the editor starts with the value before its format, and success reports the stored row', async () => {
    const onEditPersistSuccess = vi.fn();
    const grid = await editable({
      columns: { qty: { field: 'qty', valueFormatter: ({ value }) => `$${value}` } },
      onEditPersistSuccess,
    });
    await userEvent.dblClick(grid.cell(0, 'qty'));
    await expect.element(input()).toHaveValue('100');
    await userEvent.keyboard('7{Enter}');
    await expect
      .poll(() => onEditPersistSuccess.mock.lastCall?.[0])
      .toMatchObject({ value: '7', initialValue: 100, data: { qty: '7' } });
    expect(grid.column('qty')[0]).toBe('$7');
  });

  test.each([null, undefined, '', 0])('shouldAcceptEdit refuses with %j', async (answer) => {
    const grid = await editable({ shouldAcceptEdit: async () => answer });
    await userEvent.dblClick(grid.cell(0, 'name'));
    await userEvent.keyboard('x{Enter}');
    await expect.poll(grid.alerts).toContain('x');
    expect(grid.column('name')[0]).toBe('Bund');
  });

  test('an editor that hands over its value on blur is heard when the user clicks elsewhere', async () => {
    function Editor() {
      const { initialValue, confirmEdit } = useInfiniteColumnEditor();
      return (
        <input autoFocus defaultValue={initialValue} onBlur={({ target }) => confirmEdit(target.value)} />
      );
    }
    const grid = await editable({
      columns: { ...tradeColumns, name: { field: 'name', components: { Editor } } },
    });
    await userEvent.dblClick(grid.cell(0, 'name'));
    await input().fill('Typed');
    await userEvent.click(grid.cell(2, 'qty'));
    await expect.poll(() => grid.column('name')[0]).toBe('Typed');
  });

  test('a shortcut whose condition gives null does not run', async () => {
    const handler = vi.fn();
    const grid = await show({
      table: {
        keyboardShortcuts: [
          { key: 'a', when: () => null, handler },
          { key: 'b', handler },
        ],
      },
    });
    await userEvent.click(grid.cell(0, 'name'));
    await userEvent.keyboard('ab');
    expect(handler).toHaveBeenCalledOnce();
  });
});
