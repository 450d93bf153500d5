import type { ComponentType } from 'react';
import type { Toast, Tone } from '../ui/index.ts';
import type { DialogProps } from './feature.ts';
import { Signal } from './signal.ts';

export type { Toast, Tone };

export interface Confirmation {
  title: string;
  message: string;
  confirmLabel: string;
  cancelLabel?: string;
  /** Marks an action that destroys something. */
  danger?: boolean;
}

export interface OpenDialog {
  id: string;
  argument: unknown;
  View: ComponentType<DialogProps>;
}

const MAX_TOASTS = 4;

/** The dialogs that are open, lowest first, and the toasts on show. */
export class Overlays {
  readonly dialogs = new Signal<readonly OpenDialog[]>([]);
  readonly toasts = new Signal<readonly (Toast & { key: string })[]>([]);

  open(dialog: OpenDialog): void {
    const dialogs = this.dialogs.get();
    const index = dialogs.findIndex(({ id }) => id === dialog.id);
    this.dialogs.set(index < 0 ? [...dialogs, dialog] : dialogs.with(index, dialog));
  }

  close(id: string): void {
    this.dialogs.set(this.dialogs.get().filter((dialog) => dialog.id !== id));
  }

  notify(given: Toast): () => void {
    const toast = { ...given, key: given.key ?? given.message };
    const toasts = this.toasts.get();
    const index = toasts.findIndex(({ key }) => key === toast.key);
    this.toasts.set(index < 0 ? [...toasts, toast].slice(-MAX_TOASTS) : toasts.with(index, toast));
    return () => this.dismiss(toast);
  }

  dismiss(toast: Toast): void {
    this.toasts.set(this.toasts.get().filter((other) => other !== toast));
  }
}
