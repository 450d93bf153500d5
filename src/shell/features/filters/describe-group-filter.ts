import type { GroupFilter, ResolvedView } from '../../../../state/index.ts';
import type { I18n } from '../../core/services/i18n.ts';
import { AGGREGATION_STRINGS, COMMON_STRINGS } from '../../core/services/strings.ts';
import { describeFilter } from './describe.ts';
import { getFigureType, type Figure } from './group-figures.ts';
import { FILTERS_LAZY_STRINGS } from './lazy-strings.ts';

export function describeFigure({ columnId, aggregation }: Figure, view: ResolvedView, i18n: I18n): string {
  const name = i18n.strings(AGGREGATION_STRINGS)[aggregation];
  return i18n.strings(COMMON_STRINGS).aggregated(view.columnsById[columnId].label, name);
}

/** A group filter in words, to follow the label of its level. */
export function describeGroupFilter(filter: GroupFilter, view: ResolvedView, i18n: I18n): string {
  const words = i18n.strings(FILTERS_LAZY_STRINGS);
  const { top, bottom, predicates = [] } = filter;
  const figure = describeFigure(filter, view, i18n);
  const join = (parts: (string | 0 | undefined)[]): string => parts.filter(Boolean).join(` ${words.and} `);
  const ends = join([
    top && words.topGroups(top.toLocaleString(i18n.locale)),
    bottom && words.bottomGroups(bottom.toLocaleString(i18n.locale)),
  ]);
  const condition = describeFilter({ ...filter, predicates }, getFigureType(view, filter), i18n);
  return join([ends && words.rankedBy(ends, figure), condition && words.whereFigure(figure, condition)]);
}
