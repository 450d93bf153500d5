import type { ColumnDefinition, GridColumn } from './types.ts';
import type { Size } from './widths.ts';

/** Pins that would leave less than this for the other columns scroll along with them. */
const LEAST_SCROLLING_WIDTH = 80;

interface Entry<T> {
  column: ColumnDefinition<T>;
  size: Size;
  side: 'start' | 'end' | false;
  visible: boolean;
}

interface Placement<T> {
  columns: GridColumn<T>[];
  totalWidth: number;
  pinned: { start: number; end: number };
}

/** Joins the names that are given. */
export const classes = (...names: (string | false | null | undefined)[]): string =>
  names.filter(Boolean).join(' ');

export const alignOf = <T>(column: ColumnDefinition<T>): 'start' | 'center' | 'end' =>
  column.align ??
  (column.valueType === 'number' && column.generated !== 'group' && !column.renderTreeIcon ? 'end' : 'start');

/**
 * Gives each column its place, the visible ones coming first and in order. Pinned cells are sticky and stay in the row's
 * flow; the others are positioned absolutely, so that any of them can be left out.
 */
export function placeColumns<T>(entries: Entry<T>[], viewportWidth: number): Placement<T> {
  const widthOf = (side?: string): number =>
    entries.reduce(
      (sum, entry) => (entry.visible && (!side || entry.side === side) ? sum + entry.size.width : sum),
      0,
    );
  const [totalWidth, start, end] = [widthOf(), widthOf('start'), widthOf('end')];
  const sticks = start + end + LEAST_SCROLLING_WIDTH <= viewportWidth;
  const seen = new Map<string, number>();
  let offset = 0;

  const columns = entries.map(
    ({ column, size: { width, min, max, flex }, side, visible }, index): GridColumn<T> => {
      const repeat = seen.get(column.id) ?? 0;
      const pin = sticks && side;
      const isEdge = pin === 'start' ? offset + width === start : offset === totalWidth - end;
      const pinClass = pin ? classes(`gs-pinned gs-pinned-${pin}`, isEdge && 'gs-pin-edge') : '';
      const align = alignOf(column);
      const placed: GridColumn<T> = {
        ...column,
        key: repeat ? `${column.id}\0${repeat}` : column.id,
        offset,
        box:
          pin === 'end'
            ? { width, insetInlineEnd: totalWidth - offset - width }
            : { width, insetInlineStart: offset },
        pinClass,
        cellClass: classes(
          'gs-cell',
          pinClass,
          align !== 'start' && `gs-align-${align}`,
          column.verticalAlign && `gs-valign-${column.verticalAlign}`,
          column.cssEllipsis === false && 'gs-no-ellipsis',
          column.wrapText && 'gs-wrap',
        ),
        computedWidth: width,
        computedMinWidth: min,
        computedMaxWidth: max,
        computedFlex: flex,
        computedPinned: side,
        computedVisible: visible,
        computedVisibleIndex: visible ? index : -1,
        computedEditable: false,
        computedSortInfo: null,
        computedSorted: false,
        computedSortedAsc: false,
        computedSortedDesc: false,
        computedFiltered: false,
        computedFilterValue: null,
      };
      seen.set(column.id, repeat + 1);
      if (visible) offset += width;
      return placed;
    },
  );
  return { columns, totalWidth, pinned: sticks ? { start, end } : { start: 0, end: 0 } };
}
