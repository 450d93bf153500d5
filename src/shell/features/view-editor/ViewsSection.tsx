import { Ellipsis, Pencil, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { isPivotView, type AdaptableView } from '../../../../state/index.ts';
import { useFeature } from '../../core/feature-context.tsx';
import {
  useAccess,
  useCan,
  useDialogs,
  useI18n,
  useShellState,
  useShellStore,
  useStrings,
} from '../../core/hooks.ts';
import { ReadOnlyMark } from '../../core/ReadOnlyMark.tsx';
import { COMMON_STRINGS } from '../../core/services/strings.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { Group } from '../../ui/Field.tsx';
import { MenuButton } from '../../ui/popups.tsx';
import { ReorderList } from '../../ui/ReorderList.tsx';
import { exportItem, StateTransferContext } from '../state-transfer/index.ts';
import { ViewsContext } from '../views/index.ts';
import { viewDialog } from './dialogs.ts';
import { VIEW_EDITOR_LAZY_STRINGS } from './lazy-strings.ts';
import { viewItems } from './view-items.ts';

const nameOf = ({ id, label = id }: AdaptableView): string => label;

export function ViewsSection(): ReactNode {
  const words = useStrings(VIEW_EDITOR_LAZY_STRINGS);
  const store = useShellStore();
  const dialogs = useDialogs();
  const i18n = useI18n();
  const { viewApi, viewMenu } = useFeature(ViewsContext);
  const { stateTransferApi } = useFeature(StateTransferContext);
  const common = useStrings(COMMON_STRINGS);
  const { views, currentViewId } = useShellState((state) => state.view);
  const access = useAccess();
  const mayEdit = useCan('view_edit');
  const reorder = (ordered: AdaptableView[]): void =>
    store.transact(() => ordered.forEach(({ id }, index) => viewApi.moveView(id, index)));
  const renderView = (view: AdaptableView): ReactNode => (
    <>
      <Button
        variant="text"
        className="gs-row-name"
        aria-current={view.id === currentViewId}
        onClick={() => viewApi.setActiveView(view.id)}
      >
        <span className="gs-ellipsis">{nameOf(view)}</span>
        {view.id === currentViewId && <span className="gs-row-tag"> {words.current}</span>}
      </Button>
      <span className="gs-muted">{isPivotView(view) ? words.pivot : words.table}</span>
      {mayEdit && !view.readOnly && (
        <IconButton
          icon={<Pencil />}
          label={`${common.edit} ${nameOf(view)}`}
          onClick={() => dialogs.open(viewDialog, { viewId: view.id })}
        />
      )}
      {view.readOnly && <ReadOnlyMark />}
      <MenuButton
        icon={<Ellipsis />}
        label={words.actionsOf(nameOf(view))}
        items={() => [
          ...viewItems({ access, store, dialogs, i18n, viewApi }, view),
          '-',
          ...viewMenu.flatMap((part) => part(view.id)),
          '-',
          exportItem({ store, i18n, stateTransferApi }, view.id),
        ]}
      />
    </>
  );
  if (!mayEdit) {
    return (
      <Group title={words.views}>
        <ul className="gs-list" aria-label={words.views}>
          {views.map((view) => (
            <li key={view.id}>{renderView(view)}</li>
          ))}
        </ul>
      </Group>
    );
  }
  const createButtons = (
    <span className="gs-inline">
      <Button icon={<Plus />} onClick={() => dialogs.open(viewDialog, { create: 'table' })}>
        {words.newTable}
      </Button>
      {!store.view.isTree && (
        <Button icon={<Plus />} onClick={() => dialogs.open(viewDialog, { create: 'pivot' })}>
          {words.newPivot}
        </Button>
      )}
    </span>
  );
  return (
    <Group title={words.views} actions={createButtons}>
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
