import type { ReactNode } from 'react';
import { useShellState } from '../../core/hooks.ts';
import { onDemand } from '../../ui/on-demand.tsx';
import { useScrollBack } from './use-scroll-back.ts';

const DrillDownBar = onDemand(async () => (await import('./DrillDownBar.tsx')).DrillDownBar);

/** Stands above the grid, and renders nothing unless there is a drill-down. */
export function DrillDownSlot(): ReactNode {
  const isDrilled = useShellState((state) => !!state.view.drillDown);
  useScrollBack();
  return (
    isDrilled && (
      <div className="gs-drill-down">
        <DrillDownBar />
      </div>
    )
  );
}
