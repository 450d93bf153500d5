import type { InfiniteTableMenuCell, InfiniteTableMenuItem } from '../../grid/index.ts';
import type { Access, Guarded } from './services/access.ts';
import type { RowData, ShellColumn } from './services/grid-types.ts';

/** The groups of a column's menu, from top to bottom. A line separates them. */
export const COLUMN_MENU_GROUPS = ['sort', 'filter', 'shape', 'layout', 'define'] as const;

/** The groups of a cell's menu, from top to bottom. A line separates them. */
export const CELL_MENU_GROUPS = ['clipboard', 'rows', 'column', 'filter', 'cell', 'export'] as const;

/** Items that one feature adds to one group of a menu. */
interface MenuPart<Group, Target> extends Guarded {
  group: Group;
  /**
   * Within a group, parts are listed from the lowest order to the highest.
   * @default 0
   */
  order?: number;
  /** Called each time that the menu opens. */
  items: (target: Target) => InfiniteTableMenuItem[];
}

export interface ColumnMenuTarget {
  column: ShellColumn;
  /** The grid's id, which differs from `column.id` in a pivot. */
  columnId: string;
  /** The items that the grid would show by itself. Only those that a part returns are shown. */
  gridItems: InfiniteTableMenuItem[];
}

export interface CellMenuTarget {
  column: ShellColumn;
  cell: InfiniteTableMenuCell<RowData>;
}

export type ColumnMenuPart = MenuPart<(typeof COLUMN_MENU_GROUPS)[number], ColumnMenuTarget>;
export type CellMenuPart = MenuPart<(typeof CELL_MENU_GROUPS)[number], CellMenuTarget>;

export function buildMenu<Group, Target>(
  groups: readonly Group[],
  parts: readonly MenuPart<Group, Target>[],
  target: Target,
  access: Access,
): InfiniteTableMenuItem[] {
  const ordered = parts
    .filter(({ needs }) => access.can(needs))
    .sort((a, b) => (a.order ?? 0) - (b.order ?? 0));
  const menu: InfiniteTableMenuItem[] = [];
  for (const group of groups) {
    const items = ordered.flatMap((part) => (part.group === group ? part.items(target) : [])).filter(Boolean);
    if (items.length && menu.length) menu.push('-');
    menu.push(...items);
  }
  return menu;
}
