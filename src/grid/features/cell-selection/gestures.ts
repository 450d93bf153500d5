import type { KeyboardEvent, MouseEvent, PointerEvent } from 'react';
import type { Row } from '../../../engine/index.ts';
import { clamp } from '../../core/columns/widths.ts';
import { locate } from '../../core/data/row-identity.ts';
import type { KeyVetoes } from '../events/types.ts';
import { stepFrom, stepOf, type Position } from '../navigation/moves.ts';
import { same } from '../../core/props/same.ts';
import { followDrag } from '../../table/drag.ts';
import type { CellHit, GridFeature } from '../../table/feature.ts';
import type { Grid } from '../../table/grid.ts';
import { cellAt, hasCommand, isCommand, isFromControl } from '../../table/input.ts';
import type { Block } from './blocks.ts';

/** The range that Shift, or a drag, stretches: where it began, where it ends, and what was selected before it. */
interface Stretch<T> {
  anchor: Position;
  anchorRow?: Row<T>;
  far: Position;
  base: readonly Block[];
  on: boolean;
}

/** Selecting cells by pointer and by key. */
export class RangeGestures<T> implements GridFeature<T> {
  private readonly grid: Grid<T>;
  private stretch?: Stretch<T>;

  constructor(grid: Grid<T>) {
    this.grid = grid;
  }

  selectBlock(anchor: Position, far: Position, base: readonly Block[] = [], on = true): void {
    const { cellSelection } = this.grid.features;
    const anchorRow = this.grid.rows.peek(anchor[0]);
    this.stretch = { anchor, anchorRow: anchorRow?.selfLoaded ? anchorRow : undefined, far, base, on };
    if (cellSelection.isOn) cellSelection.set([...base, cellSelection.between(anchor, far, on)]);
  }

  /** The keyboard has moved the active cell. */
  onMoved(position: Position): void {
    if (this.grid.props.spreadsheetKeys && this.grid.props.keyboardSelection !== false)
      this.selectBlock(position, position);
  }

  /** The cell under a pointer, or the nearest one in view. */
  positionUnder({ clientX, clientY }: { clientX: number; clientY: number }): Position | undefined {
    const { viewport, columns } = this.grid;
    const box = viewport.scroller!.getBoundingClientRect();
    const offset = clamp(viewport.inlineOffset(clientX), 1, Math.min(viewport.width, viewport.x.size) - 2);
    const y = clamp(
      clientY - box.top,
      viewport.headerHeight + 1,
      viewport.headerHeight + Math.min(viewport.bodyHeight, viewport.y.size || Infinity) - 2,
    );
    const under = viewport.scroller!.ownerDocument.elementFromPoint(
      viewport.isRightToLeft ? box.right - offset : box.left + offset,
      box.top + y,
    );
    const hit = columns.visible.length ? cellAt(this.grid, under) : undefined;
    return hit && [hit.row.indexInAll, hit.column.computedVisibleIndex];
  }

  onCellPointerDown({ row, column }: CellHit<T>, event: PointerEvent): void {
    const { features, viewport } = this.grid;
    const position: Position = [row.indexInAll, column.computedVisibleIndex];
    if (!features.cellSelection.isOn || isFromControl(event)) return;
    // A context menu acts on the selection that it is opened on.
    if (event.button !== 0)
      return this.isSelected(position) ? undefined : this.selectBlock(position, position);
    this.pick(position, event);
    if (event.pointerType === 'touch') return;
    followDrag(event, {
      move: (pointer) => {
        const far =
          Math.hypot(pointer.clientX - event.clientX, pointer.clientY - event.clientY) > 3 &&
          this.positionUnder(pointer);
        if (far && !same(far, this.stretch?.far)) this.stretchTo(far);
      },
      idle: (pointer) => viewport.scrollTowards(pointer, true),
      end: () => {},
    });
  }

  /** A click that a script makes comes with no press. */
  onCellClick({ row, column }: CellHit<T>, event: MouseEvent): void {
    if (!event.detail && this.grid.features.cellSelection.isOn && !isFromControl(event))
      this.pick([row.indexInAll, column.computedVisibleIndex], event);
  }

  onKeyDown(event: KeyboardEvent, vetoes: KeyVetoes): boolean {
    const { features, props } = this.grid;
    const { cellSelection, navigation } = features;
    if (
      !cellSelection.isOn ||
      vetoes.preventSelection ||
      props.keyboardSelection === false ||
      navigation.header !== undefined
    )
      return false;
    if (isCommand(event, 'a')) {
      cellSelection.api.selectAll();
      return true;
    }
    const position = navigation.mode === 'cell' ? navigation.position : undefined;
    if (!position) return false;
    if (event.key === ' ') return this.onSpace(position, event);
    const by =
      event.shiftKey && (props.spreadsheetKeys || event.key.startsWith('Arrow')) && stepOf(this.grid, event);
    if (!by) return false;
    const isOwn = same(this.anchor(), position) && this.isSelected(position);
    if (!isOwn) this.stretch = { anchor: position, far: position, base: [], on: true };
    const far = stepFrom(this.grid, this.stretch!.far, by);
    this.stretchTo(far);
    this.grid.viewport.reveal(...far);
    return true;
  }

  private onSpace(position: Position, event: KeyboardEvent): boolean {
    const { features, props, data } = this.grid;
    const { cellSelection, navigation } = features;
    const block = cellSelection.between(
      position,
      same(this.anchor(), position) ? this.stretch!.far : position,
    );
    if (props.spreadsheetKeys && hasCommand(event)) cellSelection.set([{ ...block, rows: null }]);
    else if (props.spreadsheetKeys && event.shiftKey) cellSelection.set([{ ...block, columns: null }]);
    // Where rows have checkboxes too, a plain Space is theirs.
    else if (data.selection.mode || !navigation.activeRow) return false;
    else this.pick(position, event);
    return true;
  }

  private pick(position: Position, event: MouseEvent | KeyboardEvent): void {
    const { cellSelection, navigation } = this.grid.features;
    const anchor = event.shiftKey && (this.anchor() ?? navigation.position);
    if (anchor) this.selectBlock(anchor, position, this.stretch?.base, this.stretch?.on);
    else if (hasCommand(event))
      this.selectBlock(position, position, cellSelection.blocks, !this.isSelected(position));
    else this.selectBlock(position, position);
  }

  private stretchTo(far: Position): void {
    const { anchor, base, on } = this.stretch!;
    this.selectBlock(this.anchor() ?? anchor, far, base, on);
  }

  /** Where the stretch began, now that rows may have moved. */
  private anchor(): Position | undefined {
    const { stretch } = this;
    const index = stretch?.anchorRow
      ? (locate(this.grid.rows, stretch.anchorRow) ?? -1)
      : (stretch?.anchor[0] ?? -1);
    return index < 0 ? undefined : [index, stretch!.anchor[1]];
  }

  private isSelected([rowIndex, colIndex]: Position): boolean {
    return this.grid.features.cellSelection.api.isCellSelected({ rowIndex, colIndex });
  }
}
