import type { KeyboardEvent, MouseEvent, ReactNode } from 'react';
import { errorText } from '../../../../expressions/values/index.ts';
import { Guard } from '../../core/cells/Failure.tsx';
import { Icon } from '../../core/cells/Icon.tsx';
import { cellValues } from '../../core/cells/values.ts';
import { labelOf } from '../../core/columns/define.ts';
import type { GridColumn } from '../../core/columns/types.ts';
import type { InfiniteTableHeaderRenderBag } from '../../core/header/types.ts';
import { attempt, isPromise } from '../../core/props/maybe-async.ts';
import { columnApiOf } from '../../table/api.ts';
import type { CellHit, GridFeature } from '../../table/feature.ts';
import type { Grid } from '../../table/grid.ts';
import { cellAt } from '../../table/input.ts';
import { columnItems } from './column-items.tsx';
import { Menu } from './Menu.tsx';
import type {
  InfiniteTableMenuCell,
  InfiniteTableMenuContent,
  InfiniteTableMenuItem,
  InfiniteTableMenuProps,
} from './types.ts';

type Anchor = InfiniteTableMenuProps['anchor'];

interface OpenMenu {
  anchor: Anchor;
  label: string;
  /** Asked on each render, so that a menu which stays open shows what its items have done. */
  content: () => InfiniteTableMenuContent;
  returnTo: Element | null;
}

function MenuContent<T>({ grid, menu }: { grid: Grid<T>; menu: OpenMenu }): ReactNode {
  const View = grid.props.components?.Menu ?? Menu;
  return (
    <View {...menu.content()} label={menu.label} anchor={menu.anchor} onClose={grid.features.menus.close} />
  );
}

function MenuLayer<T>({ grid }: { grid: Grid<T> }): ReactNode {
  const { current: menu, count } = grid.features.menus;
  return (
    menu && (
      <Guard key={count} inputs={[]} fallback={() => null}>
        <MenuContent grid={grid} menu={menu} />
      </Guard>
    )
  );
}

/** The menus of headers and cells. One is open at a time. */
export class Menus<T> implements GridFeature<T> {
  readonly Overlay = MenuLayer<T>;
  current?: OpenMenu;
  /** Goes up with each menu that is asked for or closed, so that a late answer opens nothing. */
  count = 0;
  private readonly grid: Grid<T>;

  constructor(grid: Grid<T>) {
    this.grid = grid;
  }

  readonly close = (): void => {
    const { current } = this;
    this.count++;
    if (!current) return;
    this.current = undefined;
    const { returnTo } = current;
    if (returnTo instanceof HTMLInputElement && returnTo.isConnected) returnTo.focus({ preventScroll: true });
    else this.grid.focus();
    this.grid.changes.notify();
  };

  toggle(anchor: Element, label: string, content: OpenMenu['content']): void {
    if (this.current?.anchor === anchor) this.close();
    else this.open(anchor, label, content);
  }

  openColumnMenu(id: string, anchor: Anchor): void {
    const { columns, strings } = this.grid;
    const column = columns.byId.get(id);
    if (column) this.open(anchor, strings.columnMenu(labelOf(column)), () => ({ items: this.itemsOf(id) }));
  }

  itemsOf(id: string): InfiniteTableMenuItem[] {
    const { columns, props, apis } = this.grid;
    const column = columns.byId.get(id);
    const items = column ? columnItems(this.grid, column) : [];
    if (!column || !props.getColumnMenuItems) return items;
    return props.getColumnMenuItems(items, { ...apis, column, columnApi: columnApiOf(this.grid, id) }) ?? [];
  }

  toggleColumnMenu(id: string, anchor: Element): void {
    if (this.current?.anchor === anchor) this.close();
    else this.openColumnMenu(id, anchor);
  }

  headerParts(column: GridColumn<T>): Partial<InfiniteTableHeaderRenderBag> {
    const Custom = column.components?.MenuIcon ?? this.grid.props.components?.MenuIcon;
    if (column.renderMenuIcon === false) return {};
    const icon = Custom ? <Custom /> : <Icon name="menu" />;
    return { menuIcon: typeof column.renderMenuIcon === 'function' ? icon : this.wrapIcon(column, icon) };
  }

  /** Makes a node open the column's menu. The stock icon shows on hover, unless the column asks for it by name. */
  wrapIcon(column: GridColumn<T>, icon: ReactNode): ReactNode {
    if (icon === null || icon === undefined || icon === false) return null;
    return (
      <button
        type="button"
        tabIndex={-1}
        className={column.renderMenuIcon ? 'gs-menu-icon' : 'gs-menu-icon gs-on-hover'}
        aria-haspopup="menu"
        aria-label={this.grid.strings.columnMenu(labelOf(column))}
        onClick={({ currentTarget }) => this.toggleColumnMenu(column.id, currentTarget)}
      >
        {icon}
      </button>
    );
  }

  onHeaderContextMenu(column: GridColumn<T>, event: MouseEvent): void {
    if (column.renderMenuIcon === false) return;
    event.preventDefault();
    this.openColumnMenu(column.id, { x: event.clientX, y: event.clientY });
  }

  /** The menu key and Shift+F10 ask as a click on the active cell or header would. */
  onKeyDown(event: KeyboardEvent): boolean {
    if (event.key !== 'ContextMenu' && !(event.key === 'F10' && event.shiftKey)) return false;
    const active = event.currentTarget.ownerDocument.getElementById(this.grid.features.navigation.activeId);
    const target = active?.matches('.gs-row') ? active.firstElementChild : active;
    if (!target) return false;
    const { left, bottom } = target.getBoundingClientRect();
    return !target.dispatchEvent(
      new globalThis.MouseEvent('contextmenu', {
        bubbles: true,
        cancelable: true,
        clientX: left,
        clientY: bottom,
      }),
    );
  }

  onContextMenu(event: MouseEvent): void {
    const { props, apis, strings, viewport, features } = this.grid;
    const target = event.target as Element;
    if (
      event.defaultPrevented ||
      target.closest('.gs-scroller') !== viewport.scroller ||
      target.closest('.gs-header, .gs-editor, .gs-below')
    )
      return;
    const hit = cellAt(this.grid, target);
    const ask = () => {
      const cell = hit && cellOf(hit);
      return cell && props.getCellContextMenuItems
        ? props.getCellContextMenuItems(cell, apis)
        : props.getContextMenuItems?.({ ...cell, event }, apis);
    };
    const [ticket, anchor] = [++this.count, { x: event.clientX, y: event.clientY }];
    const isOwn = attempt(
      ask,
      (answer) => {
        if (answer && ticket === this.count)
          this.open(anchor, strings.contextMenu, () => (Array.isArray(answer) ? { items: answer } : answer));
        return !!answer;
      },
      (error) => {
        features.status.tell(errorText(error));
        return true;
      },
    );
    if (isPromise(isOwn) || isOwn) event.preventDefault();
  }

  private open(anchor: Anchor, label: string, content: OpenMenu['content']): void {
    const returnTo = this.grid.viewport.scroller!.ownerDocument.activeElement;
    this.count++;
    this.current = content().items.some(Boolean) ? { anchor, label, content, returnTo } : undefined;
    this.grid.changes.notify();
  }
}

function cellOf<T>({ row, column }: CellHit<T>): InfiniteTableMenuCell<T> {
  const place = { data: row.data, column, rowInfo: row, rowIndex: row.indexInAll };
  try {
    return { ...place, value: cellValues(row, column).value };
  } catch {
    // A cell that shows an error has a menu too, which may be the way to mend it.
    return { ...place, value: undefined };
  }
}
