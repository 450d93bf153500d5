/*
 * A number that is cut off reads as another number. One that may be too wide for its cell is therefore wrapped in an
 * element that holds a stand-in: the fraction rounded to fit, or else `###`. The browser's own layout picks between the
 * two (see `.gs-fit`), so no cell is measured, and the whole number stays in the page for screen readers and auto-sizing.
 */
import type { CSSProperties, ReactNode } from 'react';
import { parseDecimal, printDecimal, roundDecimal, toNumber } from '../../../../expressions/values/index.ts';
import type { GridColumn, TableCorePick } from '../contract/index.ts';

const DOES_NOT_FIT = '###';
const ANY_DIGIT = /\p{Nd}/u;
const PLAIN_FRACTION = /^-?\d+\.\d+$/;
const EXPONENTIAL = /^-?\d(?:\.\d+)?e[+-]?\d+$/i;
const LONG_FRACTION = /\.\d{10}/;
/** As in a spreadsheet, a computed fraction takes at most the room of this many digits. */
const FRACTION_ROOM = 11;
/** The most decimals of a mantissa that a double holds for certain. */
const MAX_MANTISSA_DECIMALS = 14;
/** The share of a cell's padding that a number may run into: half of that on one side. */
const USABLE_PADDING = 0.25;

/** Whether a cell's raw value is a number. Text is one only in a column of numbers. */
export function isNumberCell<T>(rawValue: unknown, column: GridColumn<T>): boolean {
  if (column.showsLabels) return false;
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
export function estimateNumberWidth(text: string): number {
  let width = 0;
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    if (character === '.' || character === ',') width += 0.6;
    else if (character === '-' || character === 'e' || (character >= '0' && character <= '9')) width += 1;
    else width += 1.8;
  }
  return width;
}

/**
 * Whether a number is at most a little wider than `room`, so that it shows whole if it may run into the cell's padding.
 * That costs no elements, and columns are often sized to just hold their figures.
 */
export function isTightFit<T>(
  { viewport }: TableCorePick<T, 'viewport'>,
  text: string,
  room: number,
  style: CSSProperties | undefined,
): boolean {
  const { digitWidth, cellPadding } = viewport.textMetrics;
  const excess = (estimateNumberWidth(text) - room) * digitWidth;
  return excess > 0 && excess <= cellPadding * USABLE_PADDING && !hasOwnFont(style);
}

/** The room is counted in the grid's font, and says nothing about a cell that has its own. */
function hasOwnFont(style: CSSProperties | undefined): boolean {
  return Boolean(style?.fontSize ?? style?.fontFamily ?? style?.font);
}

/** It rounds the text itself, because a long decimal has more digits than a double. */
function roundText(text: string, decimals: number): string {
  const decimal = parseDecimal(text);
  return decimal ? printDecimal(roundDecimal(decimal, decimals)) : text;
}

function fitFraction(text: string, room: number): string | undefined {
  const wholeWidth = estimateNumberWidth(text.slice(0, text.indexOf('.') + 1));
  const decimals = Math.max(0, Math.floor(room - wholeWidth));
  const rounded = roundText(text, decimals);
  return estimateNumberWidth(rounded) <= room ? rounded : undefined;
}

function fitExponential(value: number, room: number): string | undefined {
  for (let decimals = Math.min(Math.floor(room), MAX_MANTISSA_DECIMALS); decimals >= 0; decimals--) {
    const rounded = value.toExponential(decimals).replace(/\.?0*e/, 'e');
    if (estimateNumberWidth(rounded) <= room) return rounded;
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

/** Whether a cell shows an aggregate or a getter's result, and not a stored number. */
export function isComputedNumber<T>(rawValue: unknown, isGroupRow: boolean, column: GridColumn<T>): boolean {
  if (typeof rawValue !== 'number') return false;
  return isGroupRow || (!!column.valueGetter && !column.field && !column.readsField);
}

/** Where a number's text comes from, which decides whether it may be rounded. */
interface NumberOrigin {
  /** A format says how many decimals are wanted, so its text is never rounded. */
  isFormatted: boolean;
  /** A computed fraction, such as a ratio, is rounded even if it fits. */
  isComputed: boolean;
}

/** What shows in place of a number. */
interface StandIn {
  text: string;
  /** Whether it shows however much room there is. Otherwise it shows only if the number does not fit. */
  isAlwaysShown?: boolean;
}

/** Returns the stand-in of the number `text` in a cell of `room` digits, or undefined if the number is sure to show. */
export function getStandIn(
  text: string,
  room: number,
  { isFormatted, isComputed }: NumberOrigin,
  style: CSSProperties | undefined,
): StandIn | undefined {
  if (room === Infinity) return undefined;
  const isLongFraction = isComputed && !isFormatted && room > FRACTION_ROOM && LONG_FRACTION.test(text);
  const shortened = isLongFraction && roundToFit(text, FRACTION_ROOM);
  if (shortened) return { text: shortened, isAlwaysShown: true };

  const isRoomKnown = !hasOwnFont(style);
  if (isRoomKnown && estimateNumberWidth(text) <= room) return undefined;
  if (!ANY_DIGIT.test(text)) return undefined;
  const rounded = isRoomKnown && !isFormatted ? roundToFit(text, room) : undefined;
  return { text: rounded ?? DOES_NOT_FIT };
}

/** Shows `content` if it fits, and otherwise `standIn`. */
export function renderFitted(content: ReactNode, text: string, standIn: StandIn | undefined): ReactNode {
  return (
    <div
      className={standIn ? 'gs-fit' : 'gs-number'}
      title={standIn && text}
      data-shortened={standIn?.isAlwaysShown}
    >
      {standIn && <span className="gs-stand-in" aria-hidden data-text={standIn.text} />}
      <div>{content}</div>
    </div>
  );
}
