import type { StringsExtension } from './extensions.ts';

/** The words of the grid itself. Each feature brings its own. */
export const CORE_STRINGS = {
  /** The grid's accessible name, unless `domProps` gives one. */
  grid: 'Data grid',
  /** Shown in a cell whose code threw. */
  cellError: '#ERROR',
  /** The label of the group of blank values. */
  blank: '(Blank)',
  /** The label of the row of grand totals. */
  total: 'Total',
  /** The label of the button that opens a group or a node. */
  expand: 'Expand',
  /** The label of the button that closes a group or a node. */
  collapse: 'Collapse',
};

type CoreStrings = typeof CORE_STRINGS;

/** Every word that the grid shows or speaks. Those that take values are functions. */
export interface InfiniteTableStrings extends CoreStrings, StringsExtension {}
