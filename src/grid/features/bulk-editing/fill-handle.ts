import type { PointerEvent } from 'react';
import { isBlank, withoutNoise } from '../../../../expressions/values/index.ts';
import type { Row } from '../../../engine/index.ts';
import { rawValueOf } from '../../core/cells/values.ts';
import type { GridColumn } from '../../core/columns/types.ts';
import { editParams } from '../editing/steps.ts';
import type { Position } from '../navigation/moves.ts';
import { Watch } from '../../core/props/same.ts';
import { followDrag } from '../../table/drag.ts';
import type { CellHit, GridFeature, RowLook } from '../../table/feature.ts';
import type { Grid } from '../../table/grid.ts';
import type { CellEdit } from './bulk-editing.ts';
import type { EditOutcome } from './types.ts';

/** How near to the selection's last corner a press takes hold of the handle. */
const GRIP = 10;

type Cell<T> = Pick<CellEdit<T>, 'row' | 'column'>;

const span = (from: number, to: number): number[] =>
  Array.from({ length: Math.abs(to - from) + 1 }, (_, i) => from + i * Math.sign(to - from));

/** Filling cells from their neighbours, by key or by dragging the corner of the selection. */
export class FillHandle<T> implements GridFeature<T> {
  private readonly grid: Grid<T>;
  /** The corners of the block that a drag would fill. */
  private preview?: [Position, Position];
  private block?: [Position, Position];
  private readonly blocks = new Watch<unknown>();

  constructor(grid: Grid<T>) {
    this.grid = grid;
  }

  /** The first and the last corner of the selection, if it is one block that can be filled from. */
  private findBlock(): [Position, Position] | undefined {
    const { features, columns } = this.grid;
    const isEditable = (column: GridColumn<T>): boolean => !!column.computedEditable;
    const block =
      features.cellSelection.isOn && columns.visible.some(isEditable)
        ? features.cellSelection.block()
        : undefined;
    return block && columns.visible.slice(block[0][1], block[1][1] + 1).some(isEditable) ? block : undefined;
  }

  prepare(): void {
    this.block = this.findBlock();
    if (this.blocks.changed(this.block)) this.grid.repaint();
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
    const { viewport, features } = this.grid;
    const { block } = this;
    const box = element.getBoundingClientRect();
    const fromEnd = viewport.isRightToLeft ? event.clientX - box.left : box.right - event.clientX;
    if (
      !block ||
      event.button ||
      !box.width ||
      !element.matches('.gs-fill-corner') ||
      fromEnd > GRIP ||
      box.bottom - event.clientY > GRIP
    )
      return false;
    followDrag(event, {
      move: (pointer) => {
        const at = features.rangeGestures.positionUnder(pointer);
        if (!at) return;
        const beyond = at.map((value, axis) => Math.max(block[0][axis] - value, value - block[1][axis]));
        const axis = beyond[1] > beyond[0] ? 1 : 0;
        this.preview = [
          block[0].with(axis, Math.min(block[0][axis], at[axis])),
          block[1].with(axis, Math.max(block[1][axis], at[axis])),
        ] as [Position, Position];
        this.grid.invalidate();
      },
      idle: (pointer) => viewport.scrollTowards(pointer, true),
      end: (completed) => {
        const { preview } = this;
        this.preview = undefined;
        this.grid.invalidate();
        if (completed && preview) this.fill(block, preview);
      },
    });
    return true;
  }

  fillDown(): Promise<EditOutcome> {
    const { features, rows } = this.grid;
    const area = features.cellSelection.target();
    if (!area || !features.bulkEditing.allows(area.rowIndexes.length * area.columns.length))
      return Promise.resolve({ changed: 0, refused: [] });
    const { rowIndexes, columns, has } = area;
    let above = rowIndexes[0] - 1;
    while (rows.rowAt(above)?.isGroupRow) above--;
    const indexes = rowIndexes.length === 1 && above >= 0 ? [above, rowIndexes[0]] : rowIndexes;
    const [source, ...targets] = indexes.map((index) => rows.rowAt(index)!).filter((row) => !row.isGroupRow);
    const edits = columns.flatMap((column) =>
      this.continued(
        [{ row: source, column }],
        targets.filter((row) => has(row, column)).map((row) => ({ row, column })),
      ),
    );
    return features.bulkEditing.edit(edits);
  }

  private fill([from, to]: [Position, Position], whole: [Position, Position]): void {
    const { rows, columns, features } = this.grid;
    const axis = whole[0][1] < from[1] || whole[1][1] > to[1] ? 1 : 0;
    const backwards = whole[0][axis] < from[axis];
    const line = backwards ? span(to[axis], whole[0][axis]) : span(from[axis], whole[1][axis]);
    const lanes = span(from[1 - axis], to[1 - axis]);
    const sourceCount = to[axis] - from[axis] + 1;
    if (line.length === sourceCount || !features.bulkEditing.allows(line.length * lanes.length)) return;
    const edits = lanes.flatMap((lane) => {
      const cells = line.map((at): Cell<T> => ({
        row: rows.rowAt(axis ? lane : at)!,
        column: columns.visible[axis ? at : lane],
      }));
      const [sources, targets] = [cells.slice(0, sourceCount), cells.slice(sourceCount)].map((part) =>
        part.filter(({ row }) => !row.isGroupRow),
      );
      return sources.length ? this.continued(sources, targets) : [];
    });
    features.rangeGestures.selectBlock(whole[0], whole[1]);
    void features.bulkEditing.edit(edits);
  }

  /** Two or more numbers at an even distance go on at that distance. Anything else repeats. */
  private continued(sources: Cell<T>[], targets: Cell<T>[]): CellEdit<T>[] {
    return targets.map((target, i) => ({
      ...target,
      filledFrom: () => {
        const { row, column } = sources[i % sources.length];
        const rawValue = rawValueOf(row, column);
        // A number may be part of a series, and loses nothing as text.
        return column.id === target.column.id && typeof rawValue !== 'number' && !isBlank(rawValue)
          ? { rawValue }
          : undefined;
      },
      value: () => {
        const numbers = sources.length > 1 ? sources.map(({ row, column }) => rawValueOf(row, column)) : [];
        const [first, second] = numbers as number[];
        const at = (index: number): number =>
          withoutNoise(first + index * withoutNoise(Number((second - first).toPrecision(12))));
        const isSeries =
          numbers.length &&
          numbers.every((value, index) => typeof value === 'number' && withoutNoise(value) === at(index));
        const { row, column } = sources[i % sources.length];
        return isSeries ? at(sources.length + i) : this.typedValue(row, column);
      },
    }));
  }

  /** What an editor on the cell would hold, short of the formatting. */
  private async typedValue(row: Row<T>, column: GridColumn<T>): Promise<unknown> {
    if (!row.selfLoaded) throw new Error(this.grid.strings.notLoaded);
    const params = editParams(this.grid, row, column);
    const value: unknown = column.getValueToEdit ? await column.getValueToEdit(params) : params.rawValue;
    return isBlank(value) ? '' : value;
  }
}
