import { Redo2, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { selectCanRedo, selectCanUndo } from '../../../state/index.ts';
import { useRootState, useShell } from '../core/context.ts';
import { IconButton } from '../kit/Button.tsx';

export function UndoRedo(): ReactNode {
  const { api, strings } = useShell();
  return (
    <>
      <IconButton className="gs-mirrored" icon={<Undo2 />} label={strings.history.undo} disabled={!useRootState(selectCanUndo)} onClick={api.stateApi.undo} />
      <IconButton className="gs-mirrored" icon={<Redo2 />} label={strings.history.redo} disabled={!useRootState(selectCanRedo)} onClick={api.stateApi.redo} />
    </>
  );
}
