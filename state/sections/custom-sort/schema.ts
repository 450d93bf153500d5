import { is, record } from '../../schema/index.ts';
import { ruleShape } from '../rules/index.ts';

export const customSortShape = record(
  ruleShape({ sortedValues: is.savedValues }, { required: ['scope', 'sortedValues'] }),
);
