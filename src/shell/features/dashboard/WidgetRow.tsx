import type { ReactNode } from 'react';
import type { WidgetProps, WidgetState } from '../../../../state/index.ts';
import { useAllowed, useCatalog, useHostApi } from '../../core/hooks.ts';
import { Boundary } from '../../ui/Boundary.tsx';

/** The props that tell a widget where it is. */
export type Place = Omit<WidgetProps, 'api' | 'value'>;

export const ALIGNMENTS = ['start', 'center', 'end'] as const;

interface WidgetRowProps {
  widgets: WidgetState[];
  place: Place;
  /** The bar renders a `tabs` widget itself, because it also holds the drawer that a tab opens. */
  renderTabs?: (widget: WidgetState & { type: 'tabs' }) => ReactNode;
}

/** Widgets one after another. A type that no feature provides renders nothing. */
export function WidgetList({ widgets, place, renderTabs }: WidgetRowProps): ReactNode {
  const catalog = useCatalog();
  const allowed = useAllowed([...catalog.widgets.values()].flat());
  const api = useHostApi() as WidgetProps['api'];

  function render(widget: WidgetState): ReactNode {
    if (widget.type === 'tabs') return renderTabs?.(widget);
    const parts = catalog.widgets.get(widget.type)?.filter((part) => allowed.includes(part));
    return parts?.map(({ View }, index) => (
      <View key={index} {...place} api={api} value={widget.value} widget={widget} />
    ));
  }

  return widgets.map((widget) => (
    <div key={widget.id} className="gs-widget" data-widget={widget.type} data-widget-id={widget.id}>
      <Boundary>{render(widget)}</Boundary>
    </div>
  ));
}

/** Widgets in their three alignments. */
export function WidgetRow({ widgets, ...props }: WidgetRowProps): ReactNode {
  return ALIGNMENTS.map((align) => {
    const aligned = widgets.filter((widget) => (widget.align ?? 'start') === align);
    if (aligned.length === 0) return null;
    return (
      <div key={align} className="gs-widgets" data-align={align}>
        <WidgetList widgets={aligned} {...props} />
      </div>
    );
  });
}
