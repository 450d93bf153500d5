import { defineFeature } from '../../core/index.ts';
import { DataChecks } from './data-checks.ts';
import { UnreadableValues } from './unreadable-values.ts';

export type * from './types.ts';

/** Points out where the columns and the rows do not match: a field that no row has, or a value of the wrong type. */
export const dataChecks = defineFeature({
  id: 'data-checks',
  source: (core) => new UnreadableValues(core),
  table: (core, { own }) => new DataChecks(core, own),
});
