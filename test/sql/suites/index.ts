import { describeCharts } from './charts.ts';
import { describeDates } from './dates.ts';
import { describeExpressions } from './expressions.ts';
import { describeHiddenRows } from './hidden-rows.ts';
import { describeNumbers } from './numbers.ts';
import { describePaging } from './paging.ts';
import { describeText } from './text.ts';
import { describeViews } from './views.ts';

/** All the tests that every engine must pass, with so many random views. */
export function describeEngine(engine, { views }) {
  describeViews(engine, views);
  describeExpressions(engine);
  describeNumbers(engine);
  describeDates(engine);
  describeText(engine);
  describePaging(engine);
  describeHiddenRows(engine);
  describeCharts(engine);
}
