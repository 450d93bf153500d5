import { Bell } from 'lucide-react';
import type { ReactNode } from 'react';
import { useFeature } from '../../core/feature-context.tsx';
import { useStrings } from '../../core/hooks.ts';
import { useSignal } from '../../core/react.ts';
import { onDemand } from '../../ui/on-demand.tsx';
import { PopoverButton } from '../../ui/popups.tsx';
import { AlertsContext } from './context.ts';
import { ALERTS_STRINGS } from './strings.ts';

const AlertHistory = onDemand(async () => (await import('./AlertHistory.tsx')).AlertHistory);

export function AlertBell(): ReactNode {
  const { alertLog } = useFeature(AlertsContext);
  const unread = useSignal(alertLog.unread);
  const words = useStrings(ALERTS_STRINGS);
  const icon = (
    <>
      <Bell />
      {unread > 0 && (
        <span className="gs-unread" aria-hidden>
          {unread > 99 ? '99+' : unread}
        </span>
      )}
    </>
  );
  const label = unread ? words.unread(unread) : words.title;
  return (
    <PopoverButton
      className="gs-bell"
      align="end"
      icon={icon}
      label={label}
      content={(close) => <AlertHistory onClose={close} />}
    />
  );
}
