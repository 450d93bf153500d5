import { errorText } from '../../../../expressions/values/index.ts';
import { Signal, type ReadonlySignal } from '../../../base/index.ts';
import type { Toast } from '../../ui/Toasts.tsx';

export type ShownToast = Toast & { key: string };

const MAX_TOASTS = 4;

/** Tells the user what happened, in toasts. The methods are bound. */
export class Notifier {
  private readonly shown = new Signal<readonly ShownToast[]>([]);

  /** The toasts on show, oldest first. */
  readonly toasts: ReadonlySignal<readonly ShownToast[]> = this.shown;

  /** Shows a toast, and returns a function that removes it. */
  readonly notify = (given: Toast): (() => void) => {
    const toast = { ...given, key: given.key ?? given.message };
    const toasts = this.shown.get();
    const index = toasts.findIndex(({ key }) => key === toast.key);
    this.shown.set(index < 0 ? [...toasts, toast].slice(-MAX_TOASTS) : toasts.with(index, toast));
    return () => this.dismiss(toast);
  };

  readonly dismiss = (toast: Toast): void => {
    this.shown.set(this.shown.get().filter((other) => other !== toast));
  };

  readonly reportError = (error: unknown): void => {
    this.notify({ type: 'error', message: errorText(error) });
  };

  /** Runs what the user asked for. If it throws or rejects, a toast says why. */
  readonly attempt = (run: () => unknown): void => {
    try {
      Promise.resolve(run()).catch(this.reportError);
    } catch (error) {
      this.reportError(error);
    }
  };
}
