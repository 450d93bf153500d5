import { createFeatureContext } from '../../core/feature-context.tsx';
import type { ChangeStore } from './change-store.ts';

export const ChangesContext = createFeatureContext<{ changeStore: ChangeStore }>('changes');
