import { useContext, type KeyboardEvent } from 'react';
import { getUndoDirection } from '../../../base/index.ts';
import { useNotifier } from '../../core/hooks.ts';
import { HistoryContext } from './context.ts';

/** A text box has an undo of its own. */
const HAS_OWN_UNDO =
  'textarea, [contenteditable], input:not([type="checkbox"], [type="radio"], [type="range"])';

/** Returns a key handler with which Ctrl+Z and Ctrl+Y work on the dashboard as they do in the grid. */
export function useUndoKeys(): (event: KeyboardEvent) => void {
  // `Adaptable.UI` calls this hook, and must also render in a shell that has no history feature.
  const historyApi = useContext(HistoryContext)?.historyApi;
  const { attempt } = useNotifier();
  return (event) => {
    if (!historyApi) return;
    const direction = getUndoDirection(event);
    const target = event.target as Element;
    if (!direction || event.defaultPrevented || target.closest(HAS_OWN_UNDO)) return;
    // The grid takes the keys itself. A grid around this shell does not count, and neither does a shell inside it.
    if (event.currentTarget.contains(target.closest('.gs-shell-grid'))) return;
    if (!(direction === 'undo' ? historyApi.canUndo() : historyApi.canRedo())) return;
    event.preventDefault();
    attempt(historyApi[direction]);
  };
}
