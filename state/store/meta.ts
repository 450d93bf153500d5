import type { Action, UnknownAction } from '@reduxjs/toolkit';

/** What an action's `meta` may say about how it is applied. */
export interface ActionMeta {
  /** The action is part of a run, such as the keystrokes in one box, that makes one undo step. */
  run?: { key: string; at: number };
  /** The action changes the committed state, even while a draft is open. */
  skipsDrafts?: boolean;
  /** The action is saved, but makes no undo step. */
  skipsHistory?: boolean;
}

export function getMeta(action: Action): ActionMeta {
  return ((action as UnknownAction).meta ?? {}) as ActionMeta;
}

export function withMeta<Given extends Action>(action: Given, meta: ActionMeta): Given {
  return { ...action, meta: { ...getMeta(action), ...meta } };
}

/** Makes `action` join the previous undo step, if that had the same `key` and was moments ago. */
export function coalesce<Given extends Action>(action: Given, key: string): Given {
  return withMeta(action, { run: { key, at: Date.now() } });
}

/** Keeps `action` out of the undo history. It suits a record of something that happened elsewhere, which undo cannot take back. */
export function withoutUndo<Given extends Action>(action: Given): Given {
  return withMeta(action, { skipsHistory: true });
}
