import { defineFeature } from '../../core/index.ts';
import { filtering } from '../filtering/index.ts';
import { Status } from './status.tsx';
import { STATUS_STRINGS } from './strings.ts';

export type * from './types.ts';

/** Says what is going on when the rows do not: loading, nothing to show, or something gone wrong. */
export const status = defineFeature({
  id: 'status',
  uses: { filtering },
  strings: STATUS_STRINGS,
  table: (core, { tables }) => new Status(core, tables.filtering),
});
