// The words about each function are apart from its code, so that a page loads them only with an editor.
import type { FunctionDefinition } from './definition.ts';
import { USAGE } from './table.ts';

interface FunctionHelp {
  /** An expression that uses the function. */
  example: string;
  /** What it does, in a sentence or two. */
  help: string;
}

const SKIPS_BLANKS = 'Skips blanks; blank if there are no values.';
const SEARCH = 'Ignores case unless configured. A blank counts as empty text, which every text holds.';
const COUNTED = 'With a count it fires at every so many, and with a timeframe only if they fall within it.';
const APART = 'Signed, and cut toward zero. Blank if either is blank.';
const ORDERED = 'False if either is blank. Text is in the order of the locale.';
const ADDED =
  'Keeps the local time of day. `count` may be negative, and a fraction is cut. Blank if either is blank.';

/** By form, then by name. Every built-in function has an entry. */
export const FUNCTION_HELP: Record<FunctionDefinition['form'], Record<string, FunctionHelp>> = {
  row: {
    AND: {
      example: '[qty] > 1 AND [price] > 1',
      help: 'Whether all conditions hold. A blank counts as false.',
    },
    OR: {
      example: '[qty] > 9 OR [price] > 9',
      help: 'Whether any condition holds. A blank counts as false.',
    },
    NOT: { example: 'NOT [qty] > 9', help: 'The opposite. A blank counts as false, so NOT of it is true.' },
    IF: {
      example: "[qty] > 9 ? 'L' : 'S'",
      help: 'Also written `condition ? then : otherwise`. A blank condition counts as false. With no `otherwise`, false gives blank.',
    },
    COALESCE: {
      example: 'COALESCE([note], [name])',
      help: 'The first value that is not blank. Empty text is blank, so it is skipped.',
    },
    IS_BLANK: {
      example: 'IS_BLANK([note])',
      help: 'Whether the value is missing, NaN, an invalid date or empty text. Zero, false and a space are values.',
    },
    IS_NOT_BLANK: { example: 'IS_NOT_BLANK([name])', help: 'The opposite of `IS_BLANK`.' },
    IS_NUMERIC: {
      example: "IS_NUMERIC('1.5')",
      help: 'Whether the value is a finite number, or text that holds one in plain decimal or exponent form.',
    },
    TO_ARRAY: {
      example: 'TO_ARRAY([qty], [price])',
      help: 'A list of the values. A blank stays in it, as null.',
    },
    EQ: {
      example: "[ccy] = 'eur'",
      help: 'Also written `a = b`. A blank equals a blank and nothing else. Text ignores case unless configured. Dates must match to the millisecond.',
    },
    NEQ: {
      example: "[ccy] != 'GBP'",
      help: 'Also written `a != b`. The opposite of `EQ`, so a blank differs from every value.',
    },
    LT: { example: '[qty] < 5', help: `Also written \`a < b\`. ${ORDERED}` },
    LTE: { example: '[qty] <= 4', help: `Also written \`a <= b\`. ${ORDERED}` },
    GT: { example: '[qty] > 4', help: `Also written \`a > b\`. ${ORDERED}` },
    GTE: { example: "[end] >= '2024-03-01'", help: `Also written \`a >= b\`. ${ORDERED}` },
    BETWEEN: {
      example: 'BETWEEN([qty], 1, 4)',
      help: 'Whether `low <= value` and `value <= high`. False if any is blank.',
    },
    IN: {
      example: "[ccy] IN ('NOK', 'EUR')",
      help: 'Also written `value IN (…)` or `value NOT IN (…)`. Whether the value equals an item, as `EQ` sees it. A list stands for its items.',
    },
    ADD: {
      example: '[price] + [qty]',
      help: 'Also written `a + b`. Adds numbers, and is blank if either is blank. If either is text it joins, as `CONCAT` does.',
    },
    SUB: { example: '[price] - [qty]', help: 'Also written `a - b`. Blank if either is blank.' },
    MUL: { example: '[price] * [qty]', help: 'Also written `a * b`. Blank if either is blank.' },
    DIV: {
      example: '7 / 2',
      help: 'Also written `a / b`. Keeps the fraction. Blank if either is blank or `b` is zero.',
    },
    MOD: {
      example: '-7 % 3',
      help: 'Also written `a % b`. The remainder, with the sign of `a` and any fraction. Blank if either is blank or `b` is zero.',
    },
    POW: {
      example: '[qty] ^ 2',
      help: 'Also written `a ^ b`. Blank if either is blank, or if the result is not a finite real number.',
    },
    NEG: { example: '-[qty]', help: 'Also written `-number`. Blank for a blank.' },
    ABS: { example: 'ABS(-3)', help: 'The number without its sign. Blank for a blank.' },
    CEILING: { example: 'CEILING(-1.5)', help: 'The nearest whole number at or above. Blank for a blank.' },
    FLOOR: { example: 'FLOOR(-1.5)', help: 'The nearest whole number at or below. Blank for a blank.' },
    ROUND: {
      example: 'ROUND(1.005, 2)',
      help: 'Rounds to `digits` decimals (0 by default; -2 gives hundreds; a fraction is cut). A half, as the number reads to 15 digits, goes away from zero. Blank if either is blank.',
    },
    BIN: {
      example: 'BIN([price], 5)',
      help: 'The lower edge of the bin that holds the number, where bins are `width` wide and one starts at zero. Blank if either is blank or `width` is not positive.',
    },
    MIN: {
      example: 'MIN([price], [qty])',
      help: 'The least of two or more numbers, dates or texts. Skips blanks; blank if all are.',
    },
    MAX: {
      example: 'MAX([start], [end])',
      help: 'The greatest of two or more numbers, dates or texts. Skips blanks; blank if all are.',
    },
    AVG: {
      example: 'AVG([price], [qty])',
      help: 'The mean of two or more numbers. Skips blanks; blank if all are.',
    },
    CONCAT: {
      example: "CONCAT([name], ' ', [qty])",
      help: 'Joins the values with nothing between. A blank joins as nothing. Numbers have no grouping and at most 15 digits, dates read `2024-03-10` or `2024-03-10 14:30:00`, and booleans `true` or `false`.',
    },
    CONTAINS: { example: "CONTAINS([name], 'LP')", help: `Whether the text holds the part. ${SEARCH}` },
    STARTS_WITH: {
      example: "STARTS_WITH([name], 'al')",
      help: `Whether the text starts with the part. ${SEARCH}`,
    },
    ENDS_WITH: { example: "ENDS_WITH([name], 'ha')", help: `Whether the text ends with the part. ${SEARCH}` },
    ANY_CONTAINS: {
      example: "ANY_CONTAINS('eur')",
      help: 'Whether `CONTAINS` holds for some column of the row, hidden ones included. Calculated columns are not searched.',
    },
    REGEX: {
      example: "REGEX([name], '^a.*a$')",
      help: 'Whether the pattern matches anywhere in the text. Ignores case unless configured. A blank counts as empty text. Back-references and look-around are not supported.',
    },
    LEN: { example: 'LEN([name])', help: 'The number of characters (code points). 0 for a blank.' },
    UPPER: { example: 'UPPER([name])', help: 'The text in capitals. Blank for a blank.' },
    LOWER: { example: 'LOWER([name])', help: 'The text in lower case. Blank for a blank.' },
    SUB_STRING: {
      example: 'SUB_STRING([name], 1, 3)',
      help: 'The characters from `start`, counted from 0, up to but not including `end` (by default, all the rest). A negative position is 0 and a fraction is cut. Blank if any argument is blank or `end` is not after `start`.',
    },
    REPLACE: {
      example: "REPLACE([name], 'l', 'L')",
      help: 'Replaces every occurrence of `find`, which is plain text matched in its exact case. A blank `find` changes nothing, and a blank `with` deletes.',
    },
    DATE: {
      example: "DATE('2024-03-10')",
      help: 'A date from epoch milliseconds, ISO text, or text that names its month. Text with no zone is local, so a day is the same day everywhere. Anything else is blank.',
    },
    NOW: { example: 'NOW()', help: 'The present moment.' },
    CURRENT_DAY: { example: 'CURRENT_DAY()', help: 'The start of today, in local time.' },
    HOUR: {
      example: "HOUR('2024-03-15 14:30')",
      help: 'The start of the local hour. An hour that the clocks repeat is two hours. For its number, use `HOUR_OF`. Blank for a blank.',
    },
    DAY: {
      example: "DAY('2024-03-15 14:30')",
      help: 'The start of the local day. For its number, use `DAY_OF`. Blank for a blank.',
    },
    WEEK: { example: 'WEEK([end])', help: 'The start of the week, which is on Monday. Blank for a blank.' },
    MONTH: {
      example: 'MONTH([end])',
      help: 'The start of the month. For its number, use `MONTH_OF`. Blank for a blank.',
    },
    QUARTER: {
      example: 'QUARTER([end])',
      help: 'The start of the calendar quarter. For its number, use `QUARTER_OF`. Blank for a blank.',
    },
    YEAR: {
      example: 'YEAR([end])',
      help: 'The start of the year. For its number, use `YEAR_OF`. Blank for a blank.',
    },
    HOUR_OF: {
      example: "HOUR_OF('2024-03-15 14:30')",
      help: 'The local hour, from 0 to 23. Blank for a blank.',
    },
    WEEKDAY_OF: {
      example: 'WEEKDAY_OF([end])',
      help: 'The day of the week, from 1 for Monday to 7 for Sunday. Blank for a blank.',
    },
    DAY_OF: { example: 'DAY_OF([end])', help: 'The day of the month, from 1. Blank for a blank.' },
    MONTH_OF: { example: 'MONTH_OF([end])', help: 'The month, from 1 to 12. Blank for a blank.' },
    QUARTER_OF: {
      example: 'QUARTER_OF([end])',
      help: 'The calendar quarter, from 1 to 4. Blank for a blank.',
    },
    YEAR_OF: { example: 'YEAR_OF([end])', help: 'The year. Blank for a blank.' },
    ADD_DAYS: { example: 'ADD_DAYS([start], 5)', help: `Calendar days later. ${ADDED}` },
    ADD_WEEKS: { example: 'ADD_WEEKS([start], -1)', help: `Weeks later. ${ADDED}` },
    ADD_MONTHS: {
      example: "ADD_MONTHS('2024-01-31', 1)",
      help: `Months later, or the last day of a month that is too short. ${ADDED}`,
    },
    ADD_YEARS: {
      example: "ADD_YEARS('2024-02-29', 1)",
      help: `Years later; 29 February becomes the 28th where it must. ${ADDED}`,
    },
    DIFF_DAYS: {
      example: 'DIFF_DAYS([end], [start])',
      help: `\`a\` minus \`b\` in whole days by the local clock, so 23:00 to 01:00 is 0 and a change of clocks has no effect. ${APART}`,
    },
    DIFF_WEEKS: { example: 'DIFF_WEEKS([end], [start])', help: `\`DIFF_DAYS\` divided by 7. ${APART}` },
    DIFF_MONTHS: {
      example: 'DIFF_MONTHS([end], [start])',
      help: `\`a\` minus \`b\` in whole months. A month is whole once the later date reaches the day of the month and the time of the earlier, so 31 January to 29 February is 0. ${APART}`,
    },
    DIFF_YEARS: {
      example: "DIFF_YEARS([end], '2020-03-16')",
      help: `\`DIFF_MONTHS\` divided by 12. ${APART}`,
    },
    IS_HOLIDAY: {
      example: 'IS_HOLIDAY([end])',
      help: 'Whether the local day is one of the holidays that the host gave. False for a blank.',
    },
    IS_WORKDAY: {
      example: 'IS_WORKDAY([end])',
      help: 'Whether the local day is Monday to Friday and no holiday. False for a blank.',
    },
    ANY_CHANGE: {
      example: 'ANY_CHANGE([price])',
      help: 'Whether the value differs from before the change, in case too. One blank in place of another is no change, nor is a new row.',
    },
    ABSOLUTE_CHANGE: {
      example: 'ABSOLUTE_CHANGE([price]) > 15',
      help: "The size of the move, positive either way. With `'INCREASE'` or `'DECREASE'`, any other move is blank. Blank if the old or the new value is.",
    },
    PERCENT_CHANGE: {
      example: "PERCENT_CHANGE([price], 'DECREASE') > 5",
      help: "The size of the move in percent of the old value, positive either way. With `'INCREASE'` or `'DECREASE'`, any other move is blank. Blank if either value is, or the old one is zero.",
    },
  },
  syntax: {
    COL: { example: USAGE.COL, help: 'A column, as `[id]` is.' },
    FIELD: {
      example: "FIELD('meta.rank')",
      help: "The row's own data, with or without a column. Dots reach into objects. Blank if it is missing.",
    },
    QUERY: { example: "QUERY('Large')", help: 'The result of a named query.' },
    VAR: {
      example: "VAR('rate')",
      help: "A value from the host, or the result of the host's callback for the arguments.",
    },
    GROUP_BY: {
      example: USAGE.GROUP_BY,
      help: 'Limits an aggregate to the rows whose keys equal those of this row. All blanks are one group. Case counts.',
    },
    WEIGHT: {
      example: USAGE.WEIGHT,
      help: 'Weights a mean. Rows with a blank weight are skipped, and a total weight of zero gives blank.',
    },
    OVER: {
      example: USAGE.OVER,
      help: 'Orders rows by a number or a date, ascending, however the grid is sorted. Ties keep the order of the data, and blanks come last.',
    },
    TIMEFRAME: {
      example: USAGE.TIMEFRAME,
      help: "How far an observable looks back, such as `'30s'`, `'15m'`, `'8h'` or `'1d'`.",
    },
  },
  aggregate: {
    SUM: { example: 'SUM([qty], GROUP_BY([ccy]))', help: `The total over all rows. ${SKIPS_BLANKS}` },
    AVG: { example: 'AVG([price], WEIGHT([qty]))', help: `The mean over all rows. ${SKIPS_BLANKS}` },
    MIN: { example: 'MIN([start])', help: `The least number, date or text over all rows. ${SKIPS_BLANKS}` },
    MAX: {
      example: 'MAX([price])',
      help: `The greatest number, date or text over all rows. ${SKIPS_BLANKS}`,
    },
    COUNT: { example: 'COUNT([note])', help: 'The number of rows whose value is not blank.' },
    MEDIAN: {
      example: 'MEDIAN([price])',
      help: `The middle value, or the mean of the middle two. ${SKIPS_BLANKS}`,
    },
    MODE: {
      example: 'MODE([ccy])',
      help: `The most frequent value; of several, the first in the data. ${SKIPS_BLANKS}`,
    },
    DISTINCT: {
      example: 'DISTINCT([ccy])',
      help: 'The number of different values. Skips blanks. Case counts, as it does in groups.',
    },
    ONLY: {
      example: 'ONLY([ccy])',
      help: 'The value that all rows share, or blank if they differ. Skips blanks.',
    },
    STD_DEVIATION: {
      example: 'STD_DEVIATION([price])',
      help: 'The standard deviation of a sample (dividing by n - 1). Skips blanks; blank for fewer than two values.',
    },
    PERCENTAGE: {
      example: 'PERCENTAGE([qty])',
      help: "The row's share, from 0 to 100, of the sum of the values, or of `total` (such as another `SUM`). Blank if the value is blank or the total is zero.",
    },
    CUMUL: {
      example: 'CUMUL(SUM([qty]), OVER([start]))',
      help: 'A running `SUM`, `AVG`, `MIN`, `MAX`, `COUNT` or `PERCENTAGE`, up to and including the row. `GROUP_BY` goes inside that aggregate.',
    },
    QUANT: {
      example: 'QUANT([price], 5)',
      help: "The row's bucket, from 1 for the lowest values: 1 + floor(buckets × values below it ÷ all values). Equal values share a bucket. Blank for a blank.",
    },
    QUARTILE: { example: 'QUARTILE([price])', help: '`QUANT` with 4 buckets.' },
    PERCENTILE: { example: 'PERCENTILE([price])', help: '`QUANT` with 100 buckets.' },
    RANK: {
      example: 'RANK([price], GROUP_BY([ccy]))',
      help: "The row's place, from 1 for the largest value. Equal values share a place, and the next one skips: 1, 2, 2, 4. Blank for a blank.",
    },
    PREVIOUS: {
      example: 'PREVIOUS([price], OVER([start]))',
      help: 'The value of the row before. Blank for the first row.',
    },
    NEXT: {
      example: 'NEXT([price], OVER([start]))',
      help: 'The value of the row after. Blank for the last row.',
    },
    FIRST: { example: 'FIRST([price], OVER([start]))', help: 'The value of the first row, blank or not.' },
    LAST: { example: 'LAST([price], OVER([start]))', help: 'The value of the last row, blank or not.' },
    ABSOLUTE_DIFF: {
      example: 'ABSOLUTE_DIFF([price], OVER([start]))',
      help: 'The value minus that of the row before, with its sign. Blank for the first row, or if either is blank.',
    },
    PERCENT_DIFF: {
      example: 'PERCENT_DIFF([price], OVER([start]))',
      help: '`ABSOLUTE_DIFF` in percent of the size of the value before. Blank if that is zero.',
    },
  },
  observable: {
    ROW_CHANGE: {
      example: "ROW_CHANGE(COUNT([price], 5), TIMEFRAME('1m'))",
      help: 'Watches each row on its own for the trigger: `COUNT`, `NONE`, `MIN` or `MAX`.',
    },
    GRID_CHANGE: {
      example: "GRID_CHANGE(NONE([price]), TIMEFRAME('30s'))",
      help: 'Watches all rows together for the trigger.',
    },
    ROW_ADDED: { example: "ROW_ADDED(3, TIMEFRAME('5m'))", help: `Fires when a row is added. ${COUNTED}` },
    ROW_REMOVED: { example: 'ROW_REMOVED()', help: `Fires when a row is removed. ${COUNTED}` },
  },
  trigger: {
    COUNT: {
      example: "ROW_CHANGE(COUNT([price], 2), TIMEFRAME('1m'))",
      help: 'As a trigger: fires when the value has changed `count` times within the timeframe, then counts from zero.',
    },
    NONE: {
      example: USAGE.NONE,
      help: 'As a trigger: fires once when the value has not changed for the timeframe, and again only after a change.',
    },
    MIN: {
      example: "ROW_CHANGE(MIN([price]), TIMEFRAME('1m'))",
      help: 'As a trigger: fires when the value changes to less than any seen within the timeframe, its own last included.',
    },
    MAX: {
      example: "ROW_CHANGE(MAX([price]), TIMEFRAME('1m'))",
      help: 'As a trigger: fires when the value changes to more than any seen within the timeframe, its own last included.',
    },
  },
};
