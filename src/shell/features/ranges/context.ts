import { createFeatureContext } from '../../core/feature-context.tsx';
import type { RangesApis } from './types.ts';

export const RangesContext = createFeatureContext<RangesApis>('ranges');
