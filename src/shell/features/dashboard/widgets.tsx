import { PanelTop } from 'lucide-react';
import { createElement, type ReactNode } from 'react';
import { getOwn } from '../../../../expressions/values/index.ts';
import type { ButtonWidgetValue, WidgetProps, WidgetState } from '../../../../state/index.ts';
import { useDataSourceState } from '../../../grid/index.ts';
import { useFeature } from '../../core/feature-context.tsx';
import { useI18n, useNotifier, useProps, useShellState, useStrings } from '../../core/hooks.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { SettingsContext } from '../settings/index.ts';
import { DASHBOARD_STRINGS } from './strings.ts';

type Props = WidgetProps & { widget: WidgetState };

export function ApplicationName(): ReactNode {
  const props = useProps();
  return (
    <strong className="gs-application-name">
      {useShellState((state) => state.config.applicationName) ?? props.adaptableId}
    </strong>
  );
}

export function RowCount(): ReactNode {
  const words = useStrings(DASHBOARD_STRINGS);
  const { locale } = useI18n();
  const { filteredCount, unfilteredCount, loading, counting } = useDataSourceState();
  const [count, total] = [filteredCount, unfilteredCount].map((number) => number.toLocaleString(locale));
  const text = filteredCount < unfilteredCount ? words.someRows(count, total) : words.rows(count);
  if (counting) return <bdi className="gs-muted">{words.counting}</bdi>;
  return <bdi className="gs-muted">{loading && !unfilteredCount ? words.loading : text}</bdi>;
}

export function DashboardButton(): ReactNode {
  const words = useStrings(DASHBOARD_STRINGS);
  const { settingsPanelApi } = useFeature(SettingsContext);
  return (
    <IconButton
      icon={<PanelTop />}
      label={words.title}
      onClick={() => settingsPanelApi.showSettingsPopup('dashboard')}
    />
  );
}

export function Info({ value }: Props): ReactNode {
  return value !== undefined && <span className="gs-muted">{value}</span>;
}

export function ButtonWidget({ widget, ...props }: Props): ReactNode {
  const { attempt } = useNotifier();
  const { label, icon, onClick } = props.value as ButtonWidgetValue;
  return (
    <Button
      icon={icon}
      aria-label={label ? undefined : widget.id}
      onClick={() => attempt(() => onClick?.(props))}
    >
      {label}
    </Button>
  );
}

export function CustomContent({ widget: _widget, ...props }: Props): ReactNode {
  const Content = props.value;
  return typeof Content === 'function' ? <Content {...props} /> : Content;
}

export function Custom({ widget: _widget, ...props }: Props): ReactNode {
  const definition = useShellState((state) => getOwn(state.dashboard.customWidgets, props.value));
  return definition && createElement(definition, props);
}
