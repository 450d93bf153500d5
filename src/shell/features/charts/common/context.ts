import type { Signal } from '../../../../base/index.ts';
import { createFeatureContext } from '../../../core/feature-context.tsx';
import type { Need } from '../../../core/services/access.ts';
import type { Services } from '../../../core/services/services.ts';
import type { ChartApis } from './types.ts';

/** What it takes to add, change or remove a chart. */
export const CHANGE_CHARTS: Need = ['chart_view', 'chart_edit', 'currentView_edit'];

/** What the figures of a chart are read with. */
export type ChartServices = Services<'store' | 'dataSource' | 'columnModel' | 'refresher' | 'i18n' | 'host'>;

/** What a new chart is made of. */
export type ChartSubject = 'view' | 'selection' | { columnId: string };

interface ChartsProvided extends ChartApis {
  chartServices: ChartServices;
  /** Whether the user has put the panel away. It is not saved. */
  chartsHidden: Signal<boolean>;
  /** Adds a chart that suits its subject, and shows it. It rejects with words for the user. */
  addChartOf: (subject: ChartSubject) => Promise<void>;
}

export const ChartsContext = createFeatureContext<ChartsProvided>('charts');
