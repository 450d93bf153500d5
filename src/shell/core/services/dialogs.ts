import { createElement, type ComponentType, type ReactNode } from 'react';
import type { AdaptableState } from '../../../../state/index.ts';
import { Signal, type ReadonlySignal } from '../../../base/index.ts';
import { onDemand } from '../../ui/on-demand.tsx';
import type { Access, Guarded } from './access.ts';
import type { ShellStore } from './store.ts';

/** What a dialog's component gets. It is mounted for as long as the dialog is open. */
export interface DialogProps<Argument = undefined> {
  argument: Argument;
  onClose: () => void;
}

export interface DialogGuards<Argument> extends Guarded {
  /** Says whether what the dialog would change is read-only. The dialog then does not open. */
  readonly isLocked?: (argument: Argument, state: AdaptableState) => boolean;
}

/** Stands for a dialog, and for the type of what it is opened with. */
export interface DialogHandle<Argument> extends DialogGuards<Argument> {
  /** Unique in the shell. The host opens a feature's dialog by this name. */
  readonly name: string;
  readonly View: (props: DialogProps<Argument>) => ReactNode;
}

/** A dialog whose argument is not known. */
export type AnyDialog = DialogHandle<never>;

/** The dialog's code loads when it first opens. It does not open for a user who lacks what it `needs`. */
export function defineDialog<Argument>(
  name: string,
  load: () => Promise<ComponentType<DialogProps<Argument>>>,
  guards?: DialogGuards<NoInfer<Argument>>,
): DialogHandle<Argument> {
  const Content = onDemand(load);
  return { ...guards, name, View: (props) => createElement(Content, props) };
}

export interface OpenDialog {
  readonly handle: AnyDialog;
  readonly render: (onClose: () => void) => ReactNode;
}

/** A question that the user answers with yes or no. */
export interface Confirmation {
  title: string;
  message: string;
  confirmLabel: string;
  /** @default the common word for Cancel */
  cancelLabel?: string;
  /**
   * Marks an action that destroys something.
   * @default false
   */
  danger?: boolean;
}

export type ConfirmationRequest = Confirmation & { onAgree: () => void };

/** The argument may be left out where the dialog takes undefined. */
type ArgumentList<Argument> = undefined extends Argument ? [argument?: Argument] : [argument: Argument];

interface DialogServices {
  access: Access;
  store: ShellStore;
}

/** Opens and closes dialogs. The methods are bound. */
export class Dialogs {
  private readonly opened = new Signal<readonly OpenDialog[]>([]);
  private readonly confirmDialog: DialogHandle<ConfirmationRequest>;
  private readonly services: DialogServices;

  /** The dialogs that are open, lowest first. */
  readonly stack: ReadonlySignal<readonly OpenDialog[]> = this.opened;

  constructor(confirmDialog: DialogHandle<ConfirmationRequest>, services: DialogServices) {
    this.services = services;
    this.confirmDialog = confirmDialog;
  }

  /** Opens a dialog over those that are open. If it is open already, it gets the new argument. */
  readonly open = <Argument>(
    handle: DialogHandle<Argument>,
    ...[argument]: ArgumentList<NoInfer<Argument>>
  ): void => {
    if (this.canOpen(handle, argument as Argument)) this.show(handle, argument as Argument);
  };

  /** Whether the user may open a dialog with this argument. Offer it only then. */
  readonly canOpen = <Argument>(handle: DialogHandle<Argument>, argument: NoInfer<Argument>): boolean => {
    const { access, store } = this.services;
    return access.can(handle.needs) && !handle.isLocked?.(argument, store.state);
  };

  readonly close = (handle: AnyDialog): void => {
    this.opened.set(this.opened.get().filter((dialog) => dialog.handle !== handle));
  };

  /** Resolves to whether the user agreed. A question that closes, or is replaced, without an answer is refused. */
  readonly confirm = (question: Confirmation): Promise<boolean> =>
    new Promise((resolve) => {
      const dialog = this.show(this.confirmDialog, { ...question, onAgree: () => resolve(true) });
      const unsubscribe = this.opened.subscribe(() => {
        if (this.opened.get().includes(dialog)) return;
        unsubscribe();
        resolve(false);
      });
    });

  private show<Argument>(handle: DialogHandle<Argument>, argument: Argument): OpenDialog {
    const dialog: OpenDialog = {
      handle,
      render: (onClose) => createElement(handle.View, { argument, onClose }),
    };
    const stack = this.opened.get();
    const index = stack.findIndex((other) => other.handle === handle);
    this.opened.set(index < 0 ? [...stack, dialog] : stack.with(index, dialog));
    return dialog;
  }
}
