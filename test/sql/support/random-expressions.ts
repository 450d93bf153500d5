import fc from 'fast-check';
import { printText } from '../../../expressions/internal.ts';
import { DAYS, oneOf, WORDS } from './sample.ts';

/** In a form, `$n`, `$t`, `$b` and `$d` stand for a number, a text, a boolean and a date, and `$i` for a small number. */
const FORMS = {
  n: [
    '($n + $n)',
    '($n - $n)',
    '($n * $n)',
    '($n / $n)',
    '($i % $i)',
    '([price] % $i)',
    '($i ^ $i)',
    '([price] ^ 0.5)',
    '(-($n))',
    'ABS($n)',
    'CEILING($n)',
    'FLOOR($n)',
    'ROUND($n)',
    'ROUND($n, 1)',
    'ROUND($n, -1)',
    'ROUND([amount], $i)',
    'MIN($n, $n)',
    'MAX($n, $n, $n)',
    'AVG($n, $n)',
    'LEN($t)',
    'BIN($n, $i)',
    'BIN([rate], 0.1)',
    '([rate] + 0.1 - 0.4)',
    'HOUR_OF($d)',
    'WEEKDAY_OF($d)',
    'QUARTER_OF($d)',
    'DAY_OF($d)',
    'MONTH_OF($d)',
    'YEAR_OF($d)',
    'DIFF_DAYS($d, $d)',
    'DIFF_WEEKS($d, $d)',
    'DIFF_MONTHS($d, $d)',
    'DIFF_YEARS($d, $d)',
    '($b ? $n : $n)',
    'IF($b, $n)',
    'COALESCE($n, NULL, $n)',
    'CASE $t WHEN $t THEN $n WHEN NULL THEN $n END',
    '($n + NULL)',
  ],
  t: [
    '($t + $t)',
    '($t + $i)',
    'CONCAT([price], $b, $d)',
    'CONCAT([amount] / 3)',
    'CONCAT([precise], [serial], [fee], [rate])',
    'UPPER($t)',
    'LOWER($t)',
    'SUB_STRING($t, $i)',
    'SUB_STRING($t, $i, $i)',
    'REPLACE($t, $t, $t)',
    "REPLACE($t, 'a', '')",
    'COALESCE($t, $t)',
    'CASE WHEN $b THEN $t WHEN $b THEN $t ELSE $t END',
    "($b ? $t : '')",
    'MIN($t, $t)',
    'MAX($t, $t)',
  ],
  b: [
    '($b AND $b)',
    '($b OR $b)',
    '(NOT $b)',
    '($n = $n)',
    '($n != $n)',
    '($n < $n)',
    '($n >= $n)',
    '([rate] * 3 = 0.9)',
    '([rate] + 0.2 >= [fee])',
    '([rate] IN (0.3, 0.1, 7))',
    '([serial] = 9007199254740993)',
    '([precise] > 1234.567890123456789012)',
    '([precise] = [fee])',
    '([fee] < 25000000)',
    "([side] IN ('SELL', 'Buy', 'none'))",
    "([ref] = '0A000000-0000-4000-8000-FF0000000001')",
    '($t = $t)',
    '($t != $t)',
    '($t <= $t)',
    '($t > $t)',
    '($d = $d)',
    '($d < $d)',
    '($d <= $d)',
    '($d > $d)',
    '($b = $b)',
    '($t = NULL)',
    'BETWEEN($n, $n, $n)',
    'BETWEEN($d, $d, $d)',
    '($n IN (1, 2.5, -3, NULL))',
    '($i IN ($i, $i))',
    "($t IN ('alpha', 'fx', 'ÄRTA', 'o''neil', ''))",
    "($t NOT IN ('beta', $t))",
    "($d IN ('2024-03-10', '2024-01-01'))",
    'IS_BLANK($t)',
    'IS_BLANK($n)',
    'IS_NOT_BLANK($d)',
    'IS_BLANK($b)',
    'IS_NUMERIC($t)',
    'IS_NUMERIC($n)',
    'CONTAINS($t, $t)',
    "CONTAINS($t, '%')",
    "CONTAINS($t, 'a_')",
    "CONTAINS($t, '')",
    'STARTS_WITH($t, $t)',
    "ENDS_WITH($t, 'TA')",
    "ANY_CONTAINS('12')",
    "ANY_CONTAINS('al')",
    "REGEX($t, '^a.*a$')",
    "REGEX($t, '\\bx|\\d{2}')",
    'IS_HOLIDAY($d)',
    'IS_WORKDAY($d)',
    'COALESCE($b, $b)',
    "QUERY('Large')",
  ],
  d: [
    'HOUR($d)',
    'DAY($d)',
    'QUARTER($d)',
    'WEEK($d)',
    'MONTH($d)',
    'YEAR($d)',
    'ADD_DAYS($d, $i)',
    'ADD_WEEKS($d, $i)',
    'ADD_MONTHS($d, $i)',
    'ADD_YEARS($d, $i)',
    'MIN($d, $d)',
    'COALESCE($d, $d)',
    '($b ? $d : $d)',
    'DATE($d)',
    'DATE(1710000000000 + [qty] * 86400000)',
  ],
};

const LEAVES = {
  i: oneOf('[qty]', '[qty]', '0', '2', '(-1)', '3'),
  n: oneOf('[qty]', '[price]', '[amount]', "FIELD('qty')", '0', '2', '7', '1.005', '(-2.5)'),
  t: fc.oneof(
    oneOf('[name]', '[name]', '[desk]', '[side]'),
    oneOf('[name]', '[desk]'),
    oneOf(...WORDS).map(printText),
  ),
  b: oneOf('[flag]', '[flag]', '([qty] > 2)', 'TRUE', 'FALSE'),
  d: fc.oneof(
    { arbitrary: oneOf('[day]', '[at]', '[seen]'), weight: 5 },
    oneOf(...DAYS).map((day) => `DATE('${day}')`),
    { arbitrary: oneOf("DATE('2024-03-10T04:59:59Z')", 'NOW()', 'CURRENT_DAY()'), weight: 2 },
  ),
};

const HOLE = /\$([ntbdi])/g;

/** The forms that order text by the locale. */
const ORDERS_TEXT = /^\(\$t [<>]|^M(IN|AX)\(\$t/;

/** Arbitrary expressions that an engine can run. */
export function expressionsFor({ collates }) {
  const formsOf = (type) => FORMS[type].filter((form) => collates || !ORDERS_TEXT.test(form));
  const depths = (count) => oneOf(...Array(count).keys());

  /** A form whose holes are filled with expressions that are less deep than `depth`. */
  function filled(form, depth) {
    const holes = [...form.matchAll(HOLE)].map(([, type]) =>
      depths(depth).chain((less) => ofType(type, less)),
    );
    return fc.tuple(...holes).map((parts) => {
      const remaining = [...parts];
      return form.replace(HOLE, () => remaining.shift());
    });
  }

  function ofType(type, depth) {
    if (depth === 0 || !FORMS[type]) return LEAVES[type];
    return oneOf(...formsOf(type)).chain((form) => filled(form, depth));
  }

  return { ofType, filled, forms: Object.keys(FORMS).flatMap(formsOf) };
}
