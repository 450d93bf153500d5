import { Search, Users } from 'lucide-react';
import { useCallback, useState, type ReactNode } from 'react';
import { errorText, textPattern } from '../../../../expressions/values/index.ts';
import { getView } from '../../../../state/index.ts';
import { useFeature } from '../../core/feature-context.tsx';
import { useCan, useShellState, useStrings } from '../../core/hooks.ts';
import type { DialogProps } from '../../core/services/dialogs.ts';
import { COMMON_STRINGS } from '../../core/services/strings.ts';
import { Button } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { EmptyState } from '../../ui/EmptyState.tsx';
import { TextInput } from '../../ui/TextInput.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { useWork } from '../filters/index.ts';
import { askAndPublish } from './commands.ts';
import { SharingContext } from './context.ts';
import { EntryRow } from './EntryRow.tsx';
import { SHARING_LAZY_STRINGS } from './lazy-strings.ts';
import { loadEntries } from './team.ts';

const MAX_LISTED = 100;

/** Lists the team's views. */
export function SharedViewsDialog({ onClose }: DialogProps): ReactNode {
  const { sharingServices: services } = useFeature(SharingContext);
  const words = useStrings(SHARING_LAZY_STRINGS);
  const common = useStrings(COMMON_STRINGS);
  const mayPublish = useCan('sharing_edit');
  const current = useShellState((state) => getView(state, state.view.currentViewId));
  const loading = useWork(useCallback(() => loadEntries(services), [services]));
  const [search, setSearch] = useState('');
  const [failure, setFailure] = useState<string>();
  const [isRunning, setRunning] = useState(false);

  async function runAndReload(command: () => unknown): Promise<void> {
    setFailure(undefined);
    setRunning(true);
    try {
      await command();
      loading.retry();
    } catch (error) {
      setFailure(errorText(error));
    }
    setRunning(false);
  }
  // The buttons stay enabled, so that they keep the focus, but a second press must not publish twice.
  function run(command: () => unknown): void {
    if (!isRunning) void runAndReload(command);
  }

  const { entries = [], problems = [] } = loading.value ?? {};
  const pattern = textPattern(search.trim(), { ignoreAccents: true });
  const found = entries.filter(({ label, publisher }) =>
    pattern.test(`${label} ${publisher?.userName ?? ''}`),
  );
  const footer = (
    <>
      <div className="gs-inline gs-grow">
        {mayPublish && (
          <Button onClick={() => run(() => askAndPublish(services, current.id))}>
            <span className="gs-ellipsis">{words.publishNamed(current.label ?? current.id)}</span>
          </Button>
        )}
      </div>
      <Button variant="contained" onClick={onClose}>
        {common.done}
      </Button>
    </>
  );
  return (
    <Dialog title={words.title} footer={footer} onClose={onClose}>
      <TextInput
        type="search"
        aria-label={common.search}
        placeholder={common.search}
        before={<Search />}
        value={search}
        onChange={setSearch}
      />
      {loading.error && (
        <Notice
          type="error"
          action={
            <Button size="small" onClick={loading.retry}>
              {common.retry}
            </Button>
          }
        >
          {loading.error}
        </Notice>
      )}
      {failure && (
        <Notice type="error" onDismiss={() => setFailure(undefined)}>
          {failure}
        </Notice>
      )}
      {!loading.value && loading.isBusy && (
        <span role="status" className="gs-muted">
          {words.loading}
        </span>
      )}
      {loading.value && entries.length === 0 && (
        <EmptyState icon={<Users />} title={words.empty} hint={words.emptyHint} />
      )}
      {entries.length > 0 && found.length === 0 && (
        <span role="status" className="gs-muted">
          {words.noMatches}
        </span>
      )}
      {found.length > 0 && (
        <ul className="gs-list" aria-label={words.title} aria-busy={isRunning || loading.isBusy}>
          {found.slice(0, MAX_LISTED).map((entry) => (
            <EntryRow key={entry.id} entry={entry} run={run} onShown={onClose} />
          ))}
        </ul>
      )}
      {found.length > MAX_LISTED && <span className="gs-muted">{words.more(found.length - MAX_LISTED)}</span>}
      {problems.length > 0 && (
        <Notice type="warning">
          {words.unreadable(problems.length)} {problems[0]}
        </Notice>
      )}
    </Dialog>
  );
}
