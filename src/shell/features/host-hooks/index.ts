import { defineFeature } from '../../core/feature.ts';
import { selectionFeature } from '../selection/index.ts';
import { withActions } from './action-column.tsx';
import { useHostClicks } from './use-host-clicks.ts';
import { useHostMenus } from './use-host-menus.ts';

export type { AdaptableCellEvent, ColumnMenuContext, ContextMenuContext, HostHooksProps } from './types.ts';

/** The host's own menu items, click handlers and buttons in cells. */
export const hostHooksFeature = defineFeature({
  id: 'host-hooks',
  requires: [selectionFeature],
  columns: { stage: 'highlight', useTransform: () => withActions },
  useTableProps: function useHostHooks(props) {
    return useHostClicks(useHostMenus(props));
  },
});
