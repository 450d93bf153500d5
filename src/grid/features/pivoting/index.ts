import { defineFeature } from '../../core/index.ts';
import { grouping } from '../grouping/index.ts';
import { rowSelection } from '../row-selection/index.ts';
import { rowSpans } from '../row-spans/index.ts';
import { PivotState } from './pivot-state.ts';
import { Pivoting } from './pivoting.ts';

export type { Pivoting } from './pivoting.ts';
export type * from './types.ts';

/** Turns the keys of some fields into columns of aggregates. */
export const pivoting = defineFeature({
  id: 'pivoting',
  requires: { grouping },
  // It keeps their column properties from being inherited.
  uses: { rowSelection, rowSpans },
  source: (core, sources) => new PivotState(core, sources.grouping),
  table: (core, { own }) => new Pivoting(core, own),
});
