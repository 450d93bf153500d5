import type { KeyboardEvent, MouseEvent, PointerEvent } from 'react';
import { clamp, getScale, getShadowRoot } from '../../../base/index.ts';
import type { Row } from '../../../engine/index.ts';
import {
  findCellAt,
  followDrag,
  hasCommand,
  isCommand,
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
    if (cellSelection.isOn) cellSelection.set([...base, cellSelection.between(anchor, far, on)]);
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
    if (event.button !== 0)
      return this.isSelected(position) ? undefined : this.selectBlock(position, position);
    this.pick(position, event);
    if (event.pointerType === 'touch') return;
    followDrag(this.grid.viewport.element, {
      move: (pointer) => {
        const far =
          Math.hypot(pointer.clientX - event.clientX, pointer.clientY - event.clientY) > 3 &&
          this.positionUnder(pointer);
        if (far && !isSameProp(far, this.stretch?.far)) this.stretchTo(far);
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
    if (
      !cellSelection.isOn ||
      vetoes.preventSelection ||
      props.keyboardSelection === false ||
      navigation.header !== undefined
    )
      return false;
    if (isCommand(event, 'a')) {
      cellSelection.set([{ rows: cellSelection.getAllShownRows(), columns: null, on: true }]);
      return true;
    }
    const position = navigation.mode === 'cell' ? navigation.position : undefined;
    if (!position) return false;
    if (event.key === ' ') return this.onSpace(position, event);
    const by =
      event.shiftKey && (props.spreadsheetKeys || event.key.startsWith('Arrow')) && stepOf(this.grid, event);
    if (!by) return false;
    const isOwn = isSameProp(this.anchor(), position) && this.isSelected(position);
    if (!isOwn) this.stretch = { anchor: position, far: position, base: [], on: true };
    const far = stepFrom(this.grid, this.stretch!.far, by);
    this.stretchTo(far);
    this.grid.viewport.reveal(...far);
    return true;
  }

  private onSpace(position: Position, event: KeyboardEvent): boolean {
    const { props } = this.grid;
    const { cellSelection, navigation } = this.features;
    const block = cellSelection.between(
      position,
      isSameProp(this.anchor(), position) ? this.stretch!.far : position,
    );
    if (props.spreadsheetKeys && hasCommand(event))
      cellSelection.set([{ ...block, rows: cellSelection.getAllShownRows() }]);
    else if (props.spreadsheetKeys && event.shiftKey) cellSelection.set([{ ...block, columns: null }]);
    // Where rows have checkboxes too, a plain Space is theirs.
    else if (this.features.rowSelection?.selection.mode || !navigation.activeRow) return false;
    else this.pick(position, event);
    return true;
  }

  private pick(position: Position, event: MouseEvent | KeyboardEvent): void {
    const { cellSelection, navigation } = this.features;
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
    return this.features.cellSelection.selectionApi.isCellSelected({ rowIndex, colIndex });
  }
}
