import * as v from 'valibot';
import { is, object } from '../../schema/index.ts';

export const gridShape = object({
  rowHeight: v.pipe(is.number, v.minValue(1)),
  columnHeaderHeight: is.amount,
  zebraStripes: is.flag,
  renderColumnMenuIcon: is.oneOf('always', 'hover', 'never'),
  groupStrip: is.oneOf('always', 'grouped', 'never'),
});
