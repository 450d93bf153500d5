import { ChartColumn } from 'lucide-react';
import { createElement } from 'react';
import { Signal } from '../../../base/index.ts';
import type { InfiniteTableMenuItem } from '../../../grid/index.ts';
import { defineFeature } from '../../core/feature.ts';
import type { ColumnMenuTarget } from '../../core/menus.ts';
import { customSortFeature } from '../custom-sort/index.ts';
import { drillDownFeature } from '../drill-down/index.ts';
import { filtersFeature } from '../filters/index.ts';
import { remoteFeature } from '../remote/index.ts';
import { viewEditorFeature } from '../view-editor/index.ts';
import { createChartApi } from './api.ts';
import { CHANGE_CHARTS, ChartsContext, type ChartSubject } from './common/context.ts';
import { CHARTS_STRINGS } from './common/strings.ts';
import type { ChartApis } from './common/types.ts';
import { ChartButton, hasSelectedRange, Charts } from './widgets.tsx';

export { CHARTS_LAZY_STRINGS } from './common/lazy-strings.ts';
export type { ChartApi, ChartData, ChartSeries } from './common/types.ts';

/** Charts of the current view. All but the ways to add one loads on first use. */
export const chartsFeature = defineFeature({
  id: 'charts',
  uses: ['store', 'dataSource', 'columnModel', 'refresher', 'gridRef', 'i18n', 'host'],
  requires: [customSortFeature, drillDownFeature, filtersFeature, remoteFeature, viewEditorFeature],
  strings: CHARTS_STRINGS,
  context: ChartsContext,
  panels: { below: Charts },
  create(services) {
    const api: ChartApis = { chartApi: createChartApi(services) };
    const chartsHidden = new Signal(false);

    async function addChartOf(subject: ChartSubject): Promise<void> {
      const { suggestChart } = await import('./suggest.ts');
      const { id } = services.store.view;
      const chart = await suggestChart(services, subject);
      if (services.store.view.id !== id) return;
      api.chartApi.setChart(chart);
      chartsHidden.set(false);
    }

    function item(word: 'ofView' | 'ofSelection' | 'ofColumn', subject: ChartSubject): InfiniteTableMenuItem {
      const label = services.i18n.strings(CHARTS_STRINGS)[word];
      return { key: 'chart', label, icon: createElement(ChartColumn), onAction: () => addChartOf(subject) };
    }

    function columnItems({ column }: ColumnMenuTarget): InfiniteTableMenuItem[] {
      if (services.dataSource.isTree) return [];
      if (column.kind === 'group' || 'columnId' in column) return [item('ofView', 'view')];
      return column.dataType === 'array' || column.actions ? [] : [item('ofColumn', { columnId: column.id })];
    }

    function cellItems(): InfiniteTableMenuItem[] {
      if (services.dataSource.isTree) return [];
      return [hasSelectedRange(services.gridRef) ? item('ofSelection', 'selection') : item('ofView', 'view')];
    }

    return {
      api,
      services: { chartServices: services, chartsHidden, addChartOf },
      columnMenu: [{ group: 'shape', order: 90, needs: CHANGE_CHARTS, items: columnItems }],
      cellMenu: [{ group: 'export', order: -10, needs: CHANGE_CHARTS, items: cellItems }],
    };
  },
  widgets: {
    chart: { label: (i18n) => i18n.strings(CHARTS_STRINGS).title, needs: 'chart_view', View: ChartButton },
  },
});
