import { Redo2, Undo2 } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { selectCanRedo, selectCanUndo } from '../../../../state/index.ts';
import { useRootState, useShell } from '../../core/context.ts';
import { useSignal } from '../../core/signal.ts';
import { IconButton } from '../../ui/Button.tsx';
import { Timeline, type Direction } from './timeline.ts';

/** Takes back the user's last action, whether it changed the state or a cell. */
export function UndoRedo(): ReactNode {
  const shell = useShell();
  const [timeline] = useState(() => new Timeline(shell));
  const grid = useSignal(shell.grid);
  useEffect(() => timeline.follow(), [timeline, grid]);
  useSignal(timeline.editCount);
  const hasState = { undo: useRootState(selectCanUndo), redo: useRootState(selectCanRedo) };
  const button = (direction: Direction, icon: ReactNode): ReactNode => (
    <IconButton
      className="gs-mirrored"
      icon={icon}
      label={shell.strings.history[direction]}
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
