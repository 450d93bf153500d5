import { Ellipsis, Pencil } from 'lucide-react';
import type { ReactNode } from 'react';
import type { InfiniteTableMenuItem } from '../../../grid/index.ts';
import { useShell } from '../../core/context.ts';
import { IconButton } from '../../ui/Button.tsx';
import { MenuButton } from '../../ui/popups.tsx';
import { transferItems } from '../state-transfer/items.ts';
import { viewItems } from './view-items.ts';

export function ViewButtons(): ReactNode {
  const shell = useShell();
  const words = shell.strings.viewEditor;
  const items = (): InfiniteTableMenuItem[] => [
    {
      key: 'new-table',
      label: `${words.newTable}…`,
      onAction: () => shell.openDialog('view', { create: 'table' }),
    },
    {
      key: 'new-pivot',
      label: `${words.newPivot}…`,
      onAction: () => shell.openDialog('view', { create: 'pivot' }),
    },
    '-',
    ...viewItems(shell, shell.view),
    '-',
    ...transferItems(shell, shell.view.id),
  ];
  return (
    <>
      <IconButton icon={<Pencil />} label={words.editView} onClick={() => shell.openDialog('view')} />
      <MenuButton icon={<Ellipsis />} label={words.viewActions} items={items} />
    </>
  );
}
