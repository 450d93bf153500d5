import type { Signal } from '../../../base/index.ts';
import type { TableProps } from '../../core/services/grid-types.ts';
import { createFeatureContext } from '../../core/feature-context.tsx';
import type { Drop, FieldsPanelApi } from './types.ts';

export interface FieldsServices {
  isPanelOpen: Signal<boolean>;
  /** The place under the pointer during a drag. */
  drop: Signal<Drop | undefined>;
  /** What the strip and the panel do with a dragged header. Each adds a listener while it is mounted. */
  headerListeners: Set<NonNullable<TableProps['onColumnDrag']>>;
}

export const FieldsContext = createFeatureContext<FieldsServices & { fieldsPanelApi: FieldsPanelApi }>(
  'fields',
);
