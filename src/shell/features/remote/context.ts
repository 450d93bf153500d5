import { createFeatureContext } from '../../core/feature-context.tsx';
import { RowLoader } from './row-loader.ts';

export const RemoteContext = createFeatureContext<{ rowLoader: RowLoader }>('remote');
