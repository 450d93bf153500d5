import { useState, useSyncExternalStore, type ReactNode } from 'react';
import type { PersistenceMessage, StateProblem } from '../../../state/index.ts';
import { useDialogs, useProps, useProvided, useRootState, useStrings } from '../core/hooks.ts';
import { COMMON_STRINGS, STORAGE_STRINGS } from '../core/services/strings.ts';
import { Button, Notice } from '../ui/index.ts';
import { PersistenceContext } from './context.ts';
import { BEFORE_LOAD } from './persistence.ts';
import type { AdaptableProps } from './types.ts';

/** A longer list scrolls, so the keyboard must be able to reach it. */
const PROBLEMS_IN_VIEW = 4;

function Problems({ heading, problems }: { heading: string; problems: readonly StateProblem[] }): ReactNode {
  const [dismissed, setDismissed] = useState<readonly StateProblem[]>();
  if (problems.length === 0 || problems === dismissed) return null;
  return (
    <Notice type="warning" onDismiss={() => setDismissed(problems)}>
      {heading}
      <ul className="gs-problems" tabIndex={problems.length > PROBLEMS_IN_VIEW ? 0 : undefined}>
        {problems.map(({ message }, index) => (
          <li key={index}>{message}</li>
        ))}
      </ul>
    </Notice>
  );
}

/** A failure stays until it ends, or is dismissed. */
function StorageFailure({ message }: { message: PersistenceMessage }): ReactNode {
  const words = useStrings(STORAGE_STRINGS);
  const common = useStrings(COMMON_STRINGS);
  const dialogs = useDialogs();
  const persistence = useProvided(PersistenceContext);
  const { persistState } = useProps<AdaptableProps>();
  const [dismissed, setDismissed] = useState<PersistenceMessage>();
  if (message === dismissed) return null;

  async function startAfresh(): Promise<void> {
    const isConfirmed = await dialogs.confirm({
      title: words.startAfresh,
      message: words.startAfreshHint,
      confirmLabel: words.startAfresh,
      danger: true,
    });
    if (isConfirmed) persistence.overwrite();
  }

  const actions = (
    <>
      <Button size="small" onClick={persistence.retry}>
        {common.retry}
      </Button>
      {message.code === 'unreadable' && persistState !== false && (
        <Button size="small" onClick={startAfresh}>
          {words.startAfresh}
        </Button>
      )}
    </>
  );
  return (
    <Notice
      type={message.code.endsWith('slow') ? 'info' : 'error'}
      action={actions}
      onDismiss={() => setDismissed(message)}
    >
      {words[message.code]} <span className="gs-muted">{message.detail}</span>
    </Notice>
  );
}

/** Says what is wrong with the state or its storage. */
export function StateNotices(): ReactNode {
  const words = useStrings(STORAGE_STRINGS);
  const { status } = useProvided(PersistenceContext);
  const { defaultState, state, loadState } = useProps<AdaptableProps>();
  const { message, problems } = useSyncExternalStore(status.subscribe, status.get, () => BEFORE_LOAD);
  const ownProblems = useRootState((root) => root.problems);
  const isLoadedOnly = !!loadState && !defaultState && !state;
  return (
    <div className="gs-shell-notices">
      {message && <StorageFailure message={message} />}
      {!isLoadedOnly && <Problems heading={words.invalidState} problems={ownProblems} />}
      <Problems heading={words.invalidSavedState} problems={problems} />
    </div>
  );
}
