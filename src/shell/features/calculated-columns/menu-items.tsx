import { Pencil, SquareFunction, Trash2 } from 'lucide-react';
import type { InfiniteTableMenuItem } from '../../../grid/index.ts';
import { sourceIdOf, type ShellColumn } from '../../core/services/grid-types.ts';
import type { Services } from '../../core/services/services.ts';
import type { DeleteServices } from './confirm-delete.ts';
import { calculatedColumnDialog } from './dialogs.ts';
import { isDefinitionLocked } from './locks.ts';
import { CALCULATED_COLUMNS_STRINGS } from './strings.ts';

/** Every column's menu can create a calculated column. A calculated column's menu can also edit and delete it. */
export function columnMenuItems(
  services: DeleteServices & Services<'access'>,
  column: ShellColumn,
): InfiniteTableMenuItem[] {
  const { access, store, dialogs, i18n } = services;
  const words = i18n.strings(CALCULATED_COLUMNS_STRINGS);
  const createItem = {
    key: 'new-calculated',
    label: `${words.create}…`,
    icon: <SquareFunction />,
    onAction: () => dialogs.open(calculatedColumnDialog),
  };
  const createItems = access.can('currentView_edit') ? [createItem] : [];
  if (column.kind === 'group' || column.expression === undefined) return createItems;

  const id = sourceIdOf(column);
  if (isDefinitionLocked(store.state, 'availableColumns', id)) return createItems;
  const edit = (): void => dialogs.open(calculatedColumnDialog, id);
  const remove = async (): Promise<void> => {
    const { confirmDelete } = await import('./confirm-delete.ts');
    await confirmDelete(services, 'availableColumns', id);
  };
  return [
    { key: 'edit-calculated', label: `${words.edit}…`, icon: <Pencil />, onAction: edit },
    { key: 'delete-calculated', label: `${words.delete}…`, icon: <Trash2 />, onAction: remove },
    ...createItems,
  ];
}
