import type { PointerEvent } from 'react';
import { getScale } from '../../../base/index.ts';
import type { Row } from '../../../engine/index.ts';
import { ChangeDetector, followDrag, type CellHit, type RowLook, type TablePart } from '../../core/index.ts';
import type { CellSelection, Corners, RangeGestures } from '../cell-selection/index.ts';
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

/** The whole numbers from one to another, upwards or downwards. */
function listSteps(from: number, to: number): number[] {
  return Array.from({ length: Math.abs(to - from) + 1 }, (_, offset) => from + offset * Math.sign(to - from));
}

/** Stretches a block towards a cell, along the axis on which that cell lies further out. */
function stretchTowards([first, last]: Corners, target: Position): Corners {
  const getDistance = (axis: number): number =>
    Math.max(first[axis] - target[axis], target[axis] - last[axis]);
  const axis = getDistance(1) > getDistance(0) ? 1 : 0;
  const stretched: Corners = [[...first], [...last]];
  stretched[0][axis] = Math.min(first[axis], target[axis]);
  stretched[1][axis] = Math.max(last[axis], target[axis]);
  return stretched;
}

/** Filling cells from their neighbours by dragging the corner of the selection. */
export class FillHandle<T> implements TablePart<T> {
  readonly inputStage = 'edit';
  private readonly grid: BulkEditingCore<T>;
  private readonly features: Dependencies<T>;
  /** The corners of the block that a drag would fill. */
  private preview?: Corners;
  private block?: Corners;
  private readonly blocks = new ChangeDetector<unknown>();

  constructor(grid: BulkEditingCore<T>, features: Dependencies<T>) {
    this.grid = grid;
    this.features = features;
  }

  /** The corners of the selection, if it is one block that can be filled from. */
  private findBlock(): Corners | undefined {
    const { visible } = this.grid.columns;
    const { bulkEditing, cellSelection } = this.features;
    if (!cellSelection.isOn || !bulkEditing.hasEditableColumn) return undefined;
    const block = cellSelection.getCorners();
    if (!block) return undefined;
    const [[, left], [, right]] = block;
    return visible.slice(left, right + 1).some((column) => column.computedEditable) ? block : undefined;
  }

  prepare(): void {
    this.block = this.findBlock();
    if (this.blocks.hasChanged(this.block)) this.grid.view.invalidate();
  }

  decorateRow({ indexInAll: rowIndex }: Row<T>, look: RowLook<T>): void {
    const { preview } = this;
    const corner = this.block?.[1];
    const isInPreview = preview && rowIndex >= preview[0][0] && rowIndex <= preview[1][0];
    const hasCorner = corner?.[0] === rowIndex;
    if (!isInPreview && !hasCorner) return;
    look.cells.push(({ computedVisibleIndex: index }, cell) => {
      if (isInPreview && index >= preview[0][1] && index <= preview[1][1]) cell.className += ' gs-filling';
      if (hasCorner && corner[1] === index) cell.className += ' gs-fill-corner';
    });
  }

  onCellPointerDown({ element }: CellHit<T>, event: PointerEvent): boolean {
    const { viewport, view } = this.grid;
    const { block } = this;
    if (!block || event.button !== 0 || !this.isOnHandle(element, event)) return false;
    followDrag(viewport.element, {
      move: (pointer) => {
        const target = this.features.rangeGestures.positionUnder(pointer);
        if (!target) return;
        this.preview = stretchTowards(block, target);
        view.invalidate();
      },
      idle: (pointer) => viewport.scrollTowards(pointer, true),
      end: (completed) => {
        const { preview } = this;
        this.preview = undefined;
        view.invalidate();
        if (completed && preview) this.fill(block, preview);
      },
    });
    return true;
  }

  private isOnHandle(cell: HTMLElement, { clientX, clientY }: PointerEvent): boolean {
    if (!cell.matches('.gs-fill-corner')) return false;
    const box = cell.getBoundingClientRect();
    const grip = GRIP * getScale(cell).x;
    const fromEnd = this.grid.viewport.isRightToLeft ? clientX - box.left : box.right - clientX;
    return box.width > 0 && fromEnd <= grip && box.bottom - clientY <= grip;
  }

  /** Fills from a block into the rest of a larger one. Each column, or each row of a sideways fill, is its own series. */
  private fill([first, last]: Corners, [wholeFirst, wholeLast]: Corners): void {
    const { rows, columns } = this.grid;
    const { bulkEditing, rangeGestures } = this.features;
    const isSideways = wholeFirst[1] < first[1] || wholeLast[1] > last[1];
    const axis = isSideways ? 1 : 0;
    const isBackwards = wholeFirst[axis] < first[axis];
    const steps = isBackwards
      ? listSteps(last[axis], wholeFirst[axis])
      : listSteps(first[axis], wholeLast[axis]);
    const lanes = listSteps(first[1 - axis], last[1 - axis]);
    const sourceCount = last[axis] - first[axis] + 1;
    if (steps.length === sourceCount || !bulkEditing.checkLimit(steps.length * lanes.length)) return;

    const listCells = (lane: number, indexes: number[]): FillCell<T>[] =>
      indexes.flatMap((index) => {
        const row = rows.rowAt(isSideways ? lane : index);
        const column = columns.visible[isSideways ? index : lane];
        return row && !row.isGroupRow ? [{ row, column }] : [];
      });
    const edits = lanes.flatMap((lane) => {
      const sources = listCells(lane, steps.slice(0, sourceCount));
      const targets = listCells(lane, steps.slice(sourceCount));
      return sources.length > 0 ? getFillEdits(this.grid, sources, targets) : [];
    });
    rangeGestures.selectBlock(wholeFirst, wholeLast);
    void bulkEditing.edit(edits);
  }
}
