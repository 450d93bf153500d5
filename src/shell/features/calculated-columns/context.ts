import { createFeatureContext } from '../../core/feature-context.tsx';
import type { CalculatedColumnsApis } from './types.ts';

export const CalculatedColumnsContext = createFeatureContext<CalculatedColumnsApis>('calculated-columns');
