import { createFeatureContext } from '../../core/feature-context.tsx';
import type { EditChecks } from './edit-checks.ts';

export const EditingContext = createFeatureContext<{ editChecks: EditChecks }>('editing');
