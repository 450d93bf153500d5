import { useEffect, useState, type ReactNode } from 'react';
import { useShell } from '../core/context.ts';
import type { Toast } from '../core/overlays.ts';
import { useSignal } from '../core/signal.ts';
import { Button } from './Button.tsx';
import { Notice } from './Notice.tsx';

const DURATION_MS = 6000;

function ToastView({ toast, isHeld }: { toast: Toast; isHeld: boolean }): ReactNode {
  const { overlays, attempt } = useShell();
  const { title, message, type, action, duration = type === 'error' ? Infinity : DURATION_MS } = toast;
  useEffect(() => {
    if (isHeld || duration === Infinity) return undefined;
    const timer = setTimeout(() => overlays.dismiss(toast), duration);
    return () => clearTimeout(timer);
  }, [overlays, toast, duration, isHeld]);
  const act = (): void => {
    overlays.dismiss(toast);
    attempt(action!.run);
  };
  return (
    <Notice
      type={type}
      action={
        action && (
          <Button size="small" onClick={act}>
            {action.label}
          </Button>
        )
      }
      onDismiss={() => overlays.dismiss(toast)}
    >
      {title && <strong>{title}</strong>}
      {message}
    </Notice>
  );
}

function ToastStack({ toasts }: { toasts: readonly Toast[] }): ReactNode {
  const [isHeld, setHeld] = useState(false);
  const [hold, release] = [() => setHeld(true), () => setHeld(false)];
  return (
    <div onPointerEnter={hold} onPointerLeave={release} onFocus={hold} onBlur={release}>
      {toasts.map((toast) => (
        <ToastView key={toast.key} toast={toast} isHeld={isHeld} />
      ))}
    </div>
  );
}

/** Toasts wait while the pointer or the focus is on them. The live region is always there, so that additions are announced. */
export function Toasts(): ReactNode {
  const toasts = useSignal(useShell().overlays.toasts);
  return (
    <div className="gs-toasts" aria-live="polite">
      {toasts.length > 0 && <ToastStack toasts={toasts} />}
    </div>
  );
}
