import { defineFeature } from '../../core/feature.ts';
import { calculatedColumnsFeature } from '../calculated-columns/index.ts';
import { PERIODS_STRINGS } from './strings.ts';

export { isDerivedLevel } from './derived.ts';
export { defineLevel, findLevel, getLevelLabel, readLevel, type Level } from './levels.ts';
export { PERIODS, PERIODS_STRINGS, type Period } from './strings.ts';

/** What a user needs to group by a period or in bins, since that adds a calculated column to the view. */
export const PERIOD_NEEDS = ['currentView_edit', 'calculatedColumn_edit'] as const;

/** The private calculated columns by which dates are grouped in periods, and numbers in bins. */
export const periodsFeature = defineFeature({
  id: 'periods',
  requires: [calculatedColumnsFeature],
  strings: PERIODS_STRINGS,
});
