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
import { TextInput } from '../../ui/TextInput.tsx';
import { Tabs } from '../../ui/Tabs.tsx';
import { ViewsContext } from '../views/index.ts';
import { ColumnsTab } from './ColumnsTab.tsx';
import { GroupsTab } from './GroupsTab.tsx';
import { viewNameError } from './name-error.ts';
import { newView } from './new-view.ts';
import { PivotTab } from './PivotTab.tsx';
import { SortingTab } from './SortingTab.tsx';
import { VIEW_EDITOR_LAZY_STRINGS } from './lazy-strings.ts';
import type { ViewEditorOptions } from './types.ts';

const TABLE_TABS = { columns: ColumnsTab, groups: GroupsTab, sorting: SortingTab };
const PIVOT_TABS = { columns: PivotTab, sorting: SortingTab };

function Editor({
  viewId,
  create,
  tab = 'columns',
  onClose,
}: ViewEditorOptions & { onClose: () => void }): ReactNode {
  const words = useStrings(VIEW_EDITOR_LAZY_STRINGS);
  const store = useShellStore();
  const i18n = useI18n();
  const { viewApi } = useFeature(ViewsContext);
  const common = useStrings(COMMON_STRINGS);
  const [original] = useState(() =>
    create ? newView({ store, i18n }, create) : getView(store.state, viewId),
  );
  const oldName = original.label ?? original.id;
  const [typedName, setTypedName] = useState(oldName);
  // This runs after the effect in which `PreviewDialog` opens its draft, so Cancel takes it back.
  useBeforePaint(() => {
    if (create) store.dispatch(actions.addView({ view: original, activate: true }));
    else store.dispatch(actions.setActiveView(original.id));
  }, [store, create, original]);

  const view = useView();
  const isCurrent = view.id === original.id;
  const name = typedName.trim();
  const nameError = viewNameError({ store, i18n }, name, oldName);
  const columnsAndValues = [...view.columns, ...(view.pivot?.aggregations ?? [])];
  const isEmpty = !columnsAndValues.some(({ visible }) => visible);
  const edited = useShellState((state) => (isCurrent ? getView(state) : undefined));
  const tabs = isPivotView(original) ? PIVOT_TABS : TABLE_TABS;
  const getTabTitle = (key: string): string => {
    if (key === 'groups' && view.isTree) return words.tree;
    return key === 'columns' && view.pivot ? words.pivot : words[key as keyof typeof TABLE_TABS];
  };
  const newViewTitle = create === 'table' ? words.newTable : words.newPivot;
  // Every other change is in the store already, as part of the preview.
  const applyName = (): void => {
    if (name !== oldName) viewApi.renameView(original.id, name);
  };

  return (
    <PreviewDialog
      flush
      title={create ? newViewTitle : words.editView}
      canApply={isCurrent && !nameError && !isEmpty}
      footer={
        <span role="status" className="gs-muted">
          {isEmpty && (view.pivot ? words.noValues : words.needsColumn)}
        </span>
      }
      hasDraft={name !== oldName || !isDeepEqual(edited, original)}
      onApply={applyName}
      onClose={onClose}
    >
      <Docked>
        <Field inline label={common.name} error={nameError}>
          <TextInput
            value={typedName}
            onChange={setTypedName}
            onFocus={({ target }) => create && target.select()}
          />
        </Field>
        {isCurrent && (
          <Tabs defaultValue={tab in tabs ? tab : 'columns'}>
            <Tabs.List>
              {Object.keys(tabs).map((key) => (
                <Tabs.Trigger key={key} name={key}>
                  {getTabTitle(key)}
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
