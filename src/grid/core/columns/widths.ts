import { clamp } from '../../../base/index.ts';

/** What a column asks for. */
export interface ColumnSize {
  /** For a column that flexes, `distributeWidth` fills this in. */
  width: number;
  /** The column's share of the free width, or 0 if its width is fixed. */
  flex: number;
  min: number;
  max: number;
}

function sumBy(sizes: readonly ColumnSize[], measure: (size: ColumnSize) => number): number {
  return sizes.reduce((sum, size) => sum + measure(size), 0);
}

/** Rounds the edges and not the widths, so that the whole pixels add up to the room. */
function setRoundedWidths(sizes: readonly ColumnSize[], unit: number): void {
  let edge = 0;
  for (const size of sizes) {
    const nextEdge = edge + size.flex * unit;
    size.width = Math.round(nextEdge) - Math.round(edge);
    edge = nextEdge;
  }
}

/** Shares what the fixed columns leave among those that flex, in whole pixels and within their limits. */
export function distributeWidth(sizes: readonly ColumnSize[], available: number): void {
  let flexing = sizes.filter((size) => size.flex);
  let room = available - sumBy(sizes, (size) => (size.flex ? 0 : size.width));
  while (flexing.length) {
    const unit = room / sumBy(flexing, (size) => size.flex);
    const getLimitedWidth = (size: ColumnSize): number => clamp(size.flex * unit, size.min, size.max);
    const getExcess = (size: ColumnSize): number => getLimitedWidth(size) - size.flex * unit;
    // As in CSS, the limits on the side that weighs more are settled first.
    const side = Math.sign(sumBy(flexing, getExcess));
    const limited = flexing.filter((size) => {
      const sign = Math.sign(getExcess(size));
      return sign !== 0 && (side === 0 || sign === side);
    });
    if (!limited.length) {
      setRoundedWidths(flexing, unit);
      return;
    }
    for (const size of limited) {
      size.width = getLimitedWidth(size);
      room -= size.width;
    }
    flexing = flexing.filter((size) => !limited.includes(size));
  }
}
