import { createFeatureContext } from '../../core/feature-context.tsx';
import type { SharingServices } from './services.ts';

export const SharingContext = createFeatureContext<{ sharingServices: SharingServices }>('sharing');
