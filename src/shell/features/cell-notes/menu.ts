import type { InfiniteTableMenuItem } from '../../../grid/index.ts';
import type { CellMenuTarget } from '../../core/menus.ts';
import type { I18n } from '../../core/services/i18n.ts';
import type { ChangeStore } from '../changes/index.ts';
import { CELL_NOTES_STRINGS } from './strings.ts';
import type { CellNotesApi } from './types.ts';

/** The items of a cell's menu. Groups, pivots and a batch's new rows have no primary key, and so no notes. */
export function noteItems(
  { column, cell }: CellMenuTarget,
  api: CellNotesApi,
  i18n: I18n,
  { heldRows }: ChangeStore,
): InfiniteTableMenuItem[] {
  if (column.kind !== 'data' || cell.rowInfo.isGroupRow || heldRows?.isProvisional(cell.rowInfo.id))
    return [];
  const words = i18n.strings(CELL_NOTES_STRINGS);
  const address = { primaryKey: cell.rowInfo.id, columnId: column.id };
  const openDialog = (): void => api.showNoteDialog(address);
  if (!api.getNote(address)) return [{ key: 'note-add', label: words.add, onAction: openDialog }];
  return [
    { key: 'note-edit', label: words.edit, onAction: openDialog },
    { key: 'note-delete', label: words.remove, onAction: () => api.setNote(address, '') },
  ];
}
