// Estimates widths from text, in digits of the grid's font. Measuring elements would lay out the page, and could not see
// the columns that are out of view.
import type { Row } from '../../../engine/index.ts';
import {
  estimateNumberWidth,
  getCellParams,
  getCellText,
  isNode,
  isNumberCell,
  type GridColumn,
} from '../../core/index.ts';
import type { ResizingCore } from './types.ts';

/** Longer text is cut, so that one long note does not push the other columns out of view. */
const MAX_TEXT_WIDTH = 44;
/** Headers and totals are bold. */
const BOLD = 1.08;
/** The grid rounds a fraction that has no format to fit, so only this many decimals need room. */
const UNFORMATTED_TAIL = /(?<=\.\d{4})\d+$/;
const EXPANDER_WIDTH = 3.5;
const INDENT_WIDTH = 3;

function characterWidth(character: string): number {
  if (character >= '\u2e80') return 1.9;
  if (/[mwMW@%]/.test(character)) return 1.6;
  if (/[ijlftrI .,:;'()/-]/.test(character)) return 0.56;
  return character === character.toLowerCase() ? 0.98 : 1.2;
}

export function estimateTextWidth(text: string): number {
  let width = 0;
  for (const character of text.slice(0, MAX_TEXT_WIDTH * 2)) width += characterWidth(character);
  return Math.min(width, MAX_TEXT_WIDTH);
}

export const estimateHeaderWidth = (text: string): number => estimateTextWidth(text) * BOLD;

export interface ContentWidth {
  /** The widest number. */
  numbers: number;
  /** The widest of the other cells. */
  text: number;
}

function estimateLabelWidth<T>(row: Row<T>, label: string): number {
  if (!row.isGroupRow) return estimateTextWidth(label);
  const count = ` (${row.groupCount},)`;
  return estimateTextWidth(label + count) + EXPANDER_WIDTH + INDENT_WIDTH * (row.groupKeys.length - 1);
}

/** The room that a column's cells need in some rows. */
export function estimateContentWidth<T>(
  grid: ResizingCore<T>,
  column: GridColumn<T>,
  rows: readonly Row<T>[],
): ContentWidth {
  const widest = { numbers: 0, text: 0 };
  for (const row of rows) {
    try {
      const { value, rawValue } = getCellParams(row, column);
      if (isNode(value)) continue;
      const text = getCellText(grid, value, rawValue, row, column);
      if (column.groupLevels) {
        widest.text = Math.max(widest.text, estimateLabelWidth(row, text));
      } else if (isNumberCell(rawValue, column)) {
        const digits = value === rawValue ? text.replace(UNFORMATTED_TAIL, '') : text;
        widest.numbers = Math.max(widest.numbers, estimateNumberWidth(digits) * (row.isGroupRow ? BOLD : 1));
      } else if (text.length * 2 > widest.text) {
        widest.text = Math.max(widest.text, estimateTextWidth(text));
      }
    } catch {
      // A host's function threw. The cell shows why.
    }
  }
  return widest;
}
