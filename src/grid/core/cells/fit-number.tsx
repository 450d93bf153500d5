/*
 * A number that is cut off reads as another number. One that may be too wide for its cell is therefore wrapped in an
 * element that holds a stand-in: the fraction rounded to fit, or else `###`. The browser's own layout picks between the
 * two (see `.gs-fit`), so no cell is measured, and the whole number stays in the page for screen readers and auto-sizing.
 */
import type { CSSProperties, ReactNode } from 'react';
import { toNumber } from '../../../../expressions/values/index.ts';
import type { GridColumn, TableCorePick } from '../contract/index.ts';

const DOES_NOT_FIT = '###';
const ANY_DIGIT = /\p{Nd}/u;
const PLAIN_FRACTION = /^-?\d+\.\d+$/;
const EXPONENTIAL = /^-?\d(?:\.\d+)?e[+-]?\d+$/i;
/** The most decimals that `Intl.NumberFormat` takes in every browser. */
const MAX_DECIMALS = 20;
/** The most decimals of a mantissa that a double holds for certain. */
const MAX_MANTISSA_DECIMALS = 14;

const roundersByDecimals: Intl.NumberFormat[] = [];

/** Whether a cell's raw value is a number. Text is one only in a column of numbers. */
export function isNumberCell<T>(rawValue: unknown, column: GridColumn<T>): boolean {
  if (typeof rawValue === 'number' || typeof rawValue === 'bigint') return column.valueType !== 'date';
  if (typeof rawValue === 'string' && column.valueType !== 'number') return false;
  return !Number.isNaN(toNumber(rawValue));
}

/** How many digits a column's cells have room for. It is infinite where there is no layout. */
export function getDigitRoom<T>({ viewport }: TableCorePick<T, 'viewport'>, column: GridColumn<T>): number {
  const { digitWidth, cellPadding } = viewport.textMetrics;
  return digitWidth > 0 ? (column.computedWidth - cellPadding) / digitWidth : Infinity;
}

/** The width of text in digits, erring on the wide side. */
function estimateWidth(text: string): number {
  let width = 0;
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    if (character === '.' || character === ',') width += 0.6;
    else if (character === '-' || character === 'e' || (character >= '0' && character <= '9')) width += 1;
    else width += 1.8;
  }
  return width;
}

/** It rounds the text itself, because a long decimal has more digits than a double. */
function roundText(text: string, decimals: number): string {
  roundersByDecimals[decimals] ??= new Intl.NumberFormat('en-US', {
    useGrouping: false,
    maximumFractionDigits: decimals,
  });
  return roundersByDecimals[decimals].format(text as Intl.StringNumericLiteral);
}

function fitFraction(text: string, room: number): string | undefined {
  const wholeWidth = estimateWidth(text.slice(0, text.indexOf('.') + 1));
  const decimals = Math.min(Math.max(0, Math.floor(room - wholeWidth)), MAX_DECIMALS);
  const rounded = roundText(text, decimals);
  return estimateWidth(rounded) <= room ? rounded : undefined;
}

function fitExponential(value: number, room: number): string | undefined {
  for (let decimals = Math.min(Math.floor(room), MAX_MANTISSA_DECIMALS); decimals >= 0; decimals--) {
    const rounded = value.toExponential(decimals).replace(/\.?0*e/, 'e');
    if (estimateWidth(rounded) <= room) return rounded;
  }
  return undefined;
}

/** An unformatted number with as many decimals as fit. A small one gets an exponent, so that it does not read as zero. */
function roundToFit(text: string, room: number): string | undefined {
  const value = Number(text);
  if (EXPONENTIAL.test(text)) return Number.isFinite(value) ? fitExponential(value, room) : undefined;
  if (!PLAIN_FRACTION.test(text)) return undefined;
  const rounded = fitFraction(text, room);
  return Number(rounded) === 0 && value !== 0 ? fitExponential(value, room) : rounded;
}

/**
 * What to show if the number `text` does not fit in `room` digits, or undefined if it is sure to fit. A format says how
 * many decimals are wanted, so only a number without one is rounded.
 */
export function getStandIn(
  text: string,
  room: number,
  isFormatted: boolean,
  style: CSSProperties | undefined,
): string | undefined {
  // The room is counted in the grid's font, and says nothing about a cell that has its own.
  const hasOwnFont = room !== Infinity && Boolean(style?.fontSize ?? style?.fontFamily ?? style?.font);
  if (!hasOwnFont && estimateWidth(text) <= room) return undefined;
  if (!ANY_DIGIT.test(text)) return undefined;
  return isFormatted || hasOwnFont ? DOES_NOT_FIT : (roundToFit(text, room) ?? DOES_NOT_FIT);
}

/** Shows `content` if it fits, and otherwise `standIn`. */
export function renderFitted(content: ReactNode, text: string, standIn: string | undefined): ReactNode {
  return (
    <div className={standIn ? 'gs-fit' : 'gs-number'} title={standIn && text}>
      {standIn && <span className="gs-stand-in" aria-hidden data-text={standIn} />}
      <div>{content}</div>
    </div>
  );
}
