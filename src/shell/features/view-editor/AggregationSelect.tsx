import type { ReactNode } from 'react';
import type { Aggregation, ColumnProps, ResolvedColumn } from '../../../../state/index.ts';
import { useFeature } from '../../core/feature-context.tsx';
import { useColumnModel, useStrings, useView } from '../../core/hooks.ts';
import { Select } from '../../ui/Select.tsx';
import { ViewsContext } from '../views/index.ts';
import { aggregationsFor, showAsFor, weightsFor } from './aggregations.ts';
import { VIEW_EDITOR_STRINGS } from './strings.ts';

interface Choice {
  value: string;
  label: string;
  changes: ColumnProps;
}

const toValue = (aggregation: Aggregation | false, weightColumn?: string): string =>
  aggregation === 'weightedAvg' ? `${aggregation} ${weightColumn}` : String(aggregation);

/** Chooses how a column or a pivot's value is aggregated, and how that aggregate is shown. */
export function AggregationSelect({ column }: { column: ResolvedColumn }): ReactNode {
  const words = useStrings(VIEW_EDITOR_STRINGS);
  const columnModel = useColumnModel();
  const view = useView();
  const { viewApi } = useFeature(ViewsContext);
  const offered: (Aggregation | false)[] = column.aggregatable
    ? aggregationsFor(columnModel, column)
    : [column.aggregation];
  // A pivot's value cannot be without an aggregation.
  const isPivotValue = 'columnId' in column;
  const aggregations = [...new Set(isPivotValue ? offered : [false as const, ...offered])];
  const plain = aggregations
    .filter((aggregation) => aggregation !== 'weightedAvg')
    .map((aggregation): Choice => ({
      value: toValue(aggregation),
      label: words[aggregation || 'none'],
      changes: { aggregation },
    }));
  const weights = aggregations.includes('weightedAvg') ? weightsFor(view, column) : [];
  const weighted = weights.map(({ id, label }): Choice => ({
    value: toValue('weightedAvg', id),
    label: words.weightedBy(label),
    changes: { aggregation: 'weightedAvg', weightColumn: id },
  }));
  const choose = (value: string): void => {
    const choice = [...plain, ...weighted].find((other) => other.value === value);
    if (choice) viewApi.updateColumn(column.id, choice.changes);
  };
  const ways = showAsFor(view, column);
  return (
    <>
      {ways.length > 0 && (
        <Select
          aria-label={words.showAsOf(column.label)}
          className="gs-show-as"
          value={column.showAs ?? false}
          options={[false as const, ...ways].map((value) => ({ value, label: words[value || 'plainValue'] }))}
          onChange={(showAs) => viewApi.updateColumn(column.id, { showAs })}
        />
      )}
      <Select
        aria-label={words.aggregationOf(column.label)}
        disabled={!column.aggregatable}
        placeholder={words[column.aggregation || 'none']}
        value={toValue(column.aggregation, column.weightColumn)}
        options={weighted.length > 0 ? [...plain, { label: words.weightedAvg, options: weighted }] : plain}
        onChange={choose}
      />
    </>
  );
}
