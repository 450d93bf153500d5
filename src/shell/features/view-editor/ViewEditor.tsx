import { useState, type ReactNode } from 'react';
import { isDeepEqual } from '../../../../expressions/values/index.ts';
import { actions, getView, isPivotView } from '../../../../state/index.ts';
import { PreviewDialog } from '../../core/dialogs/PreviewDialog.tsx';
import { useFeature } from '../../core/feature-context.tsx';
import { useI18n, useShellState, useShellStore, useStrings, useView } from '../../core/hooks.ts';
import type { DialogProps } from '../../core/services/dialogs.ts';
import { COMMON_STRINGS } from '../../core/services/strings.ts';
import { useBeforePaint } from '../../ui/context.tsx';
import { Docked } from '../../ui/Docked.tsx';
import { Field } from '../../ui/Field.tsx';
import { TextInput } from '../../ui/inputs.tsx';
import { Tabs } from '../../ui/Tabs.tsx';
import { ViewsContext } from '../views/index.ts';
import { ColumnsTab } from './ColumnsTab.tsx';
import { GroupsTab } from './GroupsTab.tsx';
import { viewNameError } from './names.ts';
import { newView } from './new-view.ts';
import { PivotTab } from './PivotTab.tsx';
import { SortingTab } from './SortingTab.tsx';
import { VIEW_EDITOR_STRINGS } from './strings.ts';
import type { ViewEditorOptions } from './types.ts';

const TABLE_TABS = { columns: ColumnsTab, groups: GroupsTab, sorting: SortingTab };
const PIVOT_TABS = { columns: PivotTab, sorting: SortingTab };

function Editor({
  viewId,
  create,
  tab = 'columns',
  onClose,
}: ViewEditorOptions & { onClose: () => void }): ReactNode {
  const words = useStrings(VIEW_EDITOR_STRINGS);
  const store = useShellStore();
  const i18n = useI18n();
  const { viewApi } = useFeature(ViewsContext);
  const common = useStrings(COMMON_STRINGS);
  const [original] = useState(() =>
    create ? newView({ store, i18n }, create) : getView(store.state, viewId),
  );
  const oldName = original.label ?? original.id;
  const [draft, setDraft] = useState(oldName);
  // This follows the dialog's own effect, so it is part of the preview.
  useBeforePaint(
    () =>
      store.dispatch(
        create ? actions.addView({ view: original, activate: true }) : actions.setActiveView(original.id),
      ),
    [store, create, original],
  );

  const view = useView();
  const isOnShow = view.id === original.id;
  const name = draft.trim();
  const nameError = viewNameError({ store, i18n }, name, oldName);
  const isEmpty = ![...view.columns, ...(view.pivot?.aggregations ?? [])].some(({ visible }) => visible);
  const edited = useShellState((state) => state.view.views.find(({ id }) => id === original.id));
  const tabs = isPivotView(original) ? PIVOT_TABS : TABLE_TABS;
  const titleOf = (key: string): string =>
    key === 'columns' && view.pivot ? words.pivot : words[key as keyof typeof TABLE_TABS];
  return (
    <PreviewDialog
      flush
      title={create ? (create === 'table' ? words.newTable : words.newPivot) : words.editView}
      canApply={isOnShow && !nameError && !isEmpty}
      footer={
        <span role="status" className="gs-muted">
          {isEmpty && (view.pivot ? words.noValues : words.needsColumn)}
        </span>
      }
      hasDraft={name !== oldName || !isDeepEqual(edited, original)}
      onApply={() => name !== oldName && viewApi.renameView(original.id, name)}
      onClose={onClose}
    >
      <Docked>
        <Field inline label={common.name} error={nameError}>
          <TextInput value={draft} onChange={setDraft} onFocus={({ target }) => create && target.select()} />
        </Field>
        {isOnShow && (
          <Tabs defaultValue={tab in tabs ? tab : 'columns'}>
            <Tabs.List>
              {Object.keys(tabs).map((key) => (
                <Tabs.Trigger key={key} name={key}>
                  {titleOf(key)}
                </Tabs.Trigger>
              ))}
            </Tabs.List>
            {Object.entries(tabs).map(([key, Tab]) => (
              <Tabs.Content key={key} name={key}>
                <Tab />
              </Tabs.Content>
            ))}
          </Tabs>
        )}
      </Docked>
    </PreviewDialog>
  );
}

/** Edits the current view in place, so the grid beside it is the preview. */
export function ViewEditor({ argument, onClose }: DialogProps<ViewEditorOptions | undefined>): ReactNode {
  const { viewId, create, tab } = argument ?? {};
  return <Editor key={`${viewId} ${create}`} viewId={viewId} create={create} tab={tab} onClose={onClose} />;
}
