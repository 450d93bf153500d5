import { ChartArea, ChartColumn, ChartColumnBig, ChartLine, ChartPie, ChartScatter } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  actions,
  CHART_TYPES,
  coalesce,
  type Chart,
  type ChartType,
  type ResolvedColumn,
} from '../../../../../state/index.ts';
import { useFeature } from '../../../core/feature-context.tsx';
import { useColumnModel, useNotifier, useShellStore, useStrings, useView } from '../../../core/hooks.ts';
import { COMMON_STRINGS } from '../../../core/services/strings.ts';
import { Button, Field, Group, Segmented, Select, Switch, TextInput } from '../../../ui/index.ts';
import { ChartsContext } from '../common/context.ts';
import { defaultAggregation, hasCategories, isNumeric } from '../data/columns.ts';
import { canStack, suitsX } from '../data/plan.ts';
import { CHARTS_LAZY_STRINGS } from '../common/lazy-strings.ts';
import { FigureRow, toOption } from './FigureRow.tsx';

const ICONS = {
  bar: ChartColumn,
  line: ChartLine,
  area: ChartArea,
  pie: ChartPie,
  scatter: ChartScatter,
  histogram: ChartColumnBig,
};

/** A scatter and a histogram need numbers across, which the chart's own figures give if its categories do not. */
function withType(chart: Chart, type: ChartType, columns: readonly ResolvedColumn[]): Chart {
  if (type !== 'scatter' && type !== 'histogram') return { ...chart, type };
  const { y = [] } = chart;
  const find = (id: string): ResolvedColumn[] => columns.filter((column) => column.id === id);
  const charted = y.flatMap(({ columnId }) => find(columnId)).filter(isNumeric);
  const numbers = [...charted, ...columns.filter(isNumeric).toReversed()];
  const ownX = find(chart.x).find((column) => suitsX(type, column));
  if (type === 'histogram') return { ...chart, type, x: (ownX ?? numbers[0]).id, y: [] };
  const up = numbers.find((column) => column !== ownX) ?? numbers[0];
  const x = ownX ?? numbers.find((column) => column !== up) ?? up;
  const kept = y.filter(({ columnId }) => columnId !== x.id && find(columnId).some(isNumeric));
  return { ...chart, type, x: x.id, y: kept.length > 0 ? kept : [{ columnId: up.id }] };
}

/** Each change applies at once, and is a step of the history. `title` is what the chart is called if it has no label. */
export function ChartEditor({ chart, title }: { chart: Chart; title: string }): ReactNode {
  const words = useStrings(CHARTS_LAZY_STRINGS);
  const common = useStrings(COMMON_STRINGS);
  const { chartApi } = useFeature(ChartsContext);
  const { dispatch } = useShellStore();
  const { attempt } = useNotifier();
  const { set } = useColumnModel();
  const view = useView();
  const { availableColumns } = view;
  const { type, y = [] } = chart;
  const isScatter = type === 'scatter';
  const change = (changes: Partial<Chart>): void =>
    attempt(() => chartApi.setChart({ ...chart, ...changes }));

  function rename(label: string): void {
    const charts = chartApi
      .getCharts()
      .map((each) => (each.id === chart.id ? { ...each, label: label || undefined } : each));
    attempt(() => dispatch(coalesce(actions.updateView({ changes: { charts } }), `label of ${chart.id}`)));
  }

  const isFigure = (column: ResolvedColumn): boolean =>
    isScatter ? isNumeric(column) : column.aggregatable || !!column.aggregation;
  const figureColumns = availableColumns.filter(isFigure);
  const unused = figureColumns.filter(
    ({ id }) => id !== chart.x && !y.some(({ columnId }) => columnId === id),
  );
  const next =
    unused.find(({ aggregation }) => aggregation) ??
    unused.findLast(isNumeric) ??
    unused.at(0) ??
    figureColumns.at(0);
  const shownFigures = type === 'pie' ? y.slice(0, 1) : y;
  const splits = availableColumns.filter((column) => column.id !== chart.x && hasCategories(column));
  const types = CHART_TYPES.map((value) => {
    const Icon = ICONS[value];
    const lacksNumbers = (value === 'scatter' || value === 'histogram') && !availableColumns.some(isNumeric);
    return { value, label: words[value], icon: <Icon />, disabled: lacksNumbers };
  });

  return (
    <div className="gs-stack gs-chart-editor">
      <Field inline label={words.type}>
        <Segmented
          value={type}
          options={types}
          onChange={(value) => change(withType(chart, value, availableColumns))}
        />
      </Field>
      <Field inline label={common.name}>
        <TextInput value={chart.label ?? ''} placeholder={title} onChange={rename} />
      </Field>
      <Field inline label={isScatter || type === 'histogram' ? words.horizontal : words.categories}>
        <Select
          value={chart.x}
          placeholder={chart.x}
          options={availableColumns.filter((column) => suitsX(type, column)).map(toOption)}
          onChange={(x) => change({ x, splitBy: chart.splitBy === x ? undefined : chart.splitBy })}
        />
      </Field>
      {type !== 'pie' && (
        <Field inline label={words.splitBy}>
          <Select
            value={chart.splitBy ?? ''}
            placeholder={chart.splitBy}
            options={[{ value: '', label: words.nothing }, ...splits.map(toOption)]}
            onChange={(id) => change({ splitBy: id || undefined })}
          />
        </Field>
      )}
      {canStack(type) && (
        <Field inline label={words.stacked}>
          <Switch
            checked={!!chart.stacked}
            onChange={(stacked) => change({ stacked: stacked || undefined })}
          />
        </Field>
      )}
      <Group
        title={words.figures}
        actions={
          next &&
          (type !== 'pie' || y.length === 0) && (
            <Button
              size="small"
              variant="text"
              icon="add"
              onClick={() =>
                change({ y: [...y, { columnId: next.id, aggregation: defaultAggregation(view, set, next) }] })
              }
            >
              {words.addFigure}
            </Button>
          )
        }
      >
        {y.length === 0 && (
          <span className="gs-muted">{isScatter ? words.needsFigure : words.countsRows}</span>
        )}
        {shownFigures.map((figure, index) => (
          <FigureRow
            key={index}
            figure={figure}
            position={index + 1}
            columns={figureColumns}
            chart={chart}
            onChange={(changed) => change({ y: y.with(index, changed) })}
            onRemove={isScatter && y.length === 1 ? undefined : () => change({ y: y.toSpliced(index, 1) })}
          />
        ))}
      </Group>
      {!!(chart.only?.length || chart.onlyGroups?.length) && (
        <div className="gs-inline gs-spread">
          <span className="gs-muted">{words.selectedOnly}</span>
          <Button size="small" onClick={() => change({ only: undefined, onlyGroups: undefined })}>
            {words.useAllRows}
          </Button>
        </div>
      )}
    </div>
  );
}
