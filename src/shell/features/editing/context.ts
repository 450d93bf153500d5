import { createFeatureContext } from '../../core/feature-context.tsx';
import type { ColumnTransform } from '../../core/feature.ts';

export const EditingContext = createFeatureContext<{ transform: ColumnTransform }>('editing');
