import type { Signal } from '../../../base/index.ts';
import { createFeatureContext } from '../../core/feature-context.tsx';
import type { ColumnValues } from './column-values.ts';
import type { FiltersApis } from './types.ts';
import type { ValueSourceSlot } from './value-source.ts';

/** What the box under an aggregated column tests. */
export type BoxScope = 'rows' | 'totals';

/** The scopes that the user has chosen, by view and column. They last as long as the page does. */
export type BoxScopes = ReadonlyMap<string, BoxScope>;

export const FiltersContext = createFeatureContext<
  FiltersApis & { valueSource: ValueSourceSlot; columnValues: ColumnValues; boxScopes: Signal<BoxScopes> }
>('filters');
