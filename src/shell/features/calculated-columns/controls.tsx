import { Pencil, SquareFunction, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { InfiniteTableMenuItem } from '../../../grid/index.ts';
import { useShell } from '../../core/context.ts';
import type { ShellColumn } from '../../core/feature.ts';
import type { Shell } from '../../core/shell.ts';
import { Button } from '../../ui/Button.tsx';

export function NewColumnButton(): ReactNode {
  const { openDialog, strings } = useShell();
  const words = strings.calculatedColumns;
  return (
    <Button
      variant="text"
      icon={<SquareFunction />}
      title={words.create}
      onClick={() => openDialog('calculatedColumn')}
    >
      {words.widget}
    </Button>
  );
}

export function menuItems(shell: Shell, column: ShellColumn): InfiniteTableMenuItem[] {
  const words = shell.strings.calculatedColumns;
  const id = 'columnId' in column ? column.columnId : column.id;
  const open = (edited?: string) => (): void => shell.openDialog('calculatedColumn', edited);
  const create = {
    key: 'new-calculated',
    label: `${words.create}…`,
    icon: <SquareFunction />,
    onAction: open(),
  };
  if (column.kind === 'group' || column.expression === undefined) return [create];
  const remove = async (): Promise<void> =>
    (await import('./confirm-delete.ts')).confirmDelete(shell, 'availableColumns', id);
  return [
    { key: 'edit-calculated', label: `${words.edit}…`, icon: <Pencil />, onAction: open(id) },
    { key: 'delete-calculated', label: `${words.delete}…`, icon: <Trash2 />, onAction: remove },
    create,
  ];
}
