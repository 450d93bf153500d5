// In a column whose values have labels, conditions on text are about the labels. Lists still hold values.
import { toText, type DataType } from '../../../../expressions/values/index.ts';
import type { Predicate, PredicateId } from '../../../../state/index.ts';
import type { Labels } from '../../core/services/labels.ts';
import { inputCount, OPERATORS } from './operators.ts';

/** The type whose conditions a column's filter offers. */
export function filterTypeOf(dataType: DataType, labels: Labels | undefined): DataType {
  return labels && dataType !== 'array' ? 'text' : dataType;
}

export function isAboutText({ predicateId }: Predicate): boolean {
  return OPERATORS.text.includes(predicateId) && inputCount(predicateId) > 0;
}

export const isNegative = (id: PredicateId): boolean => id === 'NotContains' || id === 'IsNot';

/** A host's state may say `Is` with a value. That stands for its label, unless it is a label itself. */
export function withLabelAsInput(predicate: Predicate, { options, labelOf }: Labels): Predicate {
  const { predicateId, inputs = [] } = predicate;
  if (predicateId !== 'Is' && predicateId !== 'IsNot') return predicate;
  const isLabel = options.some(({ label }) => label.toLowerCase() === toText(inputs[0]).toLowerCase());
  return isLabel ? predicate : { predicateId, inputs: [labelOf(inputs[0]) ?? inputs[0]] };
}
