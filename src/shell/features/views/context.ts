import { createFeatureContext } from '../../core/feature-context.tsx';
import type { ViewsApis } from './types.ts';

export const ViewsContext = createFeatureContext<ViewsApis>('views');
