import { useEffect, useState, type ReactNode } from 'react';
import { useShell } from '../../core/context.ts';
import { useSignal } from '../../core/signal.ts';
import { onDemand } from '../../ui/on-demand.tsx';

const Figures = onDemand(async () => (await import('./Figures.tsx')).Figures);

/** It costs nothing, not even its code, until a cell is selected. */
export function SelectionSummary(): ReactNode {
  const selection = useSignal(useShell().grid)?.cellSelectionApi;
  const [isUsed, setUsed] = useState(false);
  useEffect(() => selection?.subscribe(() => setUsed(true)), [selection]);
  return isUsed && selection && <Figures selection={selection} />;
}
