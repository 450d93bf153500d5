import { createFeatureContext } from '../../core/feature-context.tsx';
import type { ColumnsApis } from './types.ts';

export const ColumnsContext = createFeatureContext<ColumnsApis>('columns');
