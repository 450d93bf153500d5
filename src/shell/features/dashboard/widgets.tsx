import { PanelTop } from 'lucide-react';
import { createElement, type ReactNode } from 'react';
import {
  entryOf,
  type ButtonWidgetValue,
  type WidgetProps,
  type WidgetState,
} from '../../../../state/index.ts';
import { useDataSourceState } from '../../../grid/index.ts';
import { useShell, useShellState } from '../../core/context.ts';
import { Button, IconButton } from '../../ui/Button.tsx';

type Props = WidgetProps & { widget: WidgetState };

export function ApplicationName(): ReactNode {
  const { props } = useShell();
  return (
    <strong className="gs-application-name">
      {useShellState((state) => state.config.applicationName) ?? props.adaptableId}
    </strong>
  );
}

export function RowCount(): ReactNode {
  const { strings, locale } = useShell();
  const { filteredCount, unfilteredCount, loading } = useDataSourceState();
  const [count, total] = [filteredCount, unfilteredCount].map((number) => number.toLocaleString(locale));
  const text =
    filteredCount < unfilteredCount
      ? strings.dashboard.someRows(count, total)
      : strings.dashboard.rows(count);
  return <bdi className="gs-muted">{loading && !unfilteredCount ? strings.dashboard.loading : text}</bdi>;
}

export function DashboardButton(): ReactNode {
  const { api, strings } = useShell();
  return (
    <IconButton
      icon={<PanelTop />}
      label={strings.dashboard.title}
      onClick={() => api.settingsPanelApi.showSettingsPopup('dashboard')}
    />
  );
}

export function Info({ value }: Props): ReactNode {
  return value !== undefined && <span className="gs-muted">{value}</span>;
}

export function ButtonWidget({ widget, ...props }: Props): ReactNode {
  const { attempt } = useShell();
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
  const definition = useShellState((state) => entryOf(state.dashboard.customWidgets, props.value));
  return definition && createElement(definition, props);
}
