import { useRef, useState, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';
import { actions, coalesce, type DashboardTab } from '../../../../state/index.ts';
import { useFeature } from '../../core/feature-context.tsx';
import { useShellStore, useStrings } from '../../core/hooks.ts';
import { DashboardContext } from './context.ts';
import { DASHBOARD_STRINGS } from './strings.ts';
import { WidgetRow, type Place } from './WidgetRow.tsx';

const MIN_SIZE = 36;
const MAX_SIZE = 800;
const KEY_STEP = 16;
const DEFAULT_WIDTH = 220;

const clamp = (size: number): number => Math.round(Math.min(MAX_SIZE, Math.max(MIN_SIZE, size)));

/** The widgets of an open tab. Its inner edge resizes it by drag or by arrow keys. */
export function Drawer({ id, tab, place }: { id: string; tab: DashboardTab; place: Place }): ReactNode {
  const words = useStrings(DASHBOARD_STRINGS);
  const { dispatch } = useShellStore();
  const { dashboardApi } = useFeature(DashboardContext);
  const { section, sectionPosition: side } = place;
  const isRow = place.orientation === 'horizontal';
  const box = useRef<HTMLDivElement>(null);
  const [drag, setDrag] = useState<{ from: number; start: number; size: number }>();
  const size = drag?.size ?? section.size?.drawer ?? (isRow ? undefined : DEFAULT_WIDTH);

  const measure = (): number => (isRow ? box.current!.offsetHeight : box.current!.offsetWidth);
  const along = (event: PointerEvent): number => (isRow ? event.clientY : event.clientX);
  /** 1 where moving down or to the right makes the drawer larger. */
  const growth = (): number => {
    const isMirrored = !isRow && getComputedStyle(box.current!).direction === 'rtl';
    return (side === 'top' || side === 'left') === isMirrored ? -1 : 1;
  };

  const onPointerDown = (event: PointerEvent): void => {
    event.currentTarget.setPointerCapture(event.pointerId);
    setDrag({ from: along(event), start: measure(), size: measure() });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const index = (isRow ? ['ArrowUp', 'ArrowDown'] : ['ArrowLeft', 'ArrowRight']).indexOf(event.key);
    if (index < 0) return;
    event.preventDefault();
    const drawer = clamp(measure() + (index ? KEY_STEP : -KEY_STEP) * growth());
    dispatch(coalesce(actions.updateDashboardBar({ side, changes: { size: { drawer } } }), id));
  };

  return (
    <div ref={box} className="gs-drawer" style={{ [isRow ? 'height' : 'width']: size }}>
      <div id={id} role="group" aria-label={tab.name} className="gs-bar">
        <WidgetRow widgets={tab.widgets} place={place} />
      </div>
      {!section.disableResize && (
        <div
          role="separator"
          tabIndex={0}
          className="gs-drawer-edge"
          aria-label={words.resize(tab.name)}
          aria-orientation={place.orientation}
          aria-valuenow={size ?? MIN_SIZE}
          aria-valuemin={MIN_SIZE}
          aria-valuemax={MAX_SIZE}
          onKeyDown={onKeyDown}
          onPointerDown={onPointerDown}
          onPointerMove={(event) =>
            drag && setDrag({ ...drag, size: clamp(drag.start + (along(event) - drag.from) * growth()) })
          }
          onPointerUp={() =>
            drag && drag.size !== drag.start && dashboardApi.setDashboardDrawerSize(side, drag.size)
          }
          onLostPointerCapture={() => setDrag(undefined)}
        />
      )}
    </div>
  );
}
