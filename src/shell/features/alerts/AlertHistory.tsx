import { Bell, LocateFixed } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { useFeature } from '../../core/feature-context.tsx';
import { useI18n, useNotifier, useStrings } from '../../core/hooks.ts';
import { useSignal } from '../../core/react.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { EmptyState } from '../../ui/EmptyState.tsx';
import { Group } from '../../ui/Field.tsx';
import { RULE_LAZY_STRINGS } from '../rules/index.ts';
import { SettingsContext } from '../settings/index.ts';
import { AlertsContext } from './context.ts';
import { describeAlert } from './describe-alert.ts';
import { ALERTS_LAZY_STRINGS } from './lazy-strings.ts';

export function AlertHistory({ onClose }: { onClose: () => void }): ReactNode {
  const ruleWords = useStrings(RULE_LAZY_STRINGS);
  const notifier = useNotifier();
  const i18n = useI18n();
  const { settingsPanelApi } = useFeature(SettingsContext);
  const { alertApi, alertLog } = useFeature(AlertsContext);
  const { locale } = i18n;
  const words = useStrings(ALERTS_LAZY_STRINGS);
  const history = useSignal(alertLog.history);
  useEffect(() => alertLog.unread.set(0), [alertLog, history]);
  const closeAndRun = (run: () => unknown) => (): void => {
    onClose();
    notifier.attempt(run);
  };
  const actions = (
    <div className="gs-inline">
      {history.length > 0 && (
        <Button size="small" variant="text" onClick={alertApi.clearAlertHistory}>
          {words.clear}
        </Button>
      )}
      <Button size="small" onClick={closeAndRun(() => settingsPanelApi.showSettingsPopup('alert'))}>
        {ruleWords.manage}
      </Button>
    </div>
  );
  return (
    <div className="gs-alert-history">
      <Group title={words.title} actions={actions}>
        {history.length ? (
          <ul className="gs-list" aria-label={words.title} tabIndex={0}>
            {history.map((alert) => (
              <li key={alert.id}>
                <span
                  className="gs-alert-dot"
                  role="img"
                  aria-label={words.types[alert.type]}
                  data-type={alert.type}
                />
                <div className="gs-grow">
                  <div className="gs-inline gs-spread">
                    <strong>{alert.label}</strong>
                    <time className="gs-muted">{new Date(alert.time).toLocaleTimeString(locale)}</time>
                  </div>
                  <div className="gs-prose">{describeAlert(i18n, alert)}</div>
                </div>
                {alert.primaryKeys.length > 0 && (
                  <IconButton
                    icon={<LocateFixed />}
                    label={words.showRow}
                    onClick={closeAndRun(() => alertApi.jumpToRow(alert.primaryKeys[0], alert.columnId))}
                  />
                )}
              </li>
            ))}
          </ul>
        ) : (
          <EmptyState icon={<Bell />} title={words.quiet} hint={words.quietHint} />
        )}
      </Group>
    </div>
  );
}
