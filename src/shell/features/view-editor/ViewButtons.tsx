import { Ellipsis, Pencil } from 'lucide-react';
import type { ReactNode } from 'react';
import type { InfiniteTableMenuItem } from '../../../grid/index.ts';
import { useFeature } from '../../core/feature-context.tsx';
import {
  useAccess,
  useCan,
  useDataSource,
  useDialogs,
  useI18n,
  useNotifier,
  useShellStore,
  useStrings,
} from '../../core/hooks.ts';
import { ReadOnlyMark } from '../../core/ReadOnlyMark.tsx';
import { IconButton } from '../../ui/Button.tsx';
import { MenuButton } from '../../ui/popups.tsx';
import { StateTransferContext, transferItems } from '../state-transfer/index.ts';
import { ViewsContext } from '../views/index.ts';
import { viewDialog } from './dialogs.ts';
import { VIEW_EDITOR_STRINGS } from './strings.ts';
import { viewItems } from './view-items.ts';

export function ViewButtons(): ReactNode {
  const words = useStrings(VIEW_EDITOR_STRINGS);
  const store = useShellStore();
  const dataSource = useDataSource();
  const dialogs = useDialogs();
  const notifier = useNotifier();
  const i18n = useI18n();
  const { viewApi, viewMenu } = useFeature(ViewsContext);
  const { stateTransferApi } = useFeature(StateTransferContext);
  const access = useAccess();
  const mayChangeView = useCan('currentView_edit');
  const createItems: InfiniteTableMenuItem[] = [
    {
      key: 'new-table',
      label: `${words.newTable}…`,
      onAction: () => dialogs.open(viewDialog, { create: 'table' }),
    },
    store.view.isTree
      ? null
      : {
          key: 'new-pivot',
          label: `${words.newPivot}…`,
          onAction: () => dialogs.open(viewDialog, { create: 'pivot' }),
        },
  ];
  const items = (): InfiniteTableMenuItem[] => [
    ...(access.can('view_edit') ? createItems : []),
    '-',
    ...viewItems({ access, store, dialogs, i18n, viewApi }, store.view),
    '-',
    ...viewMenu.flatMap((part) => part(store.view.id)),
    '-',
    ...transferItems({ access, store, dataSource, dialogs, notifier, i18n, stateTransferApi }, store.view.id),
  ];
  return (
    <>
      {mayChangeView ? (
        <IconButton icon={<Pencil />} label={words.editView} onClick={() => dialogs.open(viewDialog)} />
      ) : (
        <ReadOnlyMark hint={words.readOnlyHint} />
      )}
      <MenuButton icon={<Ellipsis />} label={words.viewActions} items={items} />
    </>
  );
}
