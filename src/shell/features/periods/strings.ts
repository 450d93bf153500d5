import { defineStrings } from '../../core/services/i18n.ts';

export const PERIODS = ['year', 'quarter', 'month', 'week', 'day', 'hour'] as const;

/** A unit by which dates are grouped. */
export type Period = (typeof PERIODS)[number];

export const PERIODS_STRINGS = defineStrings('periods', {
  year: 'Year',
  quarter: 'Quarter',
  month: 'Month',
  week: 'Week',
  day: 'Day',
  hour: 'Hour',
  periodOf: (column: string, period: string) => `${column} (${period.toLowerCase()})`,
  binsOf: (column: string, width: string) => `${column} (bins of ${width})`,
});
