import { Bell, LocateFixed } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { useShell } from '../../core/context.ts';
import { useSignal } from '../../core/signal.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { EmptyState } from '../../ui/EmptyState.tsx';
import { Group } from '../../ui/Field.tsx';
import { logOf } from './log.ts';
import { summaryOf } from './runner.ts';

export function AlertHistory({ onClose }: { onClose: () => void }): ReactNode {
  const shell = useShell();
  const { api, strings, locale } = shell;
  const words = strings.alerts;
  const log = shell.local(logOf);
  const history = useSignal(log.history);
  useEffect(() => log.unread.set(0), [log, history]);
  const leaveFor = (run: () => unknown) => (): void => {
    onClose();
    shell.attempt(run);
  };
  const actions = (
    <div className="gs-inline">
      {history.length > 0 && (
        <Button size="small" variant="text" onClick={api.alertApi.clearAlertHistory}>
          {words.clear}
        </Button>
      )}
      <Button size="small" onClick={leaveFor(() => api.settingsPanelApi.showSettingsPopup('alert'))}>
        {strings.styledCells.manage}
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
                  <div className="gs-prose">{summaryOf(shell, alert)}</div>
                </div>
                {alert.primaryKeys.length > 0 && (
                  <IconButton
                    icon={<LocateFixed />}
                    label={words.showRow}
                    onClick={leaveFor(() => api.alertApi.jumpToRow(alert.primaryKeys[0], alert.columnId))}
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
