import { useId, type ReactNode } from 'react';
import { actions, type DashboardSide, type WidgetState } from '../../../../state/index.ts';
import { useShellState, useShellStore, useStrings } from '../../core/hooks.ts';
import { Drawer } from './Drawer.tsx';
import { DASHBOARD_STRINGS } from './strings.ts';
import { WidgetRow, type Place } from './WidgetRow.tsx';

/** One side of the dashboard: its bar, and a drawer for each open tab. With no widgets it is not there. */
export function Bar({ side }: { side: DashboardSide }): ReactNode {
  const words = useStrings(DASHBOARD_STRINGS);
  const { dispatch } = useShellStore();
  const section = useShellState((state) => state.dashboard[side]);
  const id = useId();
  if (!section?.widgets.length) return null;
  const orientation = side === 'top' || side === 'bottom' ? 'horizontal' : 'vertical';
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
        role="group"
        aria-label={words[side]}
        className="gs-bar"
        style={{ [orientation === 'horizontal' ? 'minHeight' : 'width']: section.size?.bar }}
      >
        <WidgetRow widgets={section.widgets} place={place} renderTabs={renderTabs} />
      </div>
      {section.widgets.map((widget) => {
        const tab =
          widget.type === 'tabs' && widget.value.tabs.find(({ name }) => name === widget.value.openTabName);
        return (
          tab && (
            <Drawer
              key={widget.id}
              id={drawerId(widget)}
              tab={tab}
              place={{ ...place, location: 'drawer' }}
            />
          )
        );
      })}
    </div>
  );
}
