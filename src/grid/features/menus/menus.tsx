import type { ComponentType, KeyboardEvent, MouseEvent, ReactNode } from 'react';
import { errorText } from '../../../../expressions/values/index.ts';
import { callThen, getFocusedElement, isPromise } from '../../../base/index.ts';
import {
  ErrorBoundary,
  findActiveElement,
  findCellAt,
  findHeaderElement,
  findPinnedCellAt,
  getCellParams,
  getColumnLabel,
  Icon,
  type CellHit,
  type GridColumn,
  type HeaderPart,
  type TablePart,
} from '../../core/index.ts';
import type { Pivoting } from '../pivoting/index.ts';
import {
  COLUMN_MENU_SECTIONS,
  getPinItems,
  getVisibilityItems,
  type ColumnMenuSection,
} from './column-items.tsx';
import { requestContextMenu, watchLongPress } from './long-press.ts';
import { Menu } from './Menu.tsx';
import type {
  InfiniteTableMenuCell,
  InfiniteTableMenuContent,
  InfiniteTableMenuItem,
  InfiniteTableMenuProps,
  MenusApi,
  MenusColumnApi,
  MenusCore,
} from './types.ts';

type Anchor = InfiniteTableMenuProps['anchor'];

interface OpenMenu {
  anchor: Anchor;
  label: string;
  /** Asked on each render, so that a menu which stays open shows what its items have done. */
  content: () => InfiniteTableMenuContent;
  /** What had the focus when the menu opened. */
  returnTo: HTMLElement | null;
}

interface MenuContentProps {
  View: ComponentType<InfiniteTableMenuProps>;
  menu: OpenMenu;
  onClose: () => void;
}

function MenuContent({ View, menu, onClose }: MenuContentProps): ReactNode {
  return <View {...menu.content()} label={menu.label} anchor={menu.anchor} onClose={onClose} />;
}

type GetColumnItems<T> = (column: GridColumn<T>) => InfiniteTableMenuItem[];

/** The menus of headers and cells. One is open at a time. */
export class Menus<T> implements TablePart<T> {
  readonly inputStage = 'command';
  private current?: OpenMenu;
  /** Goes up with each menu that is asked for or closed, so that a late answer opens nothing. */
  private revision = 0;
  private readonly grid: MenusCore<T>;
  private readonly columnItems: { section: ColumnMenuSection; getItems: GetColumnItems<T> }[] = [];

  readonly api: MenusApi = { hideContextMenu: () => this.close() };

  readonly headerParts: HeaderPart<T>[] = [
    {
      name: 'menuIcon',
      position: 'action',
      renderStock: (column) => this.renderIcon(column),
      getRenderer: (column) => {
        const render = column.renderMenuIcon;
        return typeof render === 'function' ? (context) => this.wrapIcon(column, render(context)) : undefined;
      },
    },
  ];

  constructor(grid: MenusCore<T>, pivoting: Pivoting<T> | undefined) {
    this.grid = grid;
    const isListed = (column: GridColumn<T>): boolean => !pivoting?.hidesColumn(column);
    this.addColumnItems('pin', (column) => getPinItems(grid, column));
    this.addColumnItems('visibility', (column) => getVisibilityItems(grid, column, isListed));
  }

  /** Lets another feature add stock items to the menu of each header. */
  addColumnItems(section: ColumnMenuSection, getItems: GetColumnItems<T>): void {
    this.columnItems.push({ section, getItems });
  }

  createColumnApi(id: string): MenusColumnApi {
    return {
      getMenuItems: () => this.getColumnItems(id),
      showContextMenu: (target) => this.openColumnMenu(id, target as Element),
      hideContextMenu: this.close,
      toggleContextMenu: (target) => this.toggleColumnMenu(id, target as Element),
    };
  }

  mount(): () => void {
    return watchLongPress(this.grid.viewport.element);
  }

  renderOverlay(): ReactNode {
    return (
      this.current && (
        <ErrorBoundary key={this.revision} inputs={[]} fallback={() => null}>
          <MenuContent
            View={this.grid.props.components?.Menu ?? Menu}
            menu={this.current}
            onClose={this.close}
          />
        </ErrorBoundary>
      )
    );
  }

  private readonly close = (): void => {
    const { current } = this;
    this.revision++;
    if (!current) return;
    this.current = undefined;
    const { returnTo } = current;
    if (returnTo?.matches('input') && returnTo.isConnected) returnTo.focus({ preventScroll: true });
    else this.grid.viewport.focus();
    this.grid.view.requestFrame();
  };

  /** Opens a menu beside an element, or closes it if it is open there. */
  toggle(anchor: Element, label: string, content: OpenMenu['content']): void {
    if (this.current?.anchor === anchor) this.close();
    else this.open(anchor, label, content);
  }

  private openColumnMenu(id: string, anchor: Anchor): void {
    const { columns, strings } = this.grid;
    const column = columns.byId.get(id);
    if (!column) return;
    const label = strings.columnMenu(getColumnLabel(column));
    this.open(anchor, label, () => ({ items: this.getColumnItems(id) }));
  }

  private getColumnItems(id: string): InfiniteTableMenuItem[] {
    const { columns, props, apis } = this.grid;
    const column = columns.byId.get(id);
    if (!column) return [];
    const items = this.getStockItems(column);
    if (!props.getColumnMenuItems) return items;
    const context = { ...apis, column, columnApi: columns.getColumnApi(id) };
    return props.getColumnMenuItems(items, context) ?? [];
  }

  private toggleColumnMenu(id: string, anchor: Element): void {
    if (this.current?.anchor === anchor) this.close();
    else this.openColumnMenu(id, anchor);
  }

  private getStockItems(column: GridColumn<T>): InfiniteTableMenuItem[] {
    const sections = COLUMN_MENU_SECTIONS.map((name) =>
      this.columnItems.filter(({ section }) => section === name).flatMap(({ getItems }) => getItems(column)),
    );
    return sections.flatMap((items) => (items.length ? ['-' as const, ...items] : [])).slice(1);
  }

  private renderIcon(column: GridColumn<T>): ReactNode {
    if (column.renderMenuIcon === false) return undefined;
    const Custom = column.components?.MenuIcon ?? this.grid.props.components?.MenuIcon;
    const icon = Custom ? <Custom /> : <Icon name="menu" />;
    return typeof column.renderMenuIcon === 'function' ? icon : this.wrapIcon(column, icon);
  }

  /** Makes a node open the column's menu. The stock icon shows on hover, unless the column asks for it by name. */
  private wrapIcon(column: GridColumn<T>, icon: ReactNode): ReactNode {
    if (icon === null || icon === undefined || icon === false) return null;
    return (
      <button
        type="button"
        tabIndex={-1}
        className={column.renderMenuIcon ? 'gs-menu-icon' : 'gs-menu-icon gs-on-hover'}
        aria-haspopup="menu"
        aria-label={this.grid.strings.columnMenu(getColumnLabel(column))}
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

  onHeaderKeyDown(column: GridColumn<T>, event: KeyboardEvent): boolean {
    if (event.key !== 'ArrowDown' || !event.altKey) return false;
    const header = findHeaderElement(this.grid.viewport.element, column);
    if (header) this.openColumnMenu(column.id, header);
    return true;
  }

  /** The menu key and Shift+F10 ask as a click on the active cell or header would. */
  onKeyDown(event: KeyboardEvent): boolean {
    if (event.key !== 'ContextMenu' && !(event.key === 'F10' && event.shiftKey)) return false;
    const active = findActiveElement(this.grid.viewport.element);
    const target = active?.matches('.gs-row') ? active.firstElementChild : active;
    if (!target) return false;
    const { left, bottom } = target.getBoundingClientRect();
    return requestContextMenu(target, left, bottom);
  }

  onContextMenu(event: MouseEvent): void {
    const { props, apis, strings, viewport } = this.grid;
    const target = event.target as Element;
    const isInOwnBody =
      target.closest('.gs-scroller, .gs-header, .gs-editor, .gs-below') === viewport.scroller;
    if (event.defaultPrevented || !isInOwnBody) return;
    const hit = findCellAt(this.grid, target) ?? findPinnedCellAt(this.grid, target);
    const askHost = () => {
      const cell = hit && toMenuCell(hit);
      return cell && props.getCellContextMenuItems
        ? props.getCellContextMenuItems(cell, apis)
        : props.getContextMenuItems?.({ ...cell, event }, apis);
    };
    this.revision++;
    const askedAt = this.revision;
    const anchor = { x: event.clientX, y: event.clientY };
    const onAnswer = (answer: Awaited<ReturnType<typeof askHost>>): boolean => {
      if (!answer) return false;
      const content = Array.isArray(answer) ? { items: answer } : answer;
      if (askedAt === this.revision) this.open(anchor, strings.contextMenu, () => content);
      return true;
    };
    const onError = (error: unknown): boolean => {
      this.grid.notice.set(errorText(error));
      return true;
    };
    const replacesBrowserMenu = callThen(askHost, onAnswer, onError);
    // The browser cannot wait for a promise, so its menu is withheld meanwhile.
    if (isPromise(replacesBrowserMenu) || replacesBrowserMenu) event.preventDefault();
  }

  private open(anchor: Anchor, label: string, content: OpenMenu['content']): void {
    const returnTo = getFocusedElement(this.grid.viewport.element);
    this.revision++;
    this.current = content().items.some(Boolean) ? { anchor, label, content, returnTo } : undefined;
    this.grid.view.requestFrame();
  }
}

function toMenuCell<T>({ row, column }: CellHit<T>): InfiniteTableMenuCell<T> {
  const place = { data: row.data, column, rowInfo: row, rowIndex: row.indexInAll };
  try {
    return { ...place, value: getCellParams(row, column).value };
  } catch {
    // A cell that shows an error has a menu too, which may be the way to mend it.
    return { ...place, value: undefined };
  }
}
