import { createFeatureContext } from '../../core/feature-context.tsx';
import { RowLoader } from './loader.ts';

export const RemoteContext = createFeatureContext<{ rowLoader: RowLoader }>('remote');
