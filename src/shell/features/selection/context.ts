import { createFeatureContext } from '../../core/feature-context.tsx';
import type { SelectedRows } from './selected-rows.ts';
import type { SelectionApis } from './types.ts';

interface SelectionServices {
  selectedRows: SelectedRows;
  /** Calls the host's `onCellSelectionChange`, if it has one. */
  reportCells: () => void;
}

export const SelectionContext = createFeatureContext<SelectionApis & SelectionServices>('selection');
