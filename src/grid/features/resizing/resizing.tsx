import type { KeyboardEvent, MouseEvent, PointerEvent, ReactNode } from 'react';
import { getOwn } from '../../../../expressions/values/index.ts';
import { clamp, getScale } from '../../../base/index.ts';
import {
  followDrag,
  getInlineStep,
  type Frame,
  type GridColumn,
  type InfiniteTablePropColumnSizing,
  type TablePart,
} from '../../core/index.ts';
import type { Menus } from '../menus/index.ts';
import { AutoSize } from './auto-size.ts';
import { Fitting } from './fitting.ts';
import { ResizeHandle } from './ResizeHandle.tsx';
import type { ResizingApi, ResizingCore } from './types.ts';

type Widths = Record<string, number>;

interface Sizes {
  sizing: InfiniteTablePropColumnSizing;
  reservedWidth: number;
}

function clampWidth<T>(column: GridColumn<T>, width: number): number {
  return clamp(Math.round(width), column.computedMinWidth, column.computedMaxWidth);
}

/** By how many pixels a key changes a width. */
const KEY_STEP = 10;

/** Changing the widths of columns. */
export class Resizing<T> implements TablePart<T> {
  readonly inputStage = 'command';
  private readonly autoSize: AutoSize<T>;
  private readonly fitting: Fitting<T>;
  private readonly grid: ResizingCore<T>;
  /** The sizes that show while an edge is dragged. The host hears of them only on the drop. */
  private preview?: Sizes;
  /** Whether the last press in the header was on an edge. */
  private wasEdgePressed = false;
  /** What resizing has made of the `viewportReservedWidth` that was given. */
  private reserved?: { given: number | undefined; width: number };

  readonly api: ResizingApi = {
    autoSizeColumns: (columnsToResize) => this.autoSize.fit({ columnsToResize }),
  };

  constructor(grid: ResizingCore<T>, menus: Menus<T> | undefined) {
    this.grid = grid;
    this.autoSize = new AutoSize(grid, this);
    this.fitting = new Fitting(grid);
    menus?.addColumnItems('size', (column) => {
      const onAction = (): void => this.api.autoSizeColumns([column.id]);
      return this.isResizable(column)
        ? [{ key: 'auto-size', label: grid.strings.fitColumn, disabled: false, onAction }]
        : [];
    });
  }

  getColumnSizing(): Sizes {
    const sizing = this.preview?.sizing ?? this.grid.columns.sizing.value ?? {};
    return { sizing: this.fitting.apply(sizing), reservedWidth: this.reservedWidth };
  }

  renderHeaderEdge(columns: GridColumn<T>[]): ReactNode {
    return <ResizeHandle resizing={this} columns={columns} />;
  }

  onHeaderKeyDown(column: GridColumn<T>, event: KeyboardEvent): boolean {
    const step = event.shiftKey ? getInlineStep(event, this.grid.viewport) : 0;
    if (step && this.isResizable(column)) {
      this.setWidths({ [column.id]: column.computedWidth + step * KEY_STEP });
    }
    return step !== 0;
  }

  onHeaderPointerDown(): void {
    this.wasEdgePressed = false;
  }

  /** An edge that is let go over its header makes a click there, which must not sort. */
  onHeaderClick(_column: GridColumn<T>, event: MouseEvent): boolean {
    // A click that a script makes comes with no press.
    return this.wasEdgePressed && event.detail > 0;
  }

  prepare(): void {
    this.fitting.prepare();
  }

  commit(frame: Frame<T>): void {
    this.autoSize.commit(frame);
    this.fitting.commit(frame);
  }

  private get reservedWidth(): number {
    const { viewportReservedWidth: given, onViewportReservedWidthChange } = this.grid.props;
    const { preview, reserved } = this;
    if (preview) return preview.reservedWidth;
    const isControlled = given !== undefined && onViewportReservedWidthChange !== undefined;
    if (reserved && reserved.given === given && !isControlled) return reserved.width;
    return given ?? 0;
  }

  mount(): () => void {
    return () => {
      this.fitting.stop();
      this.preview = undefined;
    };
  }

  isResizable(column: GridColumn<T>): boolean {
    return (
      (column.resizable ?? this.grid.props.resizableColumns ?? true) &&
      column.computedMinWidth < column.computedMaxWidth
    );
  }

  /** Drags the edge of one column, or of a group, whose columns share the change by their widths. */
  startDrag(edgeOf: GridColumn<T>[], event: PointerEvent): void {
    const { columns, viewport } = this.grid;
    const { visible } = columns;
    const resizable = edgeOf.filter((column) => this.isResizable(column));
    const total = resizable.reduce((sum, column) => sum + column.computedWidth, 0);
    const isAtEnd = edgeOf[0].pinClass.includes('end');
    const neighbour = visible[edgeOf[edgeOf.length - 1].computedVisibleIndex + 1];
    const tradesWithNeighbour = event.shiftKey && neighbour && !isAtEnd && this.isResizable(neighbour);
    // The pixels of width that one pixel of pointer movement to the right adds.
    const growth = (viewport.isRightToLeft === isAtEnd ? 1 : -1) / getScale(viewport.element).x;
    let widths: Widths | undefined;
    this.wasEdgePressed = true;
    followDrag(viewport.element, {
      move: ({ clientX }) => {
        let change = (clientX - event.clientX) * growth;
        if (!change && !widths) return;
        if (tradesWithNeighbour) {
          change = neighbour.computedWidth - clampWidth(neighbour, neighbour.computedWidth - change);
        }
        const entries = resizable.map(
          (column) => [column.id, clampWidth(column, column.computedWidth * (1 + change / total))] as const,
        );
        const gained = entries.reduce((sum, [, width]) => sum + width, 0) - total;
        widths = Object.fromEntries(entries);
        if (tradesWithNeighbour) widths[neighbour.id] = neighbour.computedWidth - gained;
        this.preview = this.applyWidths(widths, visible);
        this.grid.view.invalidate();
      },
      end: (completed) => {
        this.preview = undefined;
        if (completed && widths) this.setWidths(widths, visible);
        this.grid.view.invalidate();
      },
    });
  }

  /** Gives columns new widths, within their limits, and reports them. */
  setWidths(wanted: Widths, visible = this.grid.columns.visible): void {
    const { columns, props } = this.grid;
    const changed = visible.filter(({ id }) => Object.hasOwn(wanted, id));
    const widths = Object.fromEntries(
      changed.map((column) => [column.id, clampWidth(column, wanted[column.id])]),
    );
    const { sizing, reservedWidth } = this.applyWidths(widths, visible);
    const hasReservedWidthChanged = reservedWidth !== this.reservedWidth;
    if (hasReservedWidthChanged) this.reserved = { given: props.viewportReservedWidth, width: reservedWidth };
    columns.sizing.set(sizing, { resized: widths });
    if (hasReservedWidthChanged) props.onViewportReservedWidthChange?.(reservedWidth);
  }

  /** Flex columns stay flex: their pixels become their shares, and the reserved width takes up the difference. */
  private applyWidths(widths: Widths, visible: GridColumn<T>[]): Sizes {
    const old = this.grid.columns.sizing.value;
    const getWidth = (column: GridColumn<T>): number => getOwn(widths, column.id) ?? column.computedWidth;
    const entries = visible
      .filter((column) => column.computedFlex || Object.hasOwn(widths, column.id))
      .map((column) => {
        // A width that the user has chosen is no longer fitted.
        const { fitKey: _fitKey, ...size } = getOwn(old, column.id) ?? {};
        return [column.id, { ...size, [column.computedFlex ? 'flex' : 'width']: getWidth(column) }];
      });
    const free = visible.reduce((left, column) => left - getWidth(column), this.grid.viewport.width);
    const reservedWidth = visible.some((column) => column.computedFlex) ? free : this.reservedWidth;
    return { sizing: { ...old, ...Object.fromEntries(entries) }, reservedWidth };
  }
}
