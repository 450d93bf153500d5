import type { PointerEvent } from 'react';
import { getScale } from '../../../base/index.ts';
import type { Row } from '../../../engine/index.ts';
import {
  ChangeDetector,
  followDrag,
  type CellHit,
  type GridColumn,
  type RowLook,
  type TablePart,
} from '../../core/index.ts';
import type { CellSelection, RangeGestures } from '../cell-selection/index.ts';
import type { Position } from '../navigation/index.ts';
import type { BulkEditing } from './bulk-editing.ts';
import { getFillEdits, type FillCell } from './fill.ts';
import type { BulkEditingCore } from './types.ts';

/** How near to the selection's last corner a press takes hold of the handle. */
const GRIP = 10;

interface Dependencies<T> {
  bulkEditing: BulkEditing<T>;
  cellSelection: CellSelection<T>;
  rangeGestures: RangeGestures<T>;
}

const span = (from: number, to: number): number[] =>
  Array.from({ length: Math.abs(to - from) + 1 }, (_, i) => from + i * Math.sign(to - from));

/** Filling cells from their neighbours by dragging the corner of the selection. */
export class FillHandle<T> implements TablePart<T> {
  readonly inputStage = 'edit';
  private readonly grid: BulkEditingCore<T>;
  private readonly features: Dependencies<T>;
  /** The corners of the block that a drag would fill. */
  private preview?: [Position, Position];
  private block?: [Position, Position];
  private readonly blocks = new ChangeDetector<unknown>();

  constructor(grid: BulkEditingCore<T>, features: Dependencies<T>) {
    this.grid = grid;
    this.features = features;
  }

  /** The first and the last corner of the selection, if it is one block that can be filled from. */
  private findBlock(): [Position, Position] | undefined {
    const { columns } = this.grid;
    const isEditable = (column: GridColumn<T>): boolean => !!column.computedEditable;
    const block =
      this.features.cellSelection.isOn && columns.visible.some(isEditable)
        ? this.features.cellSelection.block()
        : undefined;
    return block && columns.visible.slice(block[0][1], block[1][1] + 1).some(isEditable) ? block : undefined;
  }

  prepare(): void {
    this.block = this.findBlock();
    if (this.blocks.hasChanged(this.block)) this.grid.view.invalidate();
  }

  decorateRow({ indexInAll: index }: Row<T>, look: RowLook<T>): void {
    const { preview, block } = this;
    const isInPreview = preview && index >= preview[0][0] && index <= preview[1][0];
    if (!isInPreview && block?.[1][0] !== index) return;
    look.cells.push(({ computedVisibleIndex: at }, cell) => {
      if (isInPreview && at >= preview[0][1] && at <= preview[1][1]) cell.className += ' gs-filling';
      if (block?.[1][0] === index && block[1][1] === at) cell.className += ' gs-fill-corner';
    });
  }

  onCellPointerDown({ element }: CellHit<T>, event: PointerEvent): boolean {
    const { viewport } = this.grid;
    const { block } = this;
    const box = element.getBoundingClientRect();
    const grip = GRIP * getScale(element).x;
    const fromEnd = viewport.isRightToLeft ? event.clientX - box.left : box.right - event.clientX;
    if (
      !block ||
      event.button ||
      !box.width ||
      !element.matches('.gs-fill-corner') ||
      fromEnd > grip ||
      box.bottom - event.clientY > grip
    )
      return false;
    followDrag(this.grid.viewport.element, {
      move: (pointer) => {
        const at = this.features.rangeGestures.positionUnder(pointer);
        if (!at) return;
        const beyond = at.map((value, axis) => Math.max(block[0][axis] - value, value - block[1][axis]));
        const axis = beyond[1] > beyond[0] ? 1 : 0;
        this.preview = [
          block[0].with(axis, Math.min(block[0][axis], at[axis])),
          block[1].with(axis, Math.max(block[1][axis], at[axis])),
        ] as [Position, Position];
        this.grid.view.invalidate();
      },
      idle: (pointer) => viewport.scrollTowards(pointer, true),
      end: (completed) => {
        const { preview } = this;
        this.preview = undefined;
        this.grid.view.invalidate();
        if (completed && preview) this.fill(block, preview);
      },
    });
    return true;
  }

  private fill([from, to]: [Position, Position], whole: [Position, Position]): void {
    const { rows, columns } = this.grid;
    const axis = whole[0][1] < from[1] || whole[1][1] > to[1] ? 1 : 0;
    const backwards = whole[0][axis] < from[axis];
    const line = backwards ? span(to[axis], whole[0][axis]) : span(from[axis], whole[1][axis]);
    const lanes = span(from[1 - axis], to[1 - axis]);
    const sourceCount = to[axis] - from[axis] + 1;
    if (line.length === sourceCount || !this.features.bulkEditing.checkLimit(line.length * lanes.length))
      return;
    const edits = lanes.flatMap((lane) => {
      const cells = line.map((at): FillCell<T> => ({
        row: rows.rowAt(axis ? lane : at)!,
        column: columns.visible[axis ? at : lane],
      }));
      const [sources, targets] = [cells.slice(0, sourceCount), cells.slice(sourceCount)].map((part) =>
        part.filter(({ row }) => !row.isGroupRow),
      );
      return sources.length ? getFillEdits(this.grid, sources, targets) : [];
    });
    this.features.rangeGestures.selectBlock(whole[0], whole[1]);
    void this.features.bulkEditing.edit(edits);
  }
}
