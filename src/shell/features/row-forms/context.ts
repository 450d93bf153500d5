import { createFeatureContext } from '../../core/feature-context.tsx';
import type { RowAction, RowFormsApis, RowServices } from './types.ts';

export const RowFormsContext = createFeatureContext<
  RowFormsApis & {
    rowServices: RowServices;
    /** Runs an action on the active row, and tells the user if it fails. */
    runRowAction: (action: RowAction) => void;
  }
>('row-forms');
