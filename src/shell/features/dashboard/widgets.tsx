import { PanelTop } from 'lucide-react';
import { createElement, type ReactNode } from 'react';
import { getOwn } from '../../../../expressions/values/index.ts';
import type { ButtonWidgetValue, WidgetProps, WidgetState } from '../../../../state/index.ts';
import { useFeature } from '../../core/feature-context.tsx';
import { useNotifier, useProps, useShellState, useStrings } from '../../core/hooks.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { SettingsContext } from '../settings/index.ts';
import { DASHBOARD_STRINGS } from './strings.ts';

type Props = WidgetProps & { widget: WidgetState };

export function ApplicationName(): ReactNode {
  const { adaptableId } = useProps();
  const applicationName = useShellState((state) => state.config.applicationName);
  return <strong className="gs-application-name">{applicationName ?? adaptableId}</strong>;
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

/** Shows its `value`, which is a React node or a component. */
export function CustomContent({ widget: _widget, ...props }: Props): ReactNode {
  const Content = props.value;
  return typeof Content === 'function' ? <Content {...props} /> : Content;
}

/** Shows the entry of `customWidgets` that its `value` names. */
export function Custom({ widget: _widget, ...props }: Props): ReactNode {
  const definition = useShellState((state) => getOwn(state.dashboard.customWidgets, props.value));
  return definition && createElement(definition, props);
}
