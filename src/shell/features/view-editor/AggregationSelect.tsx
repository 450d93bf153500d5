import type { ReactNode } from 'react';
import type { Aggregation, ResolvedColumn } from '../../../../state/index.ts';
import { useFeature } from '../../core/feature-context.tsx';
import { useColumnModel, useStrings, useView } from '../../core/hooks.ts';
import { Select } from '../../ui/Select.tsx';
import { ViewsContext } from '../views/index.ts';
import { aggregationsFor, showAsFor, weightsFor } from './aggregations.ts';
import { VIEW_EDITOR_LAZY_STRINGS } from './lazy-strings.ts';

/** Chooses how a column or a pivot's value is aggregated, its weights, and how the aggregate is shown. */
export function AggregationSelect({ column }: { column: ResolvedColumn }): ReactNode {
  const words = useStrings(VIEW_EDITOR_LAZY_STRINGS);
  const columnModel = useColumnModel();
  const view = useView();
  const { viewApi } = useFeature(ViewsContext);
  const weights = weightsFor(view, column);
  const isWeighted = column.aggregation === 'weightedAvg';
  const offered: (Aggregation | false)[] = column.aggregatable
    ? aggregationsFor(columnModel, column).filter(
        (name) => name !== 'weightedAvg' || isWeighted || weights.length > 0,
      )
    : [column.aggregation];
  // A pivot's value cannot be without an aggregation.
  const isPivotValue = 'columnId' in column;
  const values = new Set(isPivotValue ? offered : [false as const, ...offered]);
  const choose = (aggregation: Aggregation | false): void => {
    const needsWeights = aggregation === 'weightedAvg' && column.weightColumn === undefined;
    viewApi.updateColumn(column.id, { aggregation, ...(needsWeights && { weightColumn: weights[0]?.id }) });
  };
  const ways = showAsFor(view, column);
  const showAsLabels = { ...words.shortShowAs, none: words.plainValue };
  return (
    <>
      <Select
        aria-label={words.aggregationOf(column.label)}
        disabled={!column.aggregatable}
        value={column.aggregation}
        options={[...values].map((value) => ({ value, label: words[value || 'none'] }))}
        onChange={choose}
      />
      {ways.length > 0 && (
        <Select
          aria-label={words.showAsOf(column.label)}
          className="gs-show-as"
          value={column.showAs ?? false}
          options={[false as const, ...ways].map((value) => ({
            value,
            label: showAsLabels[value || 'none'],
          }))}
          onChange={(showAs) => viewApi.updateColumn(column.id, { showAs })}
        />
      )}
      {/* An empty place keeps the aggregations of all rows in line. */}
      {ways.length === 0 && (view.pivot || view.groupBy.length > 0) && <span className="gs-show-as" />}
      {isWeighted && (
        <div className="gs-inline gs-weights">
          <span className="gs-muted">{words.weightedBy}</span>
          <Select
            aria-label={words.weightsOf(column.label)}
            disabled={!column.aggregatable}
            value={column.weightColumn}
            options={weights.map(({ id, label }) => ({ value: id, label }))}
            onChange={(weightColumn) => viewApi.updateColumn(column.id, { weightColumn })}
          />
        </div>
      )}
    </>
  );
}
