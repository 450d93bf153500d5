import { createFeatureContext } from '../../core/feature-context.tsx';
import type { CellNotesApis } from './types.ts';

export const CellNotesContext = createFeatureContext<CellNotesApis>('cell-notes');
