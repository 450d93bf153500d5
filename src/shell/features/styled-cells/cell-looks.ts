// What the rules make of a cell, as data and not as CSS, for files.
import { isBlank, toNumber } from '../../../../expressions/values/index.ts';
import { matchesScope, type CellFormat, type CellStyle } from '../../../../state/index.ts';
import { figureOf, kindOfCell } from '../../core/formats/index.ts';
import type { ShellColumn } from '../../core/services/grid-types.ts';
import type { CellSetting, TestedCell } from '../rules/index.ts';
import { appliesAt, formatFits, type StyledRule } from './applies.ts';
import { findRangesOf, rangeAt, type RangeServices } from './find-ranges.ts';
import { badgeEntryOf, LIGHT_TINT_PERCENT, scaleBlendOf, placeIn } from './looks.tsx';
import type { Range } from './ranges.ts';

/** A colour scale has this many steps in a file, since a workbook holds only so many styles. */
const SCALE_STEPS = 100;
const WHOLE_SCALE: Range = { min: 0, max: SCALE_STEPS };

export interface CellLook {
  style: CellStyle;
  /** The format of a rule, if one applies. */
  format?: CellFormat;
  /** A colour scale's colour, which covers the background as a tint of this strength, from 0 to 1. */
  tint?: { color: string; strength: number };
}

/** Gives the same object for all the cells that look the same, and undefined where no rule applies. */
export type LookFinder = (cell: TestedCell) => CellLook | undefined;

export interface LookTarget extends CellSetting {
  source: ShellColumn;
  /** The grid's id of the column, and its keys in a pivot. */
  gridColumn: TestedCell['column'];
}

/** Returns undefined for a column that no rule covers. It first finds the ranges of the column's colour scales. */
export async function createLookFinder(
  services: RangeServices,
  rules: readonly StyledRule[],
  target: LookTarget,
  signal: AbortSignal,
): Promise<LookFinder | undefined> {
  const { source, gridColumn } = target;
  const own = rules.filter(({ scope }) => matchesScope(scope, source));
  if (!own.length) return undefined;
  const needsRanges = source.kind === 'data' && own.some(({ visual }) => visual?.type === 'colorScale');
  const ranges = new Map<string, Range | undefined>();
  for (const [key, find] of needsRanges ? findRangesOf(services, source, gridColumn) : []) {
    ranges.set(key, await find(signal));
  }

  /** What tells apart the cells that a rule applies to: a step of its scale, or an entry of its badge. -1 is no visual. */
  function variantOf({ visual }: StyledRule, cell: TestedCell): number {
    if (!visual || source.kind !== 'data' || isBlank(cell.rawValue)) return -1;
    const kind = kindOfCell(source, cell);
    if (figureOf(source, kind) === 'count') return -1;
    if (visual.type === 'badge') return badgeEntryOf(visual, cell.rawValue) + 1;
    if (visual.type !== 'colorScale' || source.dataType !== 'number' || kind === 'group') return -1;
    const value = toNumber(cell.rawValue);
    const found = rangeAt(ranges, visual, source, cell);
    if (!found || Number.isNaN(value)) return -1;
    return Math.round(
      placeIn(value, { min: visual.min ?? found.min, max: visual.max ?? found.max }) * SCALE_STEPS,
    );
  }

  function lookOf(cell: TestedCell): CellLook {
    const look: CellLook = { style: {} };
    let badgeStyle: CellStyle | undefined;
    for (const rule of own.filter((each) => appliesAt(target, each, source, cell))) {
      const { style, format, visual } = rule;
      const variant = variantOf(rule, cell);
      look.style = { ...look.style, ...style };
      if (format && formatFits(rule, source, kindOfCell(source, cell))) look.format = format;
      if (variant < 0) continue;
      if (visual?.type === 'badge') badgeStyle = { ...visual.style, ...visual.values?.[variant - 1]?.style };
      if (visual?.type === 'colorScale') {
        const color = scaleBlendOf(visual.colors, placeIn(variant, WHOLE_SCALE));
        look.tint = { color, strength: LIGHT_TINT_PERCENT / 100 };
      }
    }
    return { ...look, style: { ...look.style, ...badgeStyle } };
  }

  const looks = new Map<string, CellLook>();
  return (cell) => {
    let key = '';
    for (let index = 0; index < own.length; index++) {
      if (appliesAt(target, own[index], source, cell)) key += `${index}:${variantOf(own[index], cell)} `;
    }
    if (!key) return undefined;
    if (cell.rowInfo) key += kindOfCell(source, cell);
    const look = looks.get(key) ?? lookOf(cell);
    looks.set(key, look);
    return look;
  };
}
