import { createFeatureContext } from '../../core/feature-context.tsx';
import type { FiltersApis } from './types.ts';
import { ValueSourceSlot } from './value-source.ts';

export const FiltersContext = createFeatureContext<FiltersApis & { valueSource: ValueSourceSlot }>('filters');
