import { Redo2, Undo2 } from 'lucide-react';
import { useCallback, useSyncExternalStore, type ReactNode } from 'react';
import type { UndoDirection } from '../../../base/index.ts';
import { useFeature } from '../../core/feature-context.tsx';
import { useNotifier, useShellStore, useStrings } from '../../core/hooks.ts';
import { IconButton } from '../../ui/index.ts';
import { HistoryContext } from './context.ts';
import { HISTORY_STRINGS } from './strings.ts';

function TravelButton({ direction, icon }: { direction: UndoDirection; icon: ReactNode }): ReactNode {
  const words = useStrings(HISTORY_STRINGS);
  const store = useShellStore();
  const { attempt } = useNotifier();
  const { historyApi, undoHistory } = useFeature(HistoryContext);
  // Whether a step is possible depends on the state too: another tab may have undone it, or a preview may be open.
  const subscribe = useCallback(
    (listener: () => void) => {
      const subscriptions = [undoHistory.subscribe(listener), store.subscribe(listener)];
      return () => subscriptions.forEach((unsubscribe) => unsubscribe());
    },
    [undoHistory, store],
  );
  const getIsPossible = direction === 'undo' ? historyApi.canUndo : historyApi.canRedo;
  const isPossible = useSyncExternalStore(subscribe, getIsPossible, () => false);
  return (
    <IconButton
      className="gs-mirrored"
      icon={icon}
      label={words[direction]}
      disabled={!isPossible}
      onClick={() => attempt(historyApi[direction])}
    />
  );
}

/** Takes back the user's last action, whether it changed the state or a cell. */
export function UndoRedo(): ReactNode {
  return (
    <>
      <TravelButton direction="undo" icon={<Undo2 />} />
      <TravelButton direction="redo" icon={<Redo2 />} />
    </>
  );
}
