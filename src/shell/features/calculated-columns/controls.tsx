import { Pencil, SquareFunction, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { InfiniteTableMenuItem } from '../../../grid/index.ts';
import { useDialogs, useStrings } from '../../core/hooks.ts';
import type { ShellColumn } from '../../core/services/grid-types.ts';
import type { Services } from '../../core/services/services.ts';
import { Button } from '../../ui/Button.tsx';
import { calculatedColumnDialog } from './dialogs.ts';
import { CALCULATED_COLUMNS_STRINGS } from './strings.ts';
import type { CalculatedColumnApi } from './types.ts';

export function NewColumnButton(): ReactNode {
  const dialogs = useDialogs();

  const words = useStrings(CALCULATED_COLUMNS_STRINGS);
  return (
    <Button
      variant="text"
      icon={<SquareFunction />}
      title={words.create}
      onClick={() => dialogs.open(calculatedColumnDialog)}
    >
      {words.widget}
    </Button>
  );
}

export function menuItems(
  services: Services<'store' | 'columnModel' | 'dialogs' | 'i18n'> & {
    calculatedColumnApi: CalculatedColumnApi;
  },
  column: ShellColumn,
): InfiniteTableMenuItem[] {
  const { dialogs, i18n } = services;
  const words = i18n.strings(CALCULATED_COLUMNS_STRINGS);
  const id = 'columnId' in column ? column.columnId : column.id;
  const open = (edited?: string) => (): void => dialogs.open(calculatedColumnDialog, edited);
  const create = {
    key: 'new-calculated',
    label: `${words.create}…`,
    icon: <SquareFunction />,
    onAction: open(),
  };
  if (column.kind === 'group' || column.expression === undefined) return [create];
  const remove = async (): Promise<void> =>
    (await import('./confirm-delete.ts')).confirmDelete(services, 'availableColumns', id);
  return [
    { key: 'edit-calculated', label: `${words.edit}…`, icon: <Pencil />, onAction: open(id) },
    { key: 'delete-calculated', label: `${words.delete}…`, icon: <Trash2 />, onAction: remove },
    create,
  ];
}
