import { defineFeature } from '../../core/index.ts';
import { Navigation } from './navigation.ts';
import { Shortcuts } from './shortcuts.ts';

export { stepFrom, stepOf, type Position } from './moves.ts';
export type { Navigation } from './navigation.ts';
export type * from './types.ts';

/** The active cell, row or header, and the keys that move it. */
export const navigation = defineFeature({
  id: 'navigation',
  table: (core) => new Navigation(core),
});

/** Runs the host's `keyboardShortcuts`. */
export const shortcuts = defineFeature({
  id: 'shortcuts',
  requires: { navigation },
  table: (core, { tables }) => new Shortcuts(core, tables.navigation),
});
