import { FunnelX, ImageDown, Table2, TriangleAlert } from 'lucide-react';
import { useId, useState, type ReactNode } from 'react';
import { chartColumnIds, type Chart } from '../../../../../state/index.ts';
import { saveFile } from '../../../core/download.ts';
import { useCan, useI18n, useNotifier, useStrings, useView } from '../../../core/hooks.ts';
import { COMMON_STRINGS } from '../../../core/services/strings.ts';
import { Button, EmptyState, IconButton, PopoverButton } from '../../../ui/index.ts';
import { CHANGE_CHARTS } from '../common/context.ts';
import { countValues } from '../data/model.ts';
import { CHARTS_LAZY_STRINGS } from '../common/lazy-strings.ts';
import { ChartEditor } from './ChartEditor.tsx';
import { ChartTable } from './ChartTable.tsx';
import { Plot, type PlotHandle } from './Plot.tsx';
import { summaryOf } from './summary.ts';
import { useChart } from './use-chart.ts';
import { useFiltering } from './use-filtering.ts';

/** An image carries figures out of the application, as an export does. */
function useMaySave(chart: Chart): boolean {
  const { columnsById } = useView();
  return useCan('export_view') && chartColumnIds(chart).every((id) => columnsById[id]?.exportable !== false);
}

interface ChartCardProps {
  chart: Chart;
  onDelete: () => void;
}

/** One chart, with its title, its buttons and what it leaves out. */
export function ChartCard({ chart, onDelete }: ChartCardProps): ReactNode {
  const i18n = useI18n();
  const words = useStrings(CHARTS_LAZY_STRINGS);
  const common = useStrings(COMMON_STRINGS);
  const { attempt } = useNotifier();
  const { result, error, isBusy, retry } = useChart(chart);
  const filtering = useFiltering();
  const mayChange = useCan(CHANGE_CHARTS);
  const maySave = useMaySave(chart);
  const [showsTable, setShowsTable] = useState(false);
  const [plot, setPlot] = useState<PlotHandle | null>(null);
  const titleId = useId();
  const title = chart.label || (result?.plan.title ?? words[chart.type]);
  const filtered = filtering.listFiltered([chart.x, chart.splitBy]);

  async function save(): Promise<void> {
    const image = await plot?.toImage?.();
    if (image) saveFile(new File([image], `${title}.png`, { type: image.type }));
  }

  function renderContent(): ReactNode {
    if (error) {
      return (
        <div role="alert" className="gs-chart-state">
          <EmptyState icon={<TriangleAlert />} title={words.failed} hint={error}>
            <Button size="small" onClick={retry}>
              {common.retry}
            </Button>
          </EmptyState>
        </div>
      );
    }
    if (!result || countValues(result.model) === 0) {
      return (
        <div role="status" className="gs-chart-state">
          {isBusy ? (
            <span className="gs-muted">{words.loading}</span>
          ) : (
            <EmptyState title={words.empty} hint={words.emptyHint} />
          )}
        </div>
      );
    }
    const summary = summaryOf(result, i18n);
    if (showsTable) return <ChartTable result={result} summary={summary} filtering={filtering} />;
    return <Plot result={result} summary={summary} onPick={filtering.pick} handle={setPlot} />;
  }

  return (
    <div
      role="figure"
      aria-labelledby={titleId}
      aria-busy={isBusy}
      className="gs-chart"
      data-chart-id={chart.id}
    >
      <div className="gs-chart-head">
        <strong id={titleId} className="gs-grow gs-ellipsis" title={title}>
          {title}
        </strong>
        {filtered.map(({ label, clear }, index) => (
          <Button
            key={index}
            size="small"
            variant="text"
            color="accent"
            icon={<FunnelX />}
            aria-label={words.clearFilter(label)}
            title={words.clearFilter(label)}
            onClick={clear}
          >
            {label}
          </Button>
        ))}
        <IconButton
          size="small"
          icon={<Table2 />}
          label={words.showTable}
          aria-pressed={showsTable}
          onClick={() => setShowsTable(!showsTable)}
        />
        {maySave && (
          <IconButton
            size="small"
            icon={<ImageDown />}
            label={words.saveImage}
            disabled={!plot?.toImage}
            onClick={() => attempt(save)}
          />
        )}
        {mayChange && (
          <>
            <PopoverButton
              size="small"
              icon="edit"
              align="end"
              label={words.edit}
              content={() => <ChartEditor chart={chart} title={title} />}
            />
            <IconButton size="small" icon="delete" label={words.remove} onClick={onDelete} />
          </>
        )}
      </div>
      {renderContent()}
      {!!result?.model.notes.length && <div className="gs-chart-notes">{result.model.notes.join(' ')}</div>}
    </div>
  );
}
