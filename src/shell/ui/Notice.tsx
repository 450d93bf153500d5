import { CircleAlert, CircleCheck, Info, TriangleAlert, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from './Button.tsx';
import { useUi } from './context.tsx';

/** The kind of a message, which gives it its colour and its icon. */
export type Tone = 'info' | 'success' | 'warning' | 'error';

const ICONS = { info: Info, success: CircleCheck, warning: TriangleAlert, error: CircleAlert };

interface NoticeProps {
  /** @default 'info' */
  type?: Tone;
  /** A button after the text. */
  action?: ReactNode;
  /** Adds a button that dismisses the message. */
  onDismiss?: () => void;
  children: ReactNode;
}

/** A message in the flow of a page or a dialog. Warnings and errors are announced at once. */
export function Notice({ type = 'info', action, onDismiss, children }: NoticeProps): ReactNode {
  const { strings } = useUi();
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
      {onDismiss && <IconButton size="small" icon={<X />} label={strings.dismiss} onClick={onDismiss} />}
    </div>
  );
}
