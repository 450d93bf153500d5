import { Signal } from '../../../base/index.ts';
import { createFeatureContext } from '../../core/feature-context.tsx';
import type { ExportApi, ExportFormat } from './types.ts';

export const ExportContext = createFeatureContext<{
  exportApi: ExportApi;
  /** The format of the last export, which the next one starts on. */
  lastFormat: Signal<ExportFormat>;
}>('export');
