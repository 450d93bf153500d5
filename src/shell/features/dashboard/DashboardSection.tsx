import { PanelTop, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { DASHBOARD_SIDES, freeId, type DashboardSide, type WidgetState } from '../../../../state/index.ts';
import { useFeature } from '../../core/feature-context.tsx';
import {
  useAccess,
  useCatalog,
  useI18n,
  useShellState,
  useShellStore,
  useStrings,
} from '../../core/hooks.ts';
import { COMMON_STRINGS } from '../../core/services/strings.ts';
import { IconButton } from '../../ui/Button.tsx';
import { Segmented } from '../../ui/choices.tsx';
import { EmptyState } from '../../ui/EmptyState.tsx';
import { Group } from '../../ui/Field.tsx';
import { ReorderList } from '../../ui/ReorderList.tsx';
import { Select } from '../../ui/Select.tsx';
import { DashboardContext } from './context.ts';
import { DASHBOARD_LAZY_STRINGS } from './lazy-strings.ts';
import { getAllWidgets, getOfferedWidgets, getWidgetName } from './widget-choices.ts';
import { ALIGNMENTS } from './WidgetRow.tsx';

const opensSettings = ({ type }: WidgetState): boolean => type === 'settingsPanel' || type === 'dashboard';

/** The section of the settings that adds, orders, aligns and removes the widgets of each bar. */
export function DashboardSection(): ReactNode {
  const words = useStrings(DASHBOARD_LAZY_STRINGS);
  const store = useShellStore();
  const i18n = useI18n();
  const catalog = useCatalog();
  const access = useAccess();
  const { dashboardApi } = useFeature(DashboardContext);
  const common = useStrings(COMMON_STRINGS);
  const [side, setSide] = useState<DashboardSide>('top');
  const dashboard = useShellState((state) => state.dashboard);
  const widgets = dashboard[side]?.widgets ?? [];
  const setWidgets = (next: WidgetState[]): void => dashboardApi.setDashboardBarWidgets(side, next);
  const getName = (widget: WidgetState): string => getWidgetName({ i18n, catalog }, widget);
  const presentNames = new Set(widgets.map(getName));
  const addable = getOfferedWidgets({ access, store, i18n, catalog }).filter(
    (widget) => !presentNames.has(getName(widget)),
  );
  const settingsButtons = getAllWidgets(dashboard).filter(opensSettings);

  const addWidget = (name: string): void => {
    const widget = addable.find((offered) => getName(offered) === name);
    if (!widget) return;
    const id = freeId(widget.id, (candidate) => widgets.some((other) => other.id === candidate));
    setWidgets([...widgets, { ...widget, id }]);
  };

  const renderWidget = (widget: WidgetState): ReactNode => {
    // Without this button the user could not open the settings again.
    const isLastSettingsButton = settingsButtons.length === 1 && settingsButtons[0] === widget;
    return (
      <>
        <span className="gs-grow gs-ellipsis">{getName(widget)}</span>
        <Segmented
          aria-label={words.alignment(getName(widget))}
          value={widget.align ?? 'start'}
          options={ALIGNMENTS.map((value) => ({ value, label: words[value] }))}
          onChange={(align) => setWidgets(widgets.with(widgets.indexOf(widget), { ...widget, align }))}
        />
        <IconButton
          icon={<X />}
          label={isLastSettingsButton ? words.lastSettings : common.remove(getName(widget))}
          disabled={isLastSettingsButton}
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
          options={addable.map((widget) => ({ value: getName(widget), label: getName(widget) }))}
          onChange={addWidget}
        />
      </div>
      {widgets.length ? (
        <ReorderList
          label={words[side]}
          items={widgets}
          keyOf={({ id }) => id}
          nameOf={getName}
          onReorder={setWidgets}
          renderItem={renderWidget}
        />
      ) : (
        <EmptyState icon={<PanelTop />} title={words.emptyBar} hint={words.emptyBarHint} />
      )}
    </Group>
  );
}
