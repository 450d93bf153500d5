import { useEffect, useRef, useState, type ReactNode } from 'react';
import { actions, coalesce, getView } from '../../../../../state/index.ts';
import { useFeature } from '../../../core/feature-context.tsx';
import {
  useCan,
  useGridRef,
  useNotifier,
  useShellState,
  useShellStore,
  useStrings,
} from '../../../core/hooks.ts';
import { Boundary } from '../../../ui/index.ts';
import { ResizeEdge } from '../../../ui/ResizeEdge.tsx';
import { CHANGE_CHARTS, ChartsContext } from '../common/context.ts';
import { CHARTS_LAZY_STRINGS } from '../common/lazy-strings.ts';
import { ChartCard } from './ChartCard.tsx';

const DEFAULT_HEIGHT = 300;
const MIN_HEIGHT = 120;
const MAX_HEIGHT = 1200;

function ViewCharts(): ReactNode {
  const words = useStrings(CHARTS_LAZY_STRINGS);
  const { chartApi } = useFeature(ChartsContext);
  const { dispatch } = useShellStore();
  const { attempt } = useNotifier();
  const gridRef = useGridRef();
  const { charts = [], chartsHeight } = useShellState(getView);
  const maySave = useCan(CHANGE_CHARTS);
  const [draggedHeight, setDraggedHeight] = useState<number>();
  // A user who may not change the view can still make room, until they leave it.
  const [unsavedHeight, setUnsavedHeight] = useState<number>();
  const height = draggedHeight ?? (maySave ? undefined : unsavedHeight) ?? chartsHeight ?? DEFAULT_HEIGHT;

  const list = useRef<HTMLDivElement>(null);
  const lastCount = useRef(charts.length);
  useEffect(() => {
    const element = list.current;
    const hasGrown = charts.length > lastCount.current;
    lastCount.current = charts.length;
    if (element && hasGrown)
      element.scrollLeft =
        getComputedStyle(element).direction === 'rtl' ? -element.scrollWidth : element.scrollWidth;
  }, [charts.length]);

  function resize(size: number, by: 'pointer' | 'key'): void {
    const action = actions.updateView({ changes: { chartsHeight: size } });
    if (maySave) attempt(() => dispatch(by === 'key' ? coalesce(action, 'chartsHeight') : action));
    else setUnsavedHeight(size);
  }

  /** The focus goes to the grid, where Ctrl+Z brings the chart back. */
  function remove(id: string): void {
    gridRef.get()?.focus();
    attempt(() => chartApi.deleteChart(id));
  }

  return (
    <div role="group" aria-label={words.title} className="gs-charts" style={{ height }}>
      <ResizeEdge
        label={words.resize}
        className="gs-charts-edge"
        side="bottom"
        size={height}
        min={MIN_HEIGHT}
        max={MAX_HEIGHT}
        onPreview={setDraggedHeight}
        onResize={resize}
      />
      <div ref={list} className="gs-charts-list">
        {charts.map((chart) => (
          <Boundary key={chart.id}>
            <ChartCard chart={chart} onDelete={() => remove(chart.id)} />
          </Boundary>
        ))}
      </div>
    </div>
  );
}

/** The current view's charts, side by side under the grid. Another view starts afresh. */
export function ChartPanel(): ReactNode {
  return <ViewCharts key={useShellState((state) => getView(state).id)} />;
}
