import type { CellStyle } from '../../../../state/index.ts';
import { clamp } from '../../../base/index.ts';
import type { ExportStyle } from '../../../files/index.ts';
import type { CellLook } from '../styled-cells/index.ts';
import { BLACK, contrastOf, layOver, toHex, WHITE, type Color } from './colors.ts';

/** Text that was coloured for a dark theme may have less than this on a white sheet, and is then left black. */
const LEAST_CONTRAST = 1.3;
const LEAST_BOLD_WEIGHT = 600;
/** The grid's text of 13 pixels is the sheet's of 11 points. */
const SHEET_POINTS = 11;
const POINTS_PER_UNIT: Record<string, number> = {
  '': SHEET_POINTS / 13,
  px: SHEET_POINTS / 13,
  pt: 1,
  em: SHEET_POINTS,
  rem: (SHEET_POINTS * 16) / 13,
  '%': SHEET_POINTS / 100,
};
const SIDES = { start: 'left', left: 'left', center: 'center', end: 'right', right: 'right' } as const;

function pointsOf(fontSize: CellStyle['fontSize']): number | undefined {
  const [, amount, unit = ''] = /^([\d.]+)(px|pt|em|rem|%)?$/.exec(String(fontSize)) ?? [];
  const points = Math.round(Number(amount) * POINTS_PER_UNIT[unit]);
  return Number.isNaN(points) ? undefined : clamp(points, 1, 409);
}

function isBold(weight: CellStyle['fontWeight']): boolean | undefined {
  if (weight === undefined) return undefined;
  return String(weight).startsWith('bold') || Number(weight) >= LEAST_BOLD_WEIGHT;
}

/** The nearest that a spreadsheet has to a cell's look. Translucent colours are laid over white. */
export function toExcelStyle(
  { style, tint }: CellLook,
  readColor: (css?: string) => Color | undefined,
): ExportStyle {
  const tintColor = readColor(tint?.color);
  const background = tintColor ?? readColor(style.background);
  const fill = background && layOver(background, WHITE, tintColor && tint?.strength);
  const surface = fill ?? WHITE;
  const given = readColor(style.color);
  const ink = given && layOver(given, surface);
  const plainInk = contrastOf(WHITE, surface) > contrastOf(BLACK, surface) ? WHITE : undefined;
  const color = ink && (fill || contrastOf(ink, surface) >= LEAST_CONTRAST) ? ink : plainInk;
  const border = readColor(style.borderColor);
  return {
    color: color && toHex(color),
    background: fill && toHex(fill),
    borderColor: border && toHex(layOver(border, WHITE)),
    bold: isBold(style.fontWeight),
    italic: /italic|oblique/.test(style.fontStyle ?? ''),
    underline: style.textDecoration?.includes('underline'),
    strike: style.textDecoration?.includes('line-through'),
    fontSize: pointsOf(style.fontSize),
    align: style.textAlign && SIDES[style.textAlign],
  };
}
