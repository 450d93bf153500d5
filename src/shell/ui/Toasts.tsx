// Base UI's toast is not used. It adds 11 kB (minified and compressed) to the first load, and it cannot load on demand,
// because a toast is what tells the user that a part did not load.
import { useEffect, useRef, useState, type FocusEvent, type ReactNode } from 'react';
import { getFocusedElement } from '../../base/index.ts';
import { Button } from './Button.tsx';
import { useBeforePaint, useUi } from './context.tsx';
import { Notice, type Tone } from './Notice.tsx';
import { runAction } from './run-action.ts';

/** A short message that shows over the application for a while. */
export interface Toast {
  message: string;
  /** A line in bold above the message. */
  title?: string;
  /** @default 'info' */
  type?: Tone;
  /** A toast replaces the one with the same key, which by default is its message. */
  key?: string;
  /** A button. Pressing it also removes the toast. */
  action?: { label: string; run: () => void };
  /**
   * How long it shows, in milliseconds.
   * @default 6000, and `Infinity` for an error
   */
  duration?: number;
}

interface ToastsProps {
  toasts: readonly Toast[];
  /** Called when a toast's time is up, or the user dismisses it. */
  onDismiss: (toast: Toast) => void;
}

const DEFAULT_DURATION_MS = 6000;

interface ToastViewProps extends Pick<ToastsProps, 'onDismiss'> {
  toast: Toast;
  isPaused: boolean;
}

function ToastView({ toast, isPaused, onDismiss }: ToastViewProps): ReactNode {
  const { reportError } = useUi();
  const { title, message, type, action } = toast;
  const duration = toast.duration ?? (type === 'error' ? Infinity : DEFAULT_DURATION_MS);
  // A new callback must not start the time again.
  const latestOnDismiss = useRef(onDismiss);
  useEffect(() => {
    latestOnDismiss.current = onDismiss;
  });
  useEffect(() => {
    if (isPaused || duration === Infinity) return undefined;
    const timer = setTimeout(() => latestOnDismiss.current(toast), duration);
    return () => clearTimeout(timer);
  }, [toast, duration, isPaused]);

  const button = action && (
    <Button
      size="small"
      onClick={() => {
        onDismiss(toast);
        void runAction(action.run, reportError);
      }}
    >
      {action.label}
    </Button>
  );
  return (
    <Notice type={type} action={button} onDismiss={() => onDismiss(toast)}>
      {title && <strong>{title}</strong>}
      {message}
    </Notice>
  );
}

/** No z-index reaches above a dialog in the top layer, so while there is one the toasts follow it there. */
function raiseAboveDialogs(stack: HTMLElement): void {
  const root = stack.getRootNode() as ParentNode;
  stack.removeAttribute('popover');
  if (!root.querySelector('.gs-layer[popover] > .gs-dialog')) return;
  stack.popover = 'manual';
  stack.showPopover();
}

function ToastStack({ toasts, onDismiss }: ToastsProps): ReactNode {
  const stack = useRef<HTMLDivElement>(null);
  const [isPaused, setPaused] = useState(false);
  const pause = (): void => setPaused(true);
  const resume = (): void => setPaused(false);
  useBeforePaint(() => {
    if (stack.current) raiseAboveDialogs(stack.current);
  }, [toasts]);

  const focusOrigin = useRef<HTMLElement | null>(null);
  function onFocus({ currentTarget, relatedTarget }: FocusEvent): void {
    const origin = relatedTarget as HTMLElement | null;
    if (!currentTarget.contains(origin)) focusOrigin.current = origin;
    pause();
  }
  /** The focus goes back to where it came from, since it would be lost with the toast's button. */
  function dismiss(toast: Toast): void {
    if (stack.current?.contains(getFocusedElement(stack.current)))
      focusOrigin.current?.focus({ preventScroll: true });
    onDismiss(toast);
  }

  return (
    <div
      ref={stack}
      className="gs-toast-stack"
      onPointerEnter={pause}
      onPointerLeave={resume}
      onFocus={onFocus}
      onBlur={resume}
    >
      {toasts.map((toast) => (
        <ToastView key={toast.key ?? toast.message} toast={toast} isPaused={isPaused} onDismiss={dismiss} />
      ))}
    </div>
  );
}

/** Toasts wait while the pointer or the focus is on them. The live region is always there, so that additions are announced. */
export function Toasts(props: ToastsProps): ReactNode {
  return (
    <div className="gs-toasts" aria-live="polite">
      {props.toasts.length > 0 && <ToastStack {...props} />}
    </div>
  );
}
