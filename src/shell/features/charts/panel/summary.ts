import type { I18n } from '../../../core/services/i18n.ts';
import { countValues, type ChartModel } from '../data/model.ts';
import { CHARTS_LAZY_STRINGS } from '../common/lazy-strings.ts';
import type { ChartResult } from './use-chart.ts';

interface Place {
  value: number;
  describe: () => string;
}

/** The values of the first figure. */
function listPlaces(model: ChartModel): Place[] {
  const { write } = model.scales[0];
  return model.series.flatMap((series): Place[] => {
    if (series.scaleIndex > 0) return [];
    const placeOf = (value: number, getName: () => string): Place => ({
      value,
      describe: () => [getName(), series.split?.label, write(value)].filter(Boolean).join(', '),
    });
    if (model.kind === 'points' && 'points' in series) {
      return series.points.map(([x, y]) => placeOf(y, () => model.xScale.write(x)));
    }
    if (model.kind === 'points' || 'points' in series) return [];
    return model.categories.flatMap(({ label, filter }, index) => {
      const value = series.values[index];
      return value === null || !filter ? [] : placeOf(value, () => label);
    });
  });
}

/** What a chart shows, in a few sentences, for those who cannot see it. */
export function summaryOf({ plan, model }: ChartResult, i18n: I18n): string {
  const words = i18n.strings(CHARTS_LAZY_STRINGS);
  const opening = words.summary(words[plan.type], plan.title, countValues(model).toLocaleString(i18n.locale));
  const places = listPlaces(model);
  if (places.length < 2) return opening;
  const highest = places.reduce((best, place) => (place.value > best.value ? place : best));
  const lowest = places.reduce((best, place) => (place.value < best.value ? place : best));
  return `${opening} ${words.extremes(highest.describe(), lowest.describe())}`;
}
