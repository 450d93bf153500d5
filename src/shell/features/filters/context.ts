import { createFeatureContext } from '../../core/feature-context.tsx';
import type { ColumnValues } from './column-values.ts';
import type { FiltersApis } from './types.ts';
import type { ValueSourceSlot } from './value-source.ts';

export const FiltersContext = createFeatureContext<
  FiltersApis & { valueSource: ValueSourceSlot; columnValues: ColumnValues }
>('filters');
