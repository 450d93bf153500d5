import { createFeatureContext } from '../../core/feature-context.tsx';
import type { RowLoader } from './row-loader.ts';

export const RemoteContext = createFeatureContext<{
  rowLoader: RowLoader;
  fetchRange: (columnId: string, signal: AbortSignal) => Promise<{ min: number; max: number } | undefined>;
}>('remote');
