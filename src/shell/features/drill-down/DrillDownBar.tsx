import { ArrowLeft } from 'lucide-react';
import type { ReactNode } from 'react';
import { actions, getView, newId } from '../../../../state/index.ts';
import { useCan, useGridRef, useShellState, useShellStore, useStrings, useView } from '../../core/hooks.ts';
import { Button } from '../../ui/Button.tsx';
import { freeViewName } from '../view-editor/index.ts';
import { DRILL_DOWN_LAZY_STRINGS } from './lazy-strings.ts';

/** Says whose rows are on show, and leads back. */
export function DrillDownBar(): ReactNode {
  const words = useStrings(DRILL_DOWN_LAZY_STRINGS);
  const store = useShellStore();
  const gridRef = useGridRef();
  const { id, label } = useView();
  const mayKeep = useCan('view_edit');
  const origin = useShellState(
    (state) => state.view.drillDown?.views.at(-2) ?? getView(state, state.view.currentViewId),
  );
  const goBack = (): void => {
    gridRef.get()?.focus();
    store.dispatch(actions.closeDrillDown());
  };
  const keep = (): void => {
    gridRef.get()?.focus();
    const copy = { viewId: id, id: newId('view'), label: freeViewName(store, label), activate: true };
    store.dispatch(actions.cloneView(copy));
  };
  return (
    <div role="group" aria-label={words.title} className="gs-inline gs-grow">
      <Button size="small" color="accent" icon={<ArrowLeft className="gs-mirrored" />} onClick={goBack}>
        <span className="gs-ellipsis">{words.backTo(origin.label ?? origin.id)}</span>
      </Button>
      <strong role="status" className="gs-grow gs-ellipsis" title={label}>
        {label}
      </strong>
      {mayKeep && (
        <Button variant="text" size="small" onClick={keep}>
          {words.keep}
        </Button>
      )}
    </div>
  );
}
