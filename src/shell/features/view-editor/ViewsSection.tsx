import { Ellipsis, Pencil, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { isPivotView, type AdaptableView } from '../../../../state/index.ts';
import { useShell, useShellState } from '../../core/context.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { Group } from '../../ui/Field.tsx';
import { MenuButton } from '../../ui/popups.tsx';
import { ReorderList } from '../../ui/ReorderList.tsx';
import { exportItem } from '../state-transfer/items.ts';
import { viewItems } from './view-items.ts';

const nameOf = ({ id, label = id }: AdaptableView): string => label;

export function ViewsSection(): ReactNode {
  const shell = useShell();
  const { viewEditor: words, common } = shell.strings;
  const { views, currentViewId } = useShellState((state) => state.view);
  const reorder = (ordered: AdaptableView[]): void =>
    shell.store.transact(() => ordered.forEach(({ id }, index) => shell.api.viewApi.moveView(id, index)));
  const renderView = (view: AdaptableView): ReactNode => (
    <>
      <Button
        variant="text"
        className="gs-row-name"
        aria-current={view.id === currentViewId}
        onClick={() => shell.api.viewApi.setActiveView(view.id)}
      >
        <span className="gs-ellipsis">{nameOf(view)}</span>
        {view.id === currentViewId && <span className="gs-row-tag"> {words.current}</span>}
      </Button>
      <span className="gs-muted">{isPivotView(view) ? words.pivot : words.table}</span>
      <IconButton
        icon={<Pencil />}
        label={`${common.edit} ${nameOf(view)}`}
        onClick={() => shell.openDialog('view', { viewId: view.id })}
      />
      <MenuButton
        icon={<Ellipsis />}
        label={words.actionsOf(nameOf(view))}
        items={() => [...viewItems(shell, view), '-', exportItem(shell, view.id)]}
      />
    </>
  );
  const create = (
    <span className="gs-inline">
      <Button icon={<Plus />} onClick={() => shell.openDialog('view', { create: 'table' })}>
        {words.newTable}
      </Button>
      <Button icon={<Plus />} onClick={() => shell.openDialog('view', { create: 'pivot' })}>
        {words.newPivot}
      </Button>
    </span>
  );
  return (
    <Group title={words.views} actions={create}>
      <ReorderList
        label={words.views}
        items={views}
        keyOf={({ id }) => id}
        nameOf={nameOf}
        renderItem={renderView}
        onReorder={reorder}
      />
    </Group>
  );
}
