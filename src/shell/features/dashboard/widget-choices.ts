import { DASHBOARD_SIDES, type DashboardState, type WidgetState } from '../../../../state/index.ts';
import type { Services } from '../../core/services/services.ts';
import { DASHBOARD_LAZY_STRINGS } from './lazy-strings.ts';

/** Returns the name under which the settings list a widget. */
export function getWidgetName({ i18n, catalog }: Services<'i18n' | 'catalog'>, widget: WidgetState): string {
  const getLabel = catalog.widgets.get(widget.type)?.find((part) => part.label)?.label;
  if (getLabel) return getLabel(i18n);
  switch (widget.type) {
    case 'tabs': {
      const tabNames = widget.value.tabs.map(({ name }) => name);
      return `${i18n.strings(DASHBOARD_LAZY_STRINGS).tabs}: ${tabNames.join(', ')}`;
    }
    case 'button':
      return widget.value.label || widget.id;
    case 'custom':
      return widget.value;
    default:
      return widget.id;
  }
}

/** Returns the widgets of all four bars. */
export const getAllWidgets = (dashboard: DashboardState): WidgetState[] =>
  DASHBOARD_SIDES.flatMap((side) => dashboard[side]?.widgets ?? []);

/** Returns the widgets that a user can add, one for each name: the host's defaults, the features' and the custom ones. */
export function getOfferedWidgets(
  services: Services<'access' | 'store' | 'i18n' | 'catalog'>,
): WidgetState[] {
  const { access, store, catalog } = services;
  // A type with a label works without a `value`, so the user can add it even if the host did not.
  const labelledTypes = [...catalog.widgets]
    .filter(([, parts]) => parts.some(({ label, needs }) => label && access.can(needs)))
    .map(([type]) => type);
  const defaultWidgets = getAllWidgets(store.defaults.dashboard).filter(
    ({ type, value }) => value !== undefined || labelledTypes.includes(type),
  );
  const featureWidgets = labelledTypes.map((type) => ({ id: type, type }) as WidgetState);
  const customNames = Object.keys(store.state.dashboard.customWidgets ?? {});
  const customWidgets = customNames.map((name): WidgetState => ({ id: name, type: 'custom', value: name }));

  const byName = new Map<string, WidgetState>();
  for (const widget of [...defaultWidgets, ...featureWidgets, ...customWidgets]) {
    const name = getWidgetName(services, widget);
    if (!byName.has(name)) byName.set(name, widget);
  }
  return [...byName.values()];
}
