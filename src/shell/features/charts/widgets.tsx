import { ChartColumn } from 'lucide-react';
import type { ReactNode } from 'react';
import { getView } from '../../../../state/index.ts';
import type { InfiniteTableMenuItem } from '../../../grid/index.ts';
import { useFeature } from '../../core/feature-context.tsx';
import { useCan, useGridRef, useShellState, useStrings, useView } from '../../core/hooks.ts';
import { useSignal } from '../../core/react.ts';
import type { GridRef } from '../../core/services/grid-ref.ts';
import { MenuButton, onDemand } from '../../ui/index.ts';
import { CHANGE_CHARTS, ChartsContext } from './common/context.ts';
import { CHARTS_STRINGS } from './common/strings.ts';

const ChartPanel = onDemand(async () => (await import('./panel/ChartPanel.tsx')).ChartPanel);

const useHasCharts = (): boolean => useShellState((state) => !!getView(state).charts?.length);

/** Whether more than one cell is selected. */
export function hasSelectedRange(gridRef: GridRef): boolean {
  const area = gridRef.get()?.cellSelectionApi.getSelectedArea();
  return !!area && area.rowIndexes.length * area.columnIds.length > 1;
}

/** The panel of charts, where the view has any. */
export function Charts(): ReactNode {
  const isHidden = useSignal(useFeature(ChartsContext).chartsHidden);
  const maySee = useCan('chart_view');
  return useHasCharts() && maySee && !isHidden && <ChartPanel />;
}

export function ChartButton(): ReactNode {
  const words = useStrings(CHARTS_STRINGS);
  const { addChartOf, chartsHidden } = useFeature(ChartsContext);
  const gridRef = useGridRef();
  const isHidden = useSignal(chartsHidden);
  const hasCharts = useHasCharts();
  const { isTree } = useView();
  const mayAdd = useCan(CHANGE_CHARTS) && !isTree;
  if (!mayAdd && !hasCharts) return null;

  function items(): InfiniteTableMenuItem[] {
    const adding: InfiniteTableMenuItem[] = [
      { key: 'view', label: words.ofView, onAction: () => addChartOf('view') },
      {
        key: 'selection',
        label: words.ofSelection,
        disabled: !hasSelectedRange(gridRef),
        onAction: () => addChartOf('selection'),
      },
    ];
    const showing: InfiniteTableMenuItem = {
      key: 'show',
      label: words.show,
      checked: !isHidden,
      hideMenuOnAction: true,
      onAction: () => chartsHidden.set(!isHidden),
    };
    return [...(mayAdd ? adding : []), ...(hasCharts ? [showing] : [])];
  }

  return <MenuButton label={words.title} icon={<ChartColumn />} items={items} />;
}
