import { defineFeature } from '../../core/index.ts';
import { Reordering } from './reordering.tsx';

export type * from './types.ts';

/** Lets the user move columns. */
export const reordering = defineFeature({
  id: 'reordering',
  table: (core) => new Reordering(core),
});
