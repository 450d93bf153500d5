import type { KeyboardEvent } from 'react';
import type { GridColumn } from '../../core/columns/types.ts';
import { clamp } from '../../core/columns/widths.ts';
import type { KeyVetoes } from '../events/types.ts';
import type { GridFeature } from '../../table/feature.ts';
import type { Grid } from '../../table/grid.ts';
import { hasCommand, isTyping } from '../../table/input.ts';
import { FOCUSABLE, inlineStep } from './moves.ts';

const RESIZE_STEP = 10;

/** The keyboard in the header row, which the up arrow reaches from the first row. */
export class HeaderKeys<T> implements GridFeature<T> {
  private readonly grid: Grid<T>;
  private pendingFilter?: number;

  constructor(grid: Grid<T>) {
    this.grid = grid;
  }

  enter(columnIndex: number): void {
    const { features, columns, viewport } = this.grid;
    features.navigation.header = clamp(columnIndex, 0, columns.visible.length - 1);
    viewport.reveal(undefined, features.navigation.header);
    this.grid.invalidate();
  }

  prepare(): void {
    const { navigation } = this.grid.features;
    if (navigation.header)
      navigation.header = clamp(navigation.header, 0, this.grid.columns.visible.length - 1);
  }

  keepMounted(): { columnIndex?: number } | undefined {
    const { header } = this.grid.features.navigation;
    return header === undefined ? undefined : { columnIndex: header };
  }

  commit(): void {
    if (this.pendingFilter !== undefined) this.focusFilter(this.pendingFilter);
    this.pendingFilter = undefined;
  }

  onKeyDown(event: KeyboardEvent, vetoes: KeyVetoes): boolean {
    const { features, columns, data } = this.grid;
    const { header = -1 } = features.navigation;
    const column = columns.visible[header];
    if (!column || vetoes.preventNavigation) return false;
    const step = inlineStep(this.grid, event);
    const { key, shiftKey, altKey } = event;
    if (step) this.onSideKey(column, step, event);
    else if (key === 'Home' || key === 'End') this.enter(key === 'Home' ? 0 : Infinity);
    else if (key === 'ArrowDown' && altKey) features.menus.openColumnMenu(column.id, this.elementOf(header)!);
    else if (key === 'ArrowDown' || key === 'PageDown' || key === 'Escape') this.leave(header);
    else if (key === ' ' && column.renderSelectionCheckBox && data.selection.mode)
      data.selection.setAll(!data.selection.ofAll());
    else if (key === 'Enter' || key === ' ')
      features.sorting.onHeaderPress(column, shiftKey || hasCommand(event));
    else if (key === 'F2') this.focusFilter(header);
    else {
      // The character goes to the editor, which has the focus by the time it is typed.
      if (isTyping(event)) this.focusFilter(header);
      return key === 'ArrowUp' || key === 'PageUp';
    }
    return true;
  }

  /** Tab goes on to the next filter, Alt+Down opens the operators, and Escape or Down returns to the grid. */
  onFilterKeyDown(column: GridColumn<T>, event: KeyboardEvent<HTMLElement>): boolean {
    const { columns, features } = this.grid;
    const index = column.computedVisibleIndex;
    const isText = (event.target as Element).matches('input[type=text]');
    if (event.key === 'Tab') {
      const others = event.shiftKey
        ? columns.visible.slice(0, index).reverse()
        : columns.visible.slice(index + 1);
      this.pendingFilter = others.find((other) =>
        features.filtering.isFilterable(other),
      )?.computedVisibleIndex;
      if (this.pendingFilter !== undefined) this.enter(this.pendingFilter);
      return this.pendingFilter !== undefined;
    }
    if (event.key === 'ArrowDown' && event.altKey) event.currentTarget.querySelector('button')?.click();
    else if (event.key === 'Escape' || (event.key === 'ArrowDown' && isText)) {
      this.grid.focus();
      this.enter(index);
      if (event.key === 'ArrowDown') this.leave(index);
    } else return false;
    return true;
  }

  elementOf(columnIndex: number): HTMLElement | null {
    return this.grid.viewport.scroller!.querySelector(`.gs-header-cell[aria-colindex="${columnIndex + 1}"]`);
  }

  private onSideKey(column: GridColumn<T>, step: number, event: KeyboardEvent): void {
    const { resizing, reordering } = this.grid.features;
    const next = this.grid.columns.visible[column.computedVisibleIndex + step];
    if (event.shiftKey) {
      if (resizing.isResizable(column))
        resizing.setWidths({ [column.id]: column.computedWidth + step * RESIZE_STEP });
      return;
    }
    if (!next || (hasCommand(event) && !reordering.isDraggable(column))) return;
    if (hasCommand(event)) reordering.move(column, next, step > 0);
    this.enter(next.computedVisibleIndex);
  }

  private leave(columnIndex: number): void {
    const { features, rows, frame } = this.grid;
    if (!rows.count) return;
    features.navigation.activate([frame.start, columnIndex]);
    features.rangeGestures.onMoved([frame.start, columnIndex]);
  }

  private focusFilter(columnIndex: number): void {
    const box = this.elementOf(columnIndex)?.querySelector('.gs-filter-box');
    const control =
      box?.querySelector<HTMLElement>('input:enabled, select:enabled') ??
      box?.querySelector<HTMLElement>(FOCUSABLE);
    control?.focus({ preventScroll: true });
  }
}
