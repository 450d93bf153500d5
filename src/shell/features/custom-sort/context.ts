import { createFeatureContext } from '../../core/feature-context.tsx';
import type { CustomSortApis } from './types.ts';

export const CustomSortContext = createFeatureContext<CustomSortApis>('custom-sort');
