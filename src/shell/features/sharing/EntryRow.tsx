import type { ReactNode } from 'react';
import { getOwn } from '../../../../expressions/values/index.ts';
import { actions, getView } from '../../../../state/index.ts';
import { useFeature } from '../../core/feature-context.tsx';
import { useCan, useI18n, useShellState, useStrings } from '../../core/hooks.ts';
import { COMMON_STRINGS } from '../../core/services/strings.ts';
import { Button, type ButtonProps } from '../../ui/Button.tsx';
import { askAndPublish, askAndUpdate, askAndWithdraw, importAndReport } from './commands.ts';
import { listExtras } from './content.ts';
import { SharingContext } from './context.ts';
import { SHARING_LAZY_STRINGS } from './lazy-strings.ts';
import { findViewOf, hasOwnChanges, isOwnEntry } from './team.ts';
import type { SharedView } from './types.ts';

interface EntryRowProps {
  entry: SharedView;
  /** Runs a command, shows why it failed, and reads the store again. */
  run: (command: () => unknown) => void;
  /** Called when the entry's view is on screen. */
  onShown: () => void;
}

/** One shared view, with what this user can do with it. */
export function EntryRow({ entry, run, onShown }: EntryRowProps): ReactNode {
  const { sharingServices: services } = useFeature(SharingContext);
  const words = useStrings(SHARING_LAZY_STRINGS);
  const common = useStrings(COMMON_STRINGS);
  const i18n = useI18n();
  const state = useShellState((whole) => whole);
  const mayEditViews = useCan('view_edit');
  const maySwitchViews = useCan('view_view');
  const isOwn = isOwnEntry(services, entry);
  const mayManage = useCan('sharing_edit') && isOwn;
  const viewId = findViewOf(state, entry.id);

  function renderButton(label: string, command: () => unknown, props?: ButtonProps): ReactNode {
    return (
      <Button size="small" aria-label={`${label} ${entry.label}`} onClick={() => run(command)} {...props}>
        {label}
      </Button>
    );
  }
  async function add(): Promise<void> {
    await importAndReport(services, { content: entry.content, entry });
    onShown();
  }
  function renderViewButtons(id: string): ReactNode {
    const isOutdated = getOwn(state.sharing, id)?.revision !== entry.revision;
    const mayUpdate = isOutdated && mayEditViews && !getView(state, id).readOnly;
    const mayPublish = mayManage && !isOutdated && hasOwnChanges(services, id);
    const update = async (): Promise<void> => {
      if (await askAndUpdate(services, id, entry)) onShown();
    };
    const open = (): void => {
      services.store.dispatch(actions.setActiveView(id));
      onShown();
    };
    return (
      <>
        {mayUpdate && renderButton(words.update, update, { variant: 'contained' })}
        {mayPublish && renderButton(words.publishChanges, () => askAndPublish(services, id))}
        {maySwitchViews && renderButton(words.open, open)}
      </>
    );
  }

  const date =
    entry.publishedAt && new Date(entry.publishedAt).toLocaleDateString(i18n.locale, { dateStyle: 'medium' });
  const facts = [isOwn ? words.you : entry.publisher?.userName, date, ...listExtras(i18n, entry.content)];
  return (
    <li className="gs-shared-view">
      <div className="gs-grow">
        <strong className="gs-ellipsis">{entry.label}</strong>
        <div className="gs-field-hint">{facts.filter(Boolean).join(' · ')}</div>
      </div>
      {mayManage && renderButton(words.withdraw, () => askAndWithdraw(services, entry), { variant: 'text' })}
      {viewId === undefined ? mayEditViews && renderButton(common.add, add) : renderViewButtons(viewId)}
    </li>
  );
}
