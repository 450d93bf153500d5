import { createFeatureContext } from '../../core/feature-context.tsx';
import type { ColumnValues } from '../filters/index.ts';
import type { CustomSortApis } from './types.ts';

export const CustomSortContext = createFeatureContext<CustomSortApis & { columnValues: ColumnValues }>(
  'custom-sort',
);
