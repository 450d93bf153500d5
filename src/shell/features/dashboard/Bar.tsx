import { useId, useRef, type ReactNode } from 'react';
import { actions, type DashboardSide, type WidgetState } from '../../../../state/index.ts';
import { useShellState, useShellStore, useStrings } from '../../core/hooks.ts';
import { Drawer } from './Drawer.tsx';
import { OverflowMenu } from './OverflowMenu.tsx';
import { DASHBOARD_STRINGS } from './strings.ts';
import { useOverflow } from './use-overflow.ts';
import { WidgetList, WidgetRow, type Place } from './WidgetRow.tsx';

/** One side of the dashboard: its bar, and a drawer for each open tab. It renders nothing if it has no widgets. */
export function Bar({ side }: { side: DashboardSide }): ReactNode {
  const words = useStrings(DASHBOARD_STRINGS);
  const { dispatch } = useShellStore();
  const section = useShellState((state) => state.dashboard[side]);
  const id = useId();
  const orientation = side === 'top' || side === 'bottom' ? 'horizontal' : 'vertical';
  const bar = useRef<HTMLDivElement>(null);
  const overflowIds = useOverflow(bar, orientation === 'horizontal' ? section?.widgets : undefined);
  if (!section?.widgets.length) return null;

  const shown = section.widgets.filter((widget) => !overflowIds.includes(widget.id));
  const overflowing = section.widgets.filter((widget) => overflowIds.includes(widget.id));
  const place: Place = { section, sectionPosition: side, location: 'bar', orientation };
  const drawerId = (widget: WidgetState): string => `${id}-${section.widgets.indexOf(widget)}`;

  // These are disclosure buttons, not ARIA tabs: pressing the open one closes its drawer, and none need be open.
  const renderTabs = (widget: WidgetState & { type: 'tabs' }): ReactNode =>
    widget.value.tabs.map(({ name }) => {
      const isOpen = name === widget.value.openTabName;
      const changes = { openTabName: isOpen ? undefined : name };
      return (
        <button
          key={name}
          type="button"
          className="gs-tab"
          data-state={isOpen ? 'active' : 'inactive'}
          aria-expanded={isOpen}
          aria-controls={isOpen ? drawerId(widget) : undefined}
          onClick={() => dispatch(actions.updateDashboardTabs({ side, widgetId: widget.id, changes }))}
        >
          {name}
        </button>
      );
    });

  return (
    <div className="AdaptableInfiniteDashboard gs-side" data-side={side} data-orientation={orientation}>
      <div
        ref={bar}
        role="group"
        aria-label={words[side]}
        className="gs-bar"
        style={{ [orientation === 'horizontal' ? 'minHeight' : 'width']: section.size?.bar }}
      >
        <WidgetRow widgets={shown} place={place} renderTabs={renderTabs} />
        {overflowing.length > 0 && (
          <OverflowMenu label={words.more}>
            <WidgetList widgets={overflowing} place={place} renderTabs={renderTabs} />
          </OverflowMenu>
        )}
      </div>
      {section.widgets.map((widget) => {
        if (widget.type !== 'tabs') return null;
        const { tabs, openTabName } = widget.value;
        const tab = tabs.find(({ name }) => name === openTabName);
        const inDrawer: Place = { ...place, location: 'drawer' };
        return tab && <Drawer key={widget.id} id={drawerId(widget)} tab={tab} place={inDrawer} />;
      })}
    </div>
  );
}
