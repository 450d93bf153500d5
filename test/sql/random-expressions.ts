import { printText } from '../../expressions/syntax/print.ts';
import { DAYS, WORDS } from './sample.ts';

/** In a form, `$n`, `$t`, `$b` and `$d` stand for a number, a text, a boolean and a date, and `$i` for a small number. */
export const FORMS = {
  n: [
    '($n + $n)', '($n - $n)', '($n * $n)', '($n / $n)', '($i % $i)', '([price] % $i)', '($i ^ $i)', '([price] ^ 0.5)', '(-($n))', 'ABS($n)', 'CEILING($n)',
    'FLOOR($n)', 'ROUND($n)', 'ROUND($n, 1)', 'ROUND($n, -1)', 'ROUND([amount], $i)', 'MIN($n, $n)', 'MAX($n, $n, $n)', 'AVG($n, $n)', 'LEN($t)', 'DAY_OF($d)',
    'MONTH_OF($d)', 'YEAR_OF($d)', 'DIFF_DAYS($d, $d)', 'DIFF_WEEKS($d, $d)', 'DIFF_MONTHS($d, $d)', 'DIFF_YEARS($d, $d)', '($b ? $n : $n)', 'IF($b, $n)',
    'COALESCE($n, NULL, $n)', 'CASE $t WHEN $t THEN $n WHEN NULL THEN $n END', '($n + NULL)',
  ],
  t: [
    '($t + $t)', '($t + $i)', 'CONCAT([price], $b, $d)', 'CONCAT([amount] / 3)', 'UPPER($t)', 'LOWER($t)', 'SUB_STRING($t, $i)', 'SUB_STRING($t, $i, $i)',
    'REPLACE($t, $t, $t)', "REPLACE($t, 'a', '')", 'COALESCE($t, $t)', 'CASE WHEN $b THEN $t WHEN $b THEN $t ELSE $t END', "($b ? $t : '')", 'MIN($t, $t)', 'MAX($t, $t)',
  ],
  b: [
    '($b AND $b)', '($b OR $b)', '(NOT $b)', '($n = $n)', '($n != $n)', '($n < $n)', '($n >= $n)', '($t = $t)', '($t != $t)', '($t <= $t)', '($t > $t)', '($d = $d)',
    '($d < $d)', '($d <= $d)', '($d > $d)', '($b = $b)', '($t = NULL)', 'BETWEEN($n, $n, $n)', 'BETWEEN($d, $d, $d)', '($n IN (1, 2.5, -3, NULL))', '($i IN ($i, $i))',
    "($t IN ('alpha', 'fx', 'ÄRTA', 'o''neil', ''))", "($t NOT IN ('beta', $t))", "($d IN ('2024-03-10', '2024-01-01'))", 'IS_BLANK($t)', 'IS_BLANK($n)',
    'IS_NOT_BLANK($d)', 'IS_BLANK($b)', 'IS_NUMERIC($t)', 'IS_NUMERIC($n)', 'CONTAINS($t, $t)', "CONTAINS($t, '%')", "CONTAINS($t, 'a_')", "CONTAINS($t, '')",
    'STARTS_WITH($t, $t)', "ENDS_WITH($t, 'TA')", "ANY_CONTAINS('12')", "ANY_CONTAINS('al')",
    "REGEX($t, '^a.*a$')", "REGEX($t, '\\bx|\\d{2}')", 'IS_HOLIDAY($d)', 'IS_WORKDAY($d)',
    'COALESCE($b, $b)', "QUERY('Large')",
  ],
  d: [
    'DAY($d)', 'WEEK($d)', 'MONTH($d)', 'YEAR($d)', 'ADD_DAYS($d, $i)', 'ADD_WEEKS($d, $i)', 'ADD_MONTHS($d, $i)', 'ADD_YEARS($d, $i)', 'MIN($d, $d)',
    'COALESCE($d, $d)', '($b ? $d : $d)', 'DATE($d)', 'DATE(1710000000000 + [qty] * 86400000)',
  ],
};

const LEAVES = {
  i: () => ['[qty]', '[qty]', '0', '2', '(-1)', '3'],
  n: () => ['[qty]', '[price]', '[amount]', "FIELD('qty')", '0', '2', '7', '1.005', '(-2.5)'],
  t: (pick) => ['[name]', '[name]', '[desk]', printText(pick(WORDS))],
  b: () => ['[flag]', '[flag]', '([qty] > 2)', 'TRUE', 'FALSE'],
  d: (pick) => ['[day]', '[at]', '[seen]', '[day]', '[at]', '[seen]', `DATE('${pick(DAYS)}')`, "DATE('2024-03-10T04:59:59Z')", 'NOW()', 'CURRENT_DAY()'],
};

/** The forms that order text by the locale. */
export const ORDERS_TEXT = /^\(\$t [<>]|^M(IN|AX)\(\$t/;

export function expressionMaker({ below, pick }, leftOut) {
  const fill = (form, depth) => form.replace(/\$([ntbdi])/g, (_, type) => make(type, below(depth)));
  const usable = (type) => FORMS[type].filter((form) => !leftOut?.test(form));
  const make = (type, depth) => (depth && FORMS[type] ? fill(pick(usable(type)), depth) : pick(LEAVES[type](pick)));
  return { make, fill, forms: Object.keys(FORMS).flatMap(usable) };
}
