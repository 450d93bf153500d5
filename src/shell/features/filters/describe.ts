import { BLANK_LABEL, isBlank, type DataType } from '../../../../expressions/values/index.ts';
import type { ColumnFilter, Predicate } from '../../../../state/index.ts';
import type { I18n } from '../../core/services/i18n.ts';
import { GRID_STRINGS } from '../../core/services/strings.ts';
import { inputCount, isComplete, isList } from './operators.ts';
import { FILTERS_STRINGS } from './strings.ts';
import { inputText } from './typed.ts';

const NAMED_VALUES = 3;

/** A filter in words, to follow its column's label. */
export function describeFilter(
  { predicates, predicatesOperator }: ColumnFilter,
  type: DataType,
  i18n: I18n,
): string {
  const { locale } = i18n;
  const words = i18n.strings(FILTERS_STRINGS);
  function describe(predicate: Predicate): string {
    const { predicateId, inputs = [] } = predicate;
    const name = words.operators[predicateId];
    const texts = inputs
      .slice(0, NAMED_VALUES)
      .map((input) =>
        isBlank(input) ? (i18n.strings(GRID_STRINGS).blank ?? BLANK_LABEL) : inputText(input, type, locale),
      );
    if (isList(predicate)) {
      const more = inputs.length - texts.length;
      return `${name} ${texts.join(', ') || words.noValue}${more ? ` ${words.andMore(more.toLocaleString(locale))}` : ''}`;
    }
    const count = inputCount(predicateId);
    if (count < 2) return count ? `${name} ${texts[0]}` : name;
    const [below, above] =
      predicateId === 'NotBetween'
        ? [words.operators.LessThan, words.operators.GreaterThan]
        : [words.from, words.upTo];
    if (isBlank(inputs[1])) return `${below} ${texts[0]}`;
    return isBlank(inputs[0]) ? `${above} ${texts[1]}` : `${name} ${texts[0]} ${words.and} ${texts[1]}`;
  }
  return predicates
    .filter(isComplete)
    .map(describe)
    .join(` ${predicatesOperator === 'OR' ? words.or : words.and} `);
}
