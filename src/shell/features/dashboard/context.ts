import { createFeatureContext } from '../../core/feature-context.tsx';
import type { DashboardApis } from './types.ts';

export const DashboardContext = createFeatureContext<DashboardApis>('dashboard');
