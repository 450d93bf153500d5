import { useState, type ReactNode } from 'react';
import { actions, coalesce, type DashboardTab } from '../../../../state/index.ts';
import { useFeature } from '../../core/feature-context.tsx';
import { useCan, useShellStore, useStrings } from '../../core/hooks.ts';
import { ResizeEdge } from '../../ui/ResizeEdge.tsx';
import { DashboardContext } from './context.ts';
import { DASHBOARD_STRINGS } from './strings.ts';
import { WidgetRow, type Place } from './WidgetRow.tsx';

const MIN_SIZE = 36;
const MAX_SIZE = 800;
const DEFAULT_WIDTH = 220;

interface DrawerProps {
  id: string;
  tab: DashboardTab;
  place: Place;
}

/** The widgets of an open tab. Its inner edge resizes it by drag or by arrow keys. */
export function Drawer({ id, tab, place }: DrawerProps): ReactNode {
  const words = useStrings(DASHBOARD_STRINGS);
  const mayResize = useCan('dashboard_edit');
  const { dispatch } = useShellStore();
  const { dashboardApi } = useFeature(DashboardContext);
  const { section, sectionPosition: side } = place;
  const isHorizontal = place.orientation === 'horizontal';
  const [draggedSize, setDraggedSize] = useState<number>();
  const size = draggedSize ?? section.size?.drawer ?? (isHorizontal ? undefined : DEFAULT_WIDTH);

  const onResize = (drawer: number, by: 'pointer' | 'key'): void => {
    if (by === 'pointer') dashboardApi.setDashboardDrawerSize(side, drawer);
    else dispatch(coalesce(actions.updateDashboardBar({ side, changes: { size: { drawer } } }), id));
  };

  return (
    <div className="gs-drawer" style={{ [isHorizontal ? 'height' : 'width']: size }}>
      <div id={id} role="group" aria-label={tab.name} className="gs-bar">
        <WidgetRow widgets={tab.widgets} place={place} />
      </div>
      {mayResize && !section.disableResize && (
        <ResizeEdge
          label={words.resize(tab.name)}
          className="gs-drawer-edge"
          side={side}
          size={size}
          min={MIN_SIZE}
          max={MAX_SIZE}
          onPreview={setDraggedSize}
          onResize={onResize}
        />
      )}
    </div>
  );
}
