export { BLANK_LABEL, isBlank } from './blank.ts';
export { addDays, addMonths, DAY_MS, daysInMonth, localTime } from './calendar.ts';
export {
  dateFields,
  FIRST_SHORT_YEAR,
  parseDate,
  toIsoDate,
  type DateOrder,
  type WrittenDate,
} from './date-text.ts';
export { dateToText, startOfDay, toDate, toDayStart, toIsoText, toTime } from './dates.ts';
export { parseNumber, toDecimalText, type DecimalMark, type WrittenNumber } from './number-text.ts';
export {
  addDecimals,
  multiplyDecimals,
  parseDecimal,
  printDecimal,
  roundDecimal,
  type Decimal,
  type Rounding,
} from './decimal.ts';
export { errorText, toError, toText } from './display.ts';
export {
  getOwn,
  isDeepEqual,
  isPlainObject,
  setOwn,
  type EqualityRule,
  type PlainObject,
} from './equality.ts';
export {
  compareNumbers,
  orderNumbers,
  toExactNumber,
  toNumberKey,
  toNumberLike,
  type ExactNumber,
} from './exact.ts';
export { changeOf, shareOf, SHOW_AS, WHOLES, withoutSign, type ShowAs, type Whole } from './figures.ts';
export { sameValue, ValueMap } from './keys.ts';
export { nearestName } from './nearest.ts';
export { subtract, toNumber, withoutNoise } from './numbers.ts';
export {
  COMPARISONS,
  createComparisonTest,
  createTextTest,
  TEXT_OPERATORS,
  type Comparison,
  type TextOperator,
  type ValueTest,
} from './operators.ts';
export { BLANK_TIER, kindOf, textOrder, tierOf, valueOrder } from './order.ts';
export {
  readDecimal,
  readExactNumber,
  readNumber,
  readNumberValue,
  readTime,
  readValue,
  toTypedText,
  type Reading,
} from './read.ts';
export { getCompactWords } from './magnitudes.ts';
export { getPlainLetters, isLongerSearch, textPattern, type TextPatternOptions } from './search.ts';
export { Sum, withoutSumNoise, type Total } from './sum.ts';
export type { DataType } from './type.ts';
