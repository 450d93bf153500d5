import { Bell } from 'lucide-react';
import type { ReactNode } from 'react';
import { useShell } from '../../core/context.ts';
import { useSignal } from '../../core/signal.ts';
import { onDemand } from '../../ui/on-demand.tsx';
import { PopoverButton } from '../../ui/popups.tsx';
import { logOf } from './log.ts';

const AlertHistory = onDemand(async () => (await import('./AlertHistory.tsx')).AlertHistory);

export function AlertBell(): ReactNode {
  const shell = useShell();
  const unread = useSignal(shell.local(logOf).unread);
  const words = shell.strings.alerts;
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
