import { Signal } from '../../../base/index.ts';
import { useFeature } from '../../core/feature-context.tsx';
import { defineFeature } from '../../core/feature.ts';
import type { TableProps } from '../../core/services/grid-types.ts';
import { filtersFeature } from '../filters/index.ts';
import { menusFeature } from '../menus/index.ts';
import { periodsFeature } from '../periods/index.ts';
import { viewEditorFeature } from '../view-editor/index.ts';
import { FieldsContext, type FieldsServices } from './context.ts';
import { FieldsButton, FieldsPanelSlot, GroupStripSlot } from './slots.tsx';
import { FIELDS_STRINGS } from './strings.ts';
import type { Drop, FieldsApis } from './types.ts';

export { FIELDS_LAZY_STRINGS } from './lazy-strings.ts';
export type { FieldsPanelApi } from './types.ts';

function useHeaderDrags(props: TableProps): TableProps {
  const { headerListeners } = useFeature(FieldsContext);
  return { ...props, onColumnDrag: (drag) => [...headerListeners].some((listener) => listener(drag)) };
}

/** The side panel of fields, and the strip of group levels above the grid. */
export const fieldsFeature = defineFeature({
  id: 'fields',
  requires: [filtersFeature, menusFeature, periodsFeature, viewEditorFeature],
  strings: FIELDS_STRINGS,
  context: FieldsContext,
  create() {
    const services: FieldsServices = {
      isPanelOpen: new Signal(false),
      drop: new Signal<Drop | undefined>(undefined),
      headerListeners: new Set(),
    };
    const api: FieldsApis = {
      fieldsPanelApi: {
        showFieldsPanel: () => services.isPanelOpen.set(true),
        hideFieldsPanel: () => services.isPanelOpen.set(false),
      },
    };
    return { api, services };
  },
  widgets: { view: { needs: 'currentView_edit', View: FieldsButton } },
  panels: { above: GroupStripSlot, beside: FieldsPanelSlot },
  useTableProps: useHeaderDrags,
});
