import { useFeature } from '../../core/feature-context.tsx';
import { useLabelsOf, useRules } from '../../core/hooks.ts';
import type { ColumnValues } from './column-values.ts';
import { FiltersContext } from './context.ts';

/** Gives `createLabeller`, and renders again when the labels or the formats that it reads change. */
export function useLabeller(): ColumnValues['createLabeller'] {
  const { columnValues } = useFeature(FiltersContext);
  useLabelsOf();
  useRules();
  return (column) => columnValues.createLabeller(column);
}
