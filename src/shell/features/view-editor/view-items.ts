import { actions, newId } from '../../../../state/index.ts';
import type { InfiniteTableMenuItem } from '../../../grid/index.ts';
import type { Shell } from '../../core/shell.ts';
import { freeViewName } from './names.ts';

/** The menu items that duplicate, rename and delete one view. */
export function viewItems(
  shell: Shell,
  { id, label = id }: { id: string; label?: string },
): InfiniteTableMenuItem[] {
  const { viewEditor: words, common, menus, views } = shell.strings;
  const duplicate = (): void =>
    shell.dispatch(
      actions.cloneView({
        viewId: id,
        id: newId('view'),
        label: freeViewName(shell, views.copyOf(label)),
        activate: true,
      }),
    );
  const remove = async (): Promise<void> => {
    const question = {
      title: words.deleteView,
      message: words.deleteQuestion(label),
      confirmLabel: common.delete,
      danger: true,
    };
    if (await shell.confirm(question)) shell.api.viewApi.deleteView(id);
  };
  return [
    { key: 'duplicate', label: words.duplicate, onAction: duplicate },
    { key: 'rename', label: menus.rename, onAction: () => shell.openDialog('renameView', { id, label }) },
    {
      key: 'delete',
      label: `${common.delete}…`,
      disabled: shell.state.view.views.length === 1,
      onAction: remove,
    },
  ];
}
