import type { ReactNode } from 'react';
import {
  SHOW_AS,
  type Chart,
  type ChartFigure,
  type ResolvedColumn,
  type ShowAs,
} from '../../../../../state/index.ts';
import { useColumnModel, useStrings, useView } from '../../../core/hooks.ts';
import { COMMON_STRINGS } from '../../../core/services/strings.ts';
import { resultTypeOf } from '../../../core/view-grid/reducers.ts';
import { Field, IconButton, Select, type Option } from '../../../ui/index.ts';
import { aggregationsFor, VIEW_EDITOR_STRINGS } from '../../view-editor/index.ts';
import { CHARTS_LAZY_STRINGS } from '../common/lazy-strings.ts';
import { defaultAggregation, isNumeric } from '../data/columns.ts';
import { takesShowAs } from '../data/plan.ts';

export const toOption = ({ id, label }: ResolvedColumn): Option<string> => ({ value: id, label });

/** A chart has one level, so it has no parents. Only a split gives it rows and columns. */
function listShowAs({ splitBy }: Chart, figure: ChartFigure): ShowAs[] {
  const isSplit = splitBy !== undefined;
  const suits: Partial<Record<ShowAs, boolean>> = {
    percentOfParent: false,
    percentOfRow: isSplit,
    percentOfColumn: isSplit,
  };
  return SHOW_AS.filter((name) => (suits[name] ?? true) || name === figure.showAs);
}

interface FigureRowProps {
  figure: ChartFigure;
  /** From 1. */
  position: number;
  columns: readonly ResolvedColumn[];
  chart: Chart;
  onChange: (figure: ChartFigure) => void;
  onRemove?: () => void;
}

/** Chooses one figure's column, its aggregation and how it is shown. */
export function FigureRow({
  figure,
  position,
  columns,
  chart,
  onChange,
  onRemove,
}: FigureRowProps): ReactNode {
  const words = useStrings(CHARTS_LAZY_STRINGS);
  const common = useStrings(COMMON_STRINGS);
  const names = useStrings(VIEW_EDITOR_STRINGS);
  const columnModel = useColumnModel();
  const view = useView();
  const { columnsById } = view;
  const column: ResolvedColumn | undefined = columnsById[figure.columnId];
  const aggregation = figure.aggregation ?? (column && defaultAggregation(view, columnModel.set, column));
  const weightColumn = figure.weightColumn ?? column?.weightColumn;
  // Any other column of numbers can weigh an average, so that choice is offered whether or not the column names one.
  const weights = columns.filter((each) => isNumeric(each) && each !== column);
  const weight = weightColumn ?? weights.at(0)?.id;
  const suitable = column ? aggregationsFor(columnModel, { ...column, weightColumn: weight }) : [];
  const givesNumber = (name: string): boolean => name !== 'only' || column?.dataType === 'number';
  const offered = new Set([...suitable.filter(givesNumber), ...(aggregation ? [aggregation] : [])]);
  const { columnId, showAs } = figure;
  const isAggregated = chart.type !== 'scatter';
  const canCompare =
    takesShowAs(chart.type) &&
    column &&
    aggregation &&
    resultTypeOf(aggregation, column.dataType) === 'number';
  const showAsLabels = {
    ...names,
    percentOfRow: words.shareOfCategory,
    percentOfColumn: words.shareOfSeries,
  };
  return (
    <div className="gs-chart-figure">
      <Select
        aria-label={words.figure(position)}
        value={columnId}
        placeholder={columnId}
        options={columns.map(toOption)}
        onChange={(id) =>
          onChange({ columnId: id, aggregation: defaultAggregation(view, columnModel.set, columnsById[id]) })
        }
      />
      {isAggregated && (
        <Select
          aria-label={words.aggregation(position)}
          value={aggregation}
          options={[...offered].map((value) => ({ value, label: names[value] }))}
          onChange={(name) =>
            onChange({
              columnId,
              aggregation: name,
              showAs,
              ...(name === 'weightedAvg' && { weightColumn: weight }),
            })
          }
        />
      )}
      <IconButton
        size="small"
        icon="close"
        label={common.remove(column?.label ?? columnId)}
        disabled={!onRemove}
        onClick={onRemove}
      />
      {isAggregated && aggregation === 'weightedAvg' && (
        <Field inline label={words.weight}>
          <Select
            value={weightColumn}
            options={weights.map(toOption)}
            onChange={(id) => onChange({ ...figure, weightColumn: id })}
          />
        </Field>
      )}
      {canCompare && (
        <Field inline label={words.showAs}>
          <Select<ShowAs | false>
            aria-label={words.showFigureAs(position)}
            aria-labelledby={undefined}
            value={showAs ?? false}
            options={[false as const, ...listShowAs(chart, figure)].map((value) => ({
              value,
              label: showAsLabels[value || 'plainValue'],
            }))}
            onChange={(name) => onChange({ ...figure, showAs: name || undefined })}
          />
        </Field>
      )}
    </div>
  );
}
