export { BLANK_LABEL, isBlank } from './blank.ts';
export { dateToText, daysInMonth, localTime, startOfDay, toDate, toTime } from './dates.ts';
export { errorText, toText } from './display.ts';
export { getOwn, isDeepEqual, isPlainObject, type EqualityRule, type PlainObject } from './equality.ts';
export { sameValue, ValueMap } from './keys.ts';
export { toNumber, withoutNoise } from './numbers.ts';
export { BLANK_TIER, kindOf, textOrder, tierOf, valueOrder } from './order.ts';
export { readNumber, readTime, readValue, toTypedText, type Reading } from './read.ts';
export type { DataType } from './type.ts';
