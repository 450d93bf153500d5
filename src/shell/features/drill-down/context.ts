import { createFeatureContext } from '../../core/feature-context.tsx';
import type { DrillCell, ScrollPositions } from './types.ts';

export const DrillDownContext = createFeatureContext<{
  drillInto: (cell: DrillCell) => void;
  scrollPositions: ScrollPositions;
}>('drill-down');
