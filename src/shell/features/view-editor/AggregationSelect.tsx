import type { ReactNode } from 'react';
import type { Aggregation, ResolvedColumn } from '../../../../state/index.ts';
import { useFeature } from '../../core/feature-context.tsx';
import { useColumnModel, useStrings } from '../../core/hooks.ts';
import { Select } from '../../ui/Select.tsx';
import { ViewsContext } from '../views/index.ts';
import { aggregationsFor } from './aggregations.ts';
import { VIEW_EDITOR_STRINGS } from './strings.ts';

/** Chooses how a column or a pivot's value is aggregated. */
export function AggregationSelect({ column }: { column: ResolvedColumn }): ReactNode {
  const words = useStrings(VIEW_EDITOR_STRINGS);
  const columnModel = useColumnModel();
  const { viewApi } = useFeature(ViewsContext);
  const offered: (Aggregation | false)[] = column.aggregatable
    ? aggregationsFor(columnModel, column)
    : [column.aggregation];
  // A pivot's value cannot be without an aggregation.
  const isPivotValue = 'columnId' in column;
  const values = new Set(isPivotValue ? offered : [false as const, ...offered]);
  return (
    <Select
      aria-label={words.aggregationOf(column.label)}
      disabled={!column.aggregatable}
      value={column.aggregation}
      options={[...values].map((value) => ({ value, label: words[value || 'none'] }))}
      onChange={(aggregation) => viewApi.updateColumn(column.id, { aggregation })}
    />
  );
}
