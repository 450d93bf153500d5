import { ListOrdered, Pencil, Plus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { toText } from '../../../../expressions/values/index.ts';
import { useRules, useShell, useShellState } from '../../core/context.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { Switch } from '../../ui/choices.tsx';
import { EmptyState } from '../../ui/EmptyState.tsx';
import { Group } from '../../ui/Field.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { isSortedRemotely } from './sort-types.ts';

const VALUES_IN_SUMMARY = 12;

/** Lists the custom sorts, each with its switch for the current view. */
export function CustomSortSection(): ReactNode {
  const shell = useShell();
  const { customSortApi: api } = shell.api;
  const { customSort: words, common } = shell.strings;
  const sorts = Object.entries(useShellState((state) => state.customSort));
  const active = useRules().customSort;
  const isRemote = isSortedRemotely(shell);
  const remove = async (id: string, name: string): Promise<void> => {
    const question = {
      title: `${common.delete} ${name}`,
      message: words.deleteQuestion(name),
      confirmLabel: common.delete,
      danger: true,
    };
    if (await shell.confirm(question)) api.deleteCustomSort(id);
  };
  const create = (
    <Button icon={<Plus />} disabled={isRemote} onClick={() => shell.openDialog('customSort')}>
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
                onChange={(isOn) => (isOn ? api.addCustomSortToView(id) : api.removeCustomSortFromView(id))}
              />
              <span className="gs-row-name gs-ellipsis">
                {label}{' '}
                <span className="gs-muted">
                  ·{' '}
                  {sortedValues
                    .slice(0, VALUES_IN_SUMMARY)
                    .map((value) => toText(value))
                    .join(', ')}
                </span>
              </span>
              <IconButton
                icon={<Pencil />}
                label={`${common.edit} ${label}`}
                disabled={isRemote}
                onClick={() => shell.openDialog('customSort', { id })}
              />
              <IconButton
                icon={<Trash2 />}
                label={`${common.delete} ${label}`}
                onClick={() => shell.attempt(() => remove(id, label))}
              />
            </li>
          ))}
        </ul>
      )}
    </Group>
  );
}
