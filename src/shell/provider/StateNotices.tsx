import { useState, useSyncExternalStore, type ReactNode } from 'react';
import type { PersistenceStatus, StateProblem } from '../../../state/index.ts';
import { useRootState, useShell } from '../core/context.ts';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import { persistenceOf } from './persistence.ts';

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
  const shell = useShell();
  const { storage, common } = shell.strings;
  const persistence = shell.local(persistenceOf);
  const { message, problems } = useSyncExternalStore(
    persistence.subscribe,
    persistence.getStatus,
    () => BEFORE_LOAD,
  );
  const ownProblems = useRootState((root) => root.problems);
  const [dismissed, setDismissed] = useState<unknown>();
  const isLoadedOnly = !!shell.props.loadState && !shell.props.defaultState && !shell.props.state;
  const startAfresh = async (): Promise<void> => {
    const question = {
      title: storage.startAfresh,
      message: storage.startAfreshHint,
      confirmLabel: storage.startAfresh,
      danger: true,
    };
    if (await shell.confirm(question)) persistence.overwrite();
  };
  const actions = (
    <>
      <Button size="small" onClick={persistence.retry}>
        {common.retry}
      </Button>
      {message?.code === 'unreadable' && shell.props.persistState !== false && (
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
