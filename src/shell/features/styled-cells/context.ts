import { createFeatureContext } from '../../core/feature-context.tsx';
import { ValueRanges } from './ranges.ts';

export const StyledCellsContext = createFeatureContext<{ ranges: ValueRanges }>('styled-cells');
