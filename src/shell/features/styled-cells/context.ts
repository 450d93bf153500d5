import { createFeatureContext } from '../../core/feature-context.tsx';
import type { FetchRange } from './find-ranges.ts';
import type { ValueRanges } from './ranges.ts';

export const StyledCellsContext = createFeatureContext<{ ranges: ValueRanges; fetchRange: FetchRange }>(
  'styled-cells',
);
