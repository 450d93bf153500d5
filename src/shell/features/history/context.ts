import type { UndoHistory } from '../../../base/index.ts';
import { createFeatureContext } from '../../core/feature-context.tsx';
import type { HistoryApis } from './types.ts';

export const HistoryContext = createFeatureContext<HistoryApis & { undoHistory: UndoHistory }>('history');
