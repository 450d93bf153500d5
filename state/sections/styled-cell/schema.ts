import * as v from 'valibot';
import { is, record } from '../../schema/index.ts';
import { formatShape } from '../formats/index.ts';
import { ruleShape } from '../rules/index.ts';

const badgeValue = is.fields({ value: is.savedValue, style: is.style });

const visual = v.variant('type', [
  is.variant(
    { type: v.literal('dataBar') },
    { color: is.css, negativeColor: is.css, min: is.number, max: is.number, hideValue: is.flag },
  ),
  is.variant(
    { type: v.literal('colorScale'), colors: v.pipe(is.colors, v.minLength(2)) },
    { min: is.number, max: is.number },
  ),
  is.variant({ type: v.literal('badge') }, { style: is.style, values: v.array(badgeValue) }),
  is.variant({ type: v.literal('sparkline') }, { shape: is.oneOf('line', 'area', 'bar'), color: is.css }),
]);

export const styledCellShape = record(
  ruleShape({ style: is.style, format: formatShape, visual, figure: is.oneOf('count', 'share', 'rank') }),
);
