import { PanelTop, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import {
  DASHBOARD_SIDES,
  freeId,
  type DashboardSide,
  type DashboardState,
  type WidgetState,
} from '../../../../state/index.ts';
import { useFeature } from '../../core/feature-context.tsx';
import { useCatalog, useI18n, useShellState, useShellStore, useStrings } from '../../core/hooks.ts';
import type { Services } from '../../core/services/services.ts';
import { COMMON_STRINGS } from '../../core/services/strings.ts';
import { IconButton } from '../../ui/Button.tsx';
import { Segmented } from '../../ui/choices.tsx';
import { EmptyState } from '../../ui/EmptyState.tsx';
import { Group } from '../../ui/Field.tsx';
import { ReorderList } from '../../ui/ReorderList.tsx';
import { Select } from '../../ui/Select.tsx';
import { DashboardContext } from './context.ts';
import { DASHBOARD_STRINGS } from './strings.ts';
import { ALIGNMENTS } from './WidgetRow.tsx';

function nameOf({ i18n, catalog }: Services<'i18n' | 'catalog'>, widget: WidgetState): string {
  const label = catalog.widgets.get(widget.type)?.find((part) => part.label)?.label;
  if (label) return label(i18n);
  if (widget.type === 'tabs')
    return `${i18n.strings(DASHBOARD_STRINGS).tabs}: ${widget.value.tabs.map(({ name }) => name).join(', ')}`;
  return (
    (widget.type === 'button' && widget.value.label) || (widget.type === 'custom' ? widget.value : widget.id)
  );
}

const allWidgets = (dashboard: DashboardState): WidgetState[] =>
  DASHBOARD_SIDES.flatMap((side) => dashboard[side]?.widgets ?? []);

/** One of each kind that a user can add: the host's own widgets, those of the features, and the custom ones. */
function offeredWidgets({ store, i18n, catalog }: Services<'store' | 'i18n' | 'catalog'>): WidgetState[] {
  const { state } = store;
  const types = [...catalog.widgets].flatMap(([type, parts]) =>
    parts.some(({ label }) => label) ? [type] : [],
  );
  const shipped = allWidgets(store.defaults.dashboard).filter(
    ({ type, value }) => value !== undefined || types.includes(type),
  );
  const custom = Object.keys(state.dashboard.customWidgets ?? {}).map((value) => ({
    id: value,
    type: 'custom',
    value,
  }));
  const all = [...shipped, ...types.map((type) => ({ id: type, type })), ...custom] as WidgetState[];
  return all.filter(
    (widget, index) =>
      index ===
      all.findIndex((other) => nameOf({ i18n, catalog }, other) === nameOf({ i18n, catalog }, widget)),
  );
}

export function DashboardSection(): ReactNode {
  const words = useStrings(DASHBOARD_STRINGS);
  const store = useShellStore();
  const i18n = useI18n();
  const catalog = useCatalog();
  const { dashboardApi } = useFeature(DashboardContext);
  const common = useStrings(COMMON_STRINGS);
  const [side, setSide] = useState<DashboardSide>('top');
  const dashboard = useShellState((state) => state.dashboard);
  const widgets = dashboard[side]?.widgets ?? [];
  const setWidgets = (next: WidgetState[]): void => dashboardApi.setDashboardBarWidgets(side, next);
  const name = (widget: WidgetState): string => nameOf({ i18n, catalog }, widget);
  const addable = offeredWidgets({ store, i18n, catalog }).filter(
    (offer) => !widgets.some((widget) => name(widget) === name(offer)),
  );
  const doors = allWidgets(dashboard).filter(({ type }) => type === 'settingsPanel' || type === 'dashboard');

  const renderWidget = (widget: WidgetState): ReactNode => {
    const isLastDoor = doors.length === 1 && doors[0] === widget;
    return (
      <>
        <span className="gs-grow gs-ellipsis">{name(widget)}</span>
        <Segmented
          aria-label={words.alignment(name(widget))}
          value={widget.align ?? 'start'}
          options={ALIGNMENTS.map((value) => ({ value, label: words[value] }))}
          onChange={(align) => setWidgets(widgets.with(widgets.indexOf(widget), { ...widget, align }))}
        />
        <IconButton
          icon={<X />}
          label={isLastDoor ? words.lastSettings : common.remove(name(widget))}
          disabled={isLastDoor}
          onClick={() => setWidgets(widgets.filter((other) => other !== widget))}
        />
      </>
    );
  };

  return (
    <Group title={words.title}>
      <div className="gs-inline gs-spread">
        <Segmented
          aria-label={words.bar}
          value={side}
          options={DASHBOARD_SIDES.map((value) => ({ value, label: words[value] }))}
          onChange={setSide}
        />
        <Select
          aria-label={words.addWidget}
          placeholder={words.addWidget}
          value={null}
          disabled={!addable.length}
          options={addable.map((widget) => ({ value: name(widget), label: name(widget) }))}
          onChange={(picked) => {
            const widget = addable.find((offer) => name(offer) === picked)!;
            setWidgets([
              ...widgets,
              { ...widget, id: freeId(widget.id, (id) => widgets.some((other) => other.id === id)) },
            ]);
          }}
        />
      </div>
      {widgets.length ? (
        <ReorderList
          label={words[side]}
          items={widgets}
          keyOf={({ id }) => id}
          nameOf={name}
          onReorder={setWidgets}
          renderItem={renderWidget}
        />
      ) : (
        <EmptyState icon={<PanelTop />} title={words.emptyBar} hint={words.emptyBarHint} />
      )}
    </Group>
  );
}
