import { BLANK_LABEL, isBlank, type DataType } from '../../../../expressions/values/index.ts';
import type { ColumnFilter, Predicate, SavedValue } from '../../../../state/index.ts';
import type { I18n } from '../../core/services/i18n.ts';
import { GRID_STRINGS } from '../../core/services/strings.ts';
import { inputCount, isComplete, isList } from './operators.ts';
import { FILTERS_STRINGS } from './strings.ts';
import { inputText } from './typed.ts';

/** A longer list ends with the number of its other values. */
const MAX_NAMED_VALUES = 3;

/** Names a value of a list as its column shows it. */
type Labeller = (value: SavedValue) => string;

function describeInput(input: SavedValue, type: DataType, i18n: I18n): string {
  if (isBlank(input)) return i18n.strings(GRID_STRINGS).blank ?? BLANK_LABEL;
  return inputText(input, type, i18n.locale);
}

function describeList(inputs: SavedValue[], type: DataType, i18n: I18n, labelOf?: Labeller): string {
  const words = i18n.strings(FILTERS_STRINGS);
  if (inputs.length === 0) return words.noValue;
  const named = inputs
    .slice(0, MAX_NAMED_VALUES)
    .map((input) => (labelOf && !isBlank(input) ? labelOf(input) : describeInput(input, type, i18n)));
  const otherCount = inputs.length - named.length;
  const text = named.join(', ');
  return otherCount > 0 ? `${text} ${words.andMore(otherCount.toLocaleString(i18n.locale))}` : text;
}

function describePredicate(predicate: Predicate, type: DataType, i18n: I18n, labelOf?: Labeller): string {
  const words = i18n.strings(FILTERS_STRINGS);
  const { predicateId, inputs = [] } = predicate;
  const name = words.operators[predicateId];
  if (isList(predicate)) return `${name} ${describeList(inputs, type, i18n, labelOf)}`;
  const count = inputCount(predicateId);
  if (count === 0) return name;
  const first = describeInput(inputs[0], type, i18n);
  if (count === 1) return `${name} ${first}`;

  // A range with one open end reads as a comparison.
  const second = describeInput(inputs[1], type, i18n);
  const isOutside = predicateId === 'NotBetween';
  if (isBlank(inputs[1])) return `${isOutside ? words.operators.LessThan : words.from} ${first}`;
  if (isBlank(inputs[0])) return `${isOutside ? words.operators.GreaterThan : words.upTo} ${second}`;
  return `${name} ${first} ${words.and} ${second}`;
}

/** A filter in words, to follow its column's label. */
export function describeFilter(
  { predicates, predicatesOperator }: ColumnFilter,
  type: DataType,
  i18n: I18n,
  labelOf?: Labeller,
): string {
  const words = i18n.strings(FILTERS_STRINGS);
  const conjunction = predicatesOperator === 'OR' ? words.or : words.and;
  return predicates
    .filter(isComplete)
    .map((predicate) => describePredicate(predicate, type, i18n, labelOf))
    .join(` ${conjunction} `);
}
