import { createFeatureContext } from '../../core/feature-context.tsx';
import type { ColumnTransform } from '../../core/feature.ts';
import type { PersistEdit } from './store-edit.ts';

export const EditingContext = createFeatureContext<{ persistEdit: PersistEdit; transform: ColumnTransform }>(
  'editing',
);
