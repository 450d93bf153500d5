import type { MouseEvent } from 'react';
import { getWindow } from '../../../base/index.ts';
import type { InfiniteTableMenuItem } from '../../../grid/index.ts';
import type { Services } from '../../core/services/services.ts';
import { RANGES_STRINGS } from './strings.ts';
import type { RangeApi } from './types.ts';

type Command = 'copy' | 'copyWithHeaders' | 'cut' | 'fillDown' | 'clear' | 'menu' | 'undo' | 'redo';

/** The commands on the selected cells. A view with nothing to edit offers only copying. */
export function rangeItems({
  access,
  store,
  gridRef,
  i18n,
  rangeApi,
}: Services<'access' | 'store' | 'gridRef' | 'i18n'> & { rangeApi: RangeApi }): InfiniteTableMenuItem[] {
  const grid = gridRef.get();
  if (!grid) return [];
  const { clipboardApi: clipboard, editApi: edit } = grid;
  const words = i18n.strings(RANGES_STRINGS);
  const item = (key: Command, onAction: () => unknown, disabled = false): InfiniteTableMenuItem => ({
    key: `range-${key}`,
    label: words[key],
    onAction,
    disabled,
  });
  const copying = [
    item('copy', () => clipboard.copy()),
    item('copyWithHeaders', () => clipboard.copy({ headers: true })),
  ];
  const { columns, pivot } = store.view;
  if (!access.can('data_edit')) return copying;
  if (pivot || !columns.some(({ editable, visible }) => editable && visible)) return copying;
  // Only the window that was clicked may read the clipboard, and it need not be the one that runs this code.
  const paste = async ({ currentTarget }: MouseEvent): Promise<void> => {
    let text: string;
    try {
      text = await getWindow(currentTarget).navigator.clipboard.readText();
    } catch (cause) {
      throw new Error(words.pasteBlocked, { cause });
    }
    await clipboard.paste(text);
  };
  const cut = async (): Promise<void> => {
    const isCopied = await clipboard.copy();
    if (isCopied) await edit.clearSelectedCells();
  };
  return [
    item('cut', cut),
    ...copying,
    { key: 'range-paste', label: words.paste, onClick: paste },
    '-',
    item('fillDown', edit.fillDown),
    item('clear', edit.clearSelectedCells),
    item('menu', rangeApi.showBulkEditDialog),
    item('undo', edit.undo, !edit.canUndo()),
    item('redo', edit.redo, !edit.canRedo()),
  ];
}
