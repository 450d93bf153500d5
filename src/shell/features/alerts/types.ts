import type { AlertDefinition } from '../../../../state/index.ts';
import type { JumpOutcome } from '../../core/reveal-row.ts';

/** One entry of the history. A rule's firings within a second are one alert, which describes the first of them. */
export interface Alert<T = any> {
  /** Counts up from 1. */
  id: number;
  /** The id of its definition. */
  alertId: string;
  /** The label of its definition. */
  label: string;
  /** How serious it is. */
  type: NonNullable<AlertDefinition['type']>;
  /** The definition's message with the row's values filled in, or else a description of what happened. */
  message: string;
  /** In epoch milliseconds. */
  time: number;
  /** How many firings it stands for. */
  count: number;
  /** The keys of their rows, up to 1,000. Empty when it is about the whole grid. */
  primaryKeys: unknown[];
  /** The row of the first firing. */
  data?: T;
  /** The column that changed, or whose edit was refused. */
  columnId?: string;
}

export type { JumpOutcome };

/** Defines alerts, and reads their history. Wherever `viewId` is left out, the current view is meant. */
export interface AlertApi {
  /** Switches it on in the current view, and returns its id. */
  createAlert(alert: AlertDefinition & { id?: string }): string;
  /** Replaces the given properties. */
  updateAlert(id: string, changes: Partial<AlertDefinition>): void;
  /** Deletes an alert from all views. */
  deleteAlert(id: string): void;
  /** All that are defined, switched on or not. */
  getAlerts(): (AlertDefinition & { id: string })[];
  /** Returns those that the current view has switched on. */
  getCurrentViewAlerts(): (AlertDefinition & { id: string })[];
  /** Switches an alert on in a view. */
  addAlertToView(id: string, viewId?: string): void;
  /** Switches an alert off in a view, and keeps its definition. */
  removeAlertFromView(id: string, viewId?: string): void;
  /** The latest 200, newest first. */
  getAlertHistory(): readonly Alert[];
  /** Empties the history, and the count of unread alerts. */
  clearAlertHistory(): void;
  /** Opens the row's groups, and makes its cell the active one. If it cannot, a toast says why. */
  jumpToRow(primaryKey: unknown, columnId?: string): Promise<JumpOutcome>;
}

/** The namespaces that this feature adds to `AdaptableApi`. */
export interface AlertsApis {
  /** Defines alerts, and reads their history. */
  readonly alertApi: AlertApi;
}

/** The props that this feature adds to `Adaptable.Provider`. */
export interface AlertsProps {
  /** Called for each entry of the history, with or without a toast. */
  onAlert?: (alert: Alert) => void;
}
