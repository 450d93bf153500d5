import { actions, getView, newId } from '../../../../state/index.ts';
import type { InfiniteTableMenuItem } from '../../../grid/index.ts';
import type { Services } from '../../core/services/services.ts';
import { COMMON_STRINGS } from '../../core/services/strings.ts';
import { VIEWS_STRINGS, type ViewApi } from '../views/index.ts';
import { renameViewDialog } from './dialogs.ts';
import { freeViewName } from './names.ts';
import { SHARED_MENU_STRINGS, VIEW_EDITOR_STRINGS } from './strings.ts';

/** The menu items that duplicate, rename and delete one view. A read-only view can only be duplicated. */
export function viewItems(
  {
    access,
    store,
    dialogs,
    i18n,
    viewApi,
  }: Services<'access' | 'store' | 'dialogs' | 'i18n'> & { viewApi: ViewApi },
  { id, label = id }: { id: string; label?: string },
): InfiniteTableMenuItem[] {
  if (!access.can('view_edit')) return [];
  const view = getView(store.state, id);
  const words = i18n.strings(VIEW_EDITOR_STRINGS);
  const common = i18n.strings(COMMON_STRINGS);
  const menuWords = i18n.strings(SHARED_MENU_STRINGS);
  const viewWords = i18n.strings(VIEWS_STRINGS);
  const { views } = store.state.view;
  const duplicate = (): void => {
    const copyLabel = freeViewName(store, viewWords.copyOf(label));
    // The copy is of the view on screen, so it keeps the temporary sorts and filters of a read-only view.
    const copy = {
      ...view,
      id: newId('view'),
      label: copyLabel,
      clonedFrom: view.clonedFrom ?? id,
      readOnly: undefined,
    };
    store.dispatch(actions.addView({ view: copy, activate: true }));
  };
  const remove = async (): Promise<void> => {
    const question = {
      title: words.deleteView,
      message: words.deleteQuestion(label),
      confirmLabel: common.delete,
      danger: true,
    };
    if (await dialogs.confirm(question)) viewApi.deleteView(id);
  };
  const duplicateItem = { key: 'duplicate', label: words.duplicate, onAction: duplicate };
  if (view.readOnly) return [duplicateItem];
  return [
    duplicateItem,
    { key: 'rename', label: menuWords.rename, onAction: () => dialogs.open(renameViewDialog, { id, label }) },
    {
      key: 'delete',
      label: `${common.delete}…`,
      disabled: views.length === 1 || !views.some((view) => view.id === id),
      onAction: remove,
    },
  ];
}
