import { useEffect, useState, type ReactNode } from 'react';
import { useGridRef } from '../../core/hooks.ts';
import { useSignal } from '../../core/react.ts';
import { onDemand } from '../../ui/on-demand.tsx';

const Figures = onDemand(async () => (await import('./Figures.tsx')).Figures);

/** It costs nothing, not even its code, until a cell is selected. */
export function SelectionSummary(): ReactNode {
  const gridRef = useGridRef();
  const selection = useSignal(gridRef)?.cellSelectionApi;
  const [isUsed, setUsed] = useState(false);
  useEffect(() => selection?.subscribe(() => setUsed(true)), [selection]);
  return isUsed && selection && <Figures selection={selection} />;
}
