import type { KeyboardEvent, MouseEvent, PointerEvent } from 'react';
import { clamp, getScale, getShadowRoot, hasCommand, isCommand } from '../../../base/index.ts';
import type { Row } from '../../../engine/index.ts';
import {
  findCellAt,
  followDrag,
  isFromControl,
  isSameProp,
  locate,
  type CellHit,
  type KeyVetoes,
  type TablePart,
} from '../../core/index.ts';
import { stepFrom, stepOf, type Navigation, type Position } from '../navigation/index.ts';
import type { RowPicking } from '../row-selection/index.ts';
import type { Block } from './blocks.ts';
import type { CellSelection } from './cell-selection.ts';
import type { CellSelectionCore } from './types.ts';

/** How many pixels the pointer moves before a press becomes a drag. */
const DRAG_THRESHOLD = 3;

/** The range that Shift, or a drag, stretches: where it began, where it ends, and what was selected before it. */
interface Stretch<T> {
  anchor: Position;
  anchorRow?: Row<T>;
  far: Position;
  base: readonly Block[];
  on: boolean;
}

interface Dependencies<T> {
  cellSelection: CellSelection<T>;
  navigation: Navigation<T>;
  rowSelection?: RowPicking<T>;
}

/** Selecting cells by pointer and by key. */
export class RangeGestures<T> implements TablePart<T> {
  readonly inputStage = 'range';
  private readonly grid: CellSelectionCore<T>;
  private readonly features: Dependencies<T>;
  private stretch?: Stretch<T>;

  constructor(grid: CellSelectionCore<T>, features: Dependencies<T>) {
    this.grid = grid;
    this.features = features;
    features.navigation.keyboardMoves.subscribe((position) => this.onMoved(position));
    features.rowSelection?.yieldClicksWhile(() => this.features.cellSelection.isOn);
  }

  selectBlock(anchor: Position, far: Position, base: readonly Block[] = [], on = true): void {
    const { cellSelection } = this.features;
    const anchorRow = this.grid.rows.peek(anchor[0]);
    this.stretch = { anchor, anchorRow: anchorRow?.selfLoaded ? anchorRow : undefined, far, base, on };
    if (cellSelection.isOn) cellSelection.set([...base, cellSelection.getBlockBetween(anchor, far, on)]);
  }

  /** The keyboard has moved the active cell. */
  private onMoved(position: Position): void {
    if (this.grid.props.spreadsheetKeys && this.grid.props.keyboardSelection !== false)
      this.selectBlock(position, position);
  }

  /** The cell under a pointer, or the nearest one in view. */
  positionUnder({ clientX, clientY }: { clientX: number; clientY: number }): Position | undefined {
    const { viewport, columns } = this.grid;
    const box = viewport.element.getBoundingClientRect();
    const scale = getScale(viewport.element);
    const offset = clamp(viewport.getInlineOffset(clientX), 1, Math.min(viewport.width, viewport.x.size) - 2);
    const y = clamp(
      (clientY - box.top) / scale.y,
      viewport.headerHeight + 1,
      viewport.headerHeight + Math.min(viewport.bodyHeight, viewport.y.size || Infinity) - 2,
    );
    const root = getShadowRoot(viewport.element) ?? viewport.element.ownerDocument;
    const under = root.elementFromPoint(
      viewport.isRightToLeft ? box.right - offset * scale.x : box.left + offset * scale.x,
      box.top + y * scale.y,
    );
    const hit = columns.visible.length ? findCellAt(this.grid, under) : undefined;
    return hit && [hit.row.indexInAll, hit.column.computedVisibleIndex];
  }

  /** With Shift the range grows from the active cell, so the press is kept from moving that. */
  onCellPointerDown({ row, column }: CellHit<T>, event: PointerEvent): boolean {
    const { cellSelection, navigation } = this.features;
    if (!cellSelection.isOn) return false;
    if (!isFromControl(event)) this.press([row.indexInAll, column.computedVisibleIndex], event);
    return event.shiftKey && navigation.position !== undefined;
  }

  private press(position: Position, event: PointerEvent): void {
    const { viewport } = this.grid;
    // A context menu acts on the selection that it is opened on.
    if (event.button !== 0) {
      if (!this.isSelected(position)) this.selectBlock(position, position);
      return;
    }
    this.pick(position, event);
    if (event.pointerType === 'touch') return;
    followDrag(viewport.element, {
      move: (pointer) => {
        const distance = Math.hypot(pointer.clientX - event.clientX, pointer.clientY - event.clientY);
        const far = distance > DRAG_THRESHOLD ? this.positionUnder(pointer) : undefined;
        const { stretch } = this;
        if (far && stretch && !isSameProp(far, stretch.far)) this.stretchTo(stretch, far);
      },
      idle: (pointer) => viewport.scrollTowards(pointer, true),
    });
  }

  /** A click that a script makes comes with no press. */
  onCellClick({ row, column }: CellHit<T>, event: MouseEvent): void {
    if (!event.detail && this.features.cellSelection.isOn && !isFromControl(event))
      this.pick([row.indexInAll, column.computedVisibleIndex], event);
  }

  onKeyDown(event: KeyboardEvent, vetoes: KeyVetoes): boolean {
    const { props } = this.grid;
    const { cellSelection, navigation } = this.features;
    const areKeysOff = vetoes.preventSelection || props.keyboardSelection === false;
    if (!cellSelection.isOn || areKeysOff || navigation.header !== undefined) return false;
    if (isCommand(event, 'a')) {
      cellSelection.set([{ rows: cellSelection.getAllShownRows(), columns: null, on: true }]);
      return true;
    }
    const position = navigation.mode === 'cell' ? navigation.position : undefined;
    if (!position) return false;
    if (event.key === ' ') return this.onSpace(position, event);
    const mayStretch = event.shiftKey && (props.spreadsheetKeys || event.key.startsWith('Arrow'));
    const step = mayStretch && stepOf(this.grid, event);
    if (!step) return false;
    const ongoing = this.isSelected(position) ? this.getStretchFrom(position) : undefined;
    const stretch = ongoing ?? { anchor: position, far: position, base: [], on: true };
    const far = stepFrom(this.grid, stretch.far, step);
    this.stretchTo(stretch, far);
    this.grid.viewport.reveal(...far);
    return true;
  }

  private onSpace(position: Position, event: KeyboardEvent): boolean {
    const { cellSelection, navigation, rowSelection } = this.features;
    if (this.grid.props.spreadsheetKeys && (hasCommand(event) || event.shiftKey)) {
      const far = this.getStretchFrom(position)?.far ?? position;
      const block = cellSelection.getBlockBetween(position, far);
      if (!hasCommand(event)) rowSelection?.selectBetween(position[0], far[0]);
      const widening = hasCommand(event) ? { rows: cellSelection.getAllShownRows() } : { columns: null };
      cellSelection.set([{ ...block, ...widening }]);
      return true;
    }
    // Where rows can be selected too, a plain Space is theirs.
    if (rowSelection?.selection.mode || !navigation.activeRow) return false;
    this.pick(position, event);
    return true;
  }

  private pick(position: Position, event: MouseEvent | KeyboardEvent): void {
    const { cellSelection, navigation } = this.features;
    const { stretch } = this;
    const anchor = event.shiftKey ? (this.findAnchor(stretch) ?? navigation.position) : undefined;
    if (anchor) {
      this.selectBlock(anchor, position, stretch?.base, stretch?.on);
    } else if (hasCommand(event)) {
      this.selectBlock(position, position, cellSelection.blocks, !this.isSelected(position));
    } else {
      this.selectBlock(position, position);
    }
  }

  private stretchTo(stretch: Stretch<T>, far: Position): void {
    this.selectBlock(this.findAnchor(stretch) ?? stretch.anchor, far, stretch.base, stretch.on);
  }

  /** The current stretch, if it began at a position. */
  private getStretchFrom(position: Position): Stretch<T> | undefined {
    return isSameProp(this.findAnchor(this.stretch), position) ? this.stretch : undefined;
  }

  /** Where a stretch began, now that rows may have moved. */
  private findAnchor(stretch: Stretch<T> | undefined): Position | undefined {
    if (!stretch) return undefined;
    const { anchor, anchorRow } = stretch;
    const rowIndex = anchorRow ? (locate(this.grid.rows, anchorRow) ?? -1) : anchor[0];
    return rowIndex < 0 ? undefined : [rowIndex, anchor[1]];
  }

  private isSelected([rowIndex, colIndex]: Position): boolean {
    return this.features.cellSelection.selectionApi.isCellSelected({ rowIndex, colIndex });
  }
}
