import { useState, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';
import { actions, coalesce, type DashboardTab } from '../../../../state/index.ts';
import { getScale } from '../../../base/index.ts';
import { useFeature } from '../../core/feature-context.tsx';
import { useCan, useShellStore, useStrings } from '../../core/hooks.ts';
import { DashboardContext } from './context.ts';
import { DASHBOARD_STRINGS } from './strings.ts';
import { WidgetRow, type Place } from './WidgetRow.tsx';

const MIN_SIZE = 36;
const MAX_SIZE = 800;
const KEY_STEP = 16;
const DEFAULT_WIDTH = 220;

const clampSize = (size: number): number => Math.round(Math.min(MAX_SIZE, Math.max(MIN_SIZE, size)));

interface DrawerProps {
  id: string;
  tab: DashboardTab;
  place: Place;
}

interface Drag {
  /** Where the pointer went down, along the axis that resizes. */
  startPosition: number;
  startSize: number;
  /** How much the drawer grows for each client pixel that the pointer moves. */
  growth: number;
  size: number;
}

/** The widgets of an open tab. Its inner edge resizes it by drag or by arrow keys. */
export function Drawer({ id, tab, place }: DrawerProps): ReactNode {
  const words = useStrings(DASHBOARD_STRINGS);
  const mayResize = useCan('dashboard_edit');
  const { dispatch } = useShellStore();
  const { dashboardApi } = useFeature(DashboardContext);
  const { section, sectionPosition: side } = place;
  const isHorizontal = place.orientation === 'horizontal';
  const [drag, setDrag] = useState<Drag>();
  const size = drag?.size ?? section.size?.drawer ?? (isHorizontal ? undefined : DEFAULT_WIDTH);

  /** The drawer's size and scale along the axis that resizes, and 1 if it grows down or to the right, else -1. */
  const measure = (edge: HTMLElement) => {
    const drawer = edge.parentElement ?? edge;
    const isMirrored = !isHorizontal && getComputedStyle(drawer).direction === 'rtl';
    const isAtStart = side === 'top' || side === 'left';
    return {
      length: isHorizontal ? drawer.offsetHeight : drawer.offsetWidth,
      scale: getScale(drawer)[isHorizontal ? 'y' : 'x'],
      direction: isAtStart === isMirrored ? -1 : 1,
    };
  };
  const getPosition = (event: PointerEvent): number => (isHorizontal ? event.clientY : event.clientX);

  const onPointerDown = (event: PointerEvent<HTMLElement>): void => {
    const { length, scale, direction } = measure(event.currentTarget);
    event.currentTarget.setPointerCapture(event.pointerId);
    setDrag({
      startPosition: getPosition(event),
      startSize: length,
      growth: direction / scale,
      size: length,
    });
  };
  const getDraggedSize = ({ startPosition, startSize, growth }: Drag, event: PointerEvent): number =>
    clampSize(startSize + (getPosition(event) - startPosition) * growth);
  const onPointerMove = (event: PointerEvent): void => {
    if (drag) setDrag({ ...drag, size: getDraggedSize(drag, event) });
  };
  const onPointerUp = (event: PointerEvent): void => {
    if (!drag || getPosition(event) === drag.startPosition) return;
    dashboardApi.setDashboardDrawerSize(side, getDraggedSize(drag, event));
  };
  const onKeyDown = (event: KeyboardEvent<HTMLElement>): void => {
    const [back, forward] = isHorizontal ? ['ArrowUp', 'ArrowDown'] : ['ArrowLeft', 'ArrowRight'];
    if (event.key !== back && event.key !== forward) return;
    event.preventDefault();
    const { length, direction } = measure(event.currentTarget);
    const step = event.key === forward ? KEY_STEP : -KEY_STEP;
    const drawer = clampSize(length + step * direction);
    dispatch(coalesce(actions.updateDashboardBar({ side, changes: { size: { drawer } } }), id));
  };

  return (
    <div className="gs-drawer" style={{ [isHorizontal ? 'height' : 'width']: size }}>
      <div id={id} role="group" aria-label={tab.name} className="gs-bar">
        <WidgetRow widgets={tab.widgets} place={place} />
      </div>
      {mayResize && !section.disableResize && (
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
          onPointerMove={onPointerMove}
          onPointerUp={onPointerUp}
          onLostPointerCapture={() => setDrag(undefined)}
        />
      )}
    </div>
  );
}
