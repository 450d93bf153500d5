import { ListOrdered, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { toText } from '../../../../expressions/values/index.ts';
import type { SavedValue } from '../../../../state/index.ts';
import { useFeature } from '../../core/feature-context.tsx';
import {
  useCan,
  useDialogs,
  useIsLazy,
  useNotifier,
  useRules,
  useShellState,
  useStrings,
} from '../../core/hooks.ts';
import { COMMON_STRINGS } from '../../core/services/strings.ts';
import { Button } from '../../ui/Button.tsx';
import { Switch } from '../../ui/choices.tsx';
import { EmptyState } from '../../ui/EmptyState.tsx';
import { Group } from '../../ui/Field.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { RuleButtons } from '../rule-editor/index.ts';
import { CustomSortContext } from './context.ts';
import { customSortDialog } from './dialogs.ts';
import { CUSTOM_SORT_LAZY_STRINGS } from './lazy-strings.ts';

const VALUES_IN_SUMMARY = 12;

function summarize(values: SavedValue[]): string {
  const texts = values.slice(0, VALUES_IN_SUMMARY).map((value) => toText(value));
  return texts.join(', ');
}

/** Lists the custom sorts, each with its switch for the current view. */
export function CustomSortSection(): ReactNode {
  const words = useStrings(CUSTOM_SORT_LAZY_STRINGS);
  const dialogs = useDialogs();
  const notifier = useNotifier();
  const { customSortApi } = useFeature(CustomSortContext);
  const common = useStrings(COMMON_STRINGS);
  const sorts = Object.entries(useShellState((state) => state.customSort));
  const active = useRules().customSort;
  const isRemote = useIsLazy();
  const mayArrange = useCan(['customSort_edit', 'currentView_edit']);
  const remove = async (id: string, name: string): Promise<void> => {
    const question = {
      title: `${common.delete} ${name}`,
      message: words.deleteQuestion(name),
      confirmLabel: common.delete,
      danger: true,
    };
    if (await dialogs.confirm(question)) customSortApi.deleteCustomSort(id);
  };
  const create = mayArrange && (
    <Button icon={<Plus />} disabled={isRemote} onClick={() => dialogs.open(customSortDialog)}>
      {words.create}
    </Button>
  );
  return (
    <Group title={words.title} actions={create}>
      {isRemote && <Notice>{words.remote}</Notice>}
      {!sorts.length && !isRemote && (
        <EmptyState icon={<ListOrdered />} title={words.empty} hint={words.emptyHint} />
      )}
      {sorts.length > 0 && (
        <ul className="gs-list" aria-label={words.title}>
          {sorts.map(([id, { label = id, sortedValues }]) => (
            <li key={id}>
              <Switch
                aria-label={words.useInView(label)}
                title={words.useInView(label)}
                checked={active.some((sort) => sort.id === id)}
                disabled={!mayArrange}
                onChange={(isOn) =>
                  isOn ? customSortApi.addCustomSortToView(id) : customSortApi.removeCustomSortFromView(id)
                }
              />
              <span className="gs-row-name gs-ellipsis">
                {label} <span className="gs-muted">· {summarize(sortedValues)}</span>
              </span>
              <RuleButtons
                kind="customSort"
                id={id}
                label={label}
                onEdit={isRemote ? undefined : (sortId) => dialogs.open(customSortDialog, { id: sortId })}
                onDelete={() => notifier.attempt(() => remove(id, label))}
              />
            </li>
          ))}
        </ul>
      )}
    </Group>
  );
}
