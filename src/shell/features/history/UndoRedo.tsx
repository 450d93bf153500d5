import { Redo2, Undo2 } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { selectCanRedo, selectCanUndo } from '../../../../state/index.ts';
import { useGridRef, useNotifier, useRootState, useShellStore, useStrings } from '../../core/hooks.ts';
import { useSignal } from '../../core/react.ts';
import { IconButton } from '../../ui/Button.tsx';
import { HISTORY_STRINGS } from './strings.ts';
import { Timeline, type Direction } from './timeline.ts';

/** Takes back the user's last action, whether it changed the state or a cell. */
export function UndoRedo(): ReactNode {
  const words = useStrings(HISTORY_STRINGS);
  const store = useShellStore();
  const gridRef = useGridRef();
  const notifier = useNotifier();
  const [timeline] = useState(() => new Timeline({ store, gridRef, notifier }));
  const grid = useSignal(gridRef);
  useEffect(() => timeline.follow(), [timeline, grid]);
  useSignal(timeline.editCount);
  const hasState = { undo: useRootState(selectCanUndo), redo: useRootState(selectCanRedo) };
  const button = (direction: Direction, icon: ReactNode): ReactNode => (
    <IconButton
      className="gs-mirrored"
      icon={icon}
      label={words[direction]}
      disabled={!hasState[direction] && !(grid && timeline.next(direction) === 'edit')}
      onClick={() => timeline.travel(direction)}
    />
  );
  return (
    <>
      {button('undo', <Undo2 />)}
      {button('redo', <Redo2 />)}
    </>
  );
}
