import { createFeatureContext } from '../../core/feature-context.tsx';
import type { DrillCell } from './types.ts';

export const DrillDownContext = createFeatureContext<{ drillInto: (cell: DrillCell) => void }>('drill-down');
