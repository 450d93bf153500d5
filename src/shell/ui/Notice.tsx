import { CircleAlert, CircleCheck, Info, TriangleAlert, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStrings } from '../core/context.ts';
import type { Tone } from '../core/overlays.ts';
import { IconButton } from './Button.tsx';

const ICONS = { info: Info, success: CircleCheck, warning: TriangleAlert, error: CircleAlert };

interface NoticeProps {
  type?: Tone;
  action?: ReactNode;
  onDismiss?: () => void;
  children: ReactNode;
}

/** A message in the flow of a page or a dialog. Warnings and errors are announced at once. */
export function Notice({ type = 'info', action, onDismiss, children }: NoticeProps): ReactNode {
  const { common } = useStrings();
  const Icon = ICONS[type];
  return (
    <div
      role={type === 'error' || type === 'warning' ? 'alert' : 'status'}
      className="gs-message"
      data-type={type}
    >
      <Icon />
      <div className="gs-message-text">{children}</div>
      {action}
      {onDismiss && <IconButton size="small" icon={<X />} label={common.dismiss} onClick={onDismiss} />}
    </div>
  );
}
