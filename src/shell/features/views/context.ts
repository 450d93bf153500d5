import type { InfiniteTableMenuItem } from '../../../grid/index.ts';
import { createFeatureContext } from '../../core/feature-context.tsx';
import type { ViewsApis } from './types.ts';

/** Returns items for the menu of one view. It is called each time that the menu opens. */
export type ViewMenuPart = (viewId: string) => InfiniteTableMenuItem[];

export const ViewsContext = createFeatureContext<ViewsApis & { viewMenu: ViewMenuPart[] }>('views');
