import { createFeatureContext } from '../../core/feature-context.tsx';
import type { StateTransferApis } from './types.ts';

export const StateTransferContext = createFeatureContext<StateTransferApis>('state-transfer');
