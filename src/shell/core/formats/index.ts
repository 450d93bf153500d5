// How a column's values become text, in cells and everywhere else.
export { cellFormatterOf } from './cell-format.ts';
export {
  columnFormatOf,
  columnFormatterOf,
  columnTextOf,
  ownFormatOf,
  ruleFormatFits,
  type StyleRules,
} from './column-format.ts';
export { DEFAULT_DATE_PATTERN, partsOf } from './date-pattern.ts';
export { figureOf, isCount, kindOfCell, type FigureKind } from './figures.ts';
export { formatterOf, type Formatter } from './formatter.ts';
export { fractionDigitsOf, intlFormatOf, shownFactorOf } from './number-format.ts';
export { readShownNumber } from './read-shown.ts';
