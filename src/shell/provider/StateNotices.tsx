import { useState, useSyncExternalStore, type ReactNode } from 'react';
import type { PersistenceStatus, StateProblem } from '../../../state/index.ts';
import { useDialogs, useProps, useProvided, useRootState, useStrings } from '../core/hooks.ts';
import { COMMON_STRINGS, STORAGE_STRINGS } from '../core/services/strings.ts';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import { PersistenceContext } from './context.ts';
import type { AdaptableProps } from './types.ts';

const BEFORE_LOAD: PersistenceStatus = { phase: 'off', problems: [] };

function Problems({ heading, problems }: { heading: string; problems: readonly StateProblem[] }): ReactNode {
  const [dismissed, setDismissed] = useState<unknown>();
  if (!problems.length || problems === dismissed) return null;
  return (
    <Notice type="warning" onDismiss={() => setDismissed(problems)}>
      {heading}
      <ul className="gs-problems" tabIndex={problems.length > 4 ? 0 : undefined}>
        {problems.map(({ message }, index) => (
          <li key={index}>{message}</li>
        ))}
      </ul>
    </Notice>
  );
}

/** Says what is wrong with the state or its storage. A storage failure stays until it ends, or is dismissed. */
export function StateNotices(): ReactNode {
  const words = useStrings(STORAGE_STRINGS);
  const dialogs = useDialogs();
  const storage = words;
  const common = useStrings(COMMON_STRINGS);
  const persistence = useProvided(PersistenceContext);
  const { defaultState, state, loadState, persistState } = useProps<AdaptableProps>();
  const { message, problems } = useSyncExternalStore(
    persistence.subscribe,
    persistence.getStatus,
    () => BEFORE_LOAD,
  );
  const ownProblems = useRootState((root) => root.problems);
  const [dismissed, setDismissed] = useState<unknown>();
  const isLoadedOnly = !!loadState && !defaultState && !state;
  const startAfresh = async (): Promise<void> => {
    const question = {
      title: storage.startAfresh,
      message: storage.startAfreshHint,
      confirmLabel: storage.startAfresh,
      danger: true,
    };
    if (await dialogs.confirm(question)) persistence.overwrite();
  };
  const actions = (
    <>
      <Button size="small" onClick={persistence.retry}>
        {common.retry}
      </Button>
      {message?.code === 'unreadable' && persistState !== false && (
        <Button size="small" onClick={startAfresh}>
          {storage.startAfresh}
        </Button>
      )}
    </>
  );
  return (
    <div className="gs-shell-notices">
      {message && message !== dismissed && (
        <Notice
          type={message.code.endsWith('slow') ? 'info' : 'error'}
          action={actions}
          onDismiss={() => setDismissed(message)}
        >
          {storage[message.code]} <span className="gs-muted">{message.detail}</span>
        </Notice>
      )}
      {!isLoadedOnly && <Problems heading={storage.invalidState} problems={ownProblems} />}
      <Problems heading={storage.invalidSavedState} problems={problems} />
    </div>
  );
}
