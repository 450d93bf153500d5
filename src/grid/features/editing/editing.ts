import { createElement, type KeyboardEvent, type MouseEvent, type ReactElement } from 'react';
import { isDeepEqual, toError, toText } from '../../../../expressions/values/index.ts';
import {
  andThen,
  callThen,
  Emitter,
  getShadowRoot,
  isElement,
  isPromise,
  type MaybePromise,
} from '../../../base/index.ts';
import type { Row } from '../../../engine/index.ts';
import {
  isFromControl,
  isTyping,
  locate,
  rowKey,
  type CellHit,
  type GridColumn,
  type KeptCell,
  type KeyVetoes,
  type RowLook,
  type TablePart,
} from '../../core/index.ts';
import type { CellSelection } from '../cell-selection/index.ts';
import type { HostEvents } from '../events/index.ts';
import type { Navigation } from '../navigation/index.ts';
import { CellEditor } from './CellEditor.tsx';
import { getDefaultValueToEdit } from './exact-numbers.ts';
import { HeldKeys } from './held-keys.ts';
import { InputMethodTarget, startsComposition } from './input-method.ts';
import { persist } from './persist.ts';
import { accept, checkEditable, getEditParams, getCurrentRow, holdsData, type CellChange } from './steps.ts';
import type { EditingApi, EditingCore, InfiniteTableEditParams } from './types.ts';

/** An open editor. It belongs to a row and a column, so it outlives their moving, and their leaving the screen. */
export interface Draft<T> {
  row: Row<T>;
  column: GridColumn<T>;
  initialValue: unknown;
  value: unknown;
  /** The user has changed the value. */
  isTouched: boolean;
  /** An answer from `shouldAcceptEdit` is awaited. */
  isBeingChecked: boolean;
  error?: Error;
}

interface Dependencies<T> {
  cellSelection?: CellSelection<T>;
  hostEvents?: HostEvents<T>;
  navigation?: Navigation<T>;
}

const isOnToggle = ({ target }: MouseEvent): boolean =>
  isElement(target) && !!target.closest('[data-toggle]');

/** Editing one cell. */
export class Editing<T> implements TablePart<T> {
  readonly inputStage = 'edit';
  /** Emits each edit that an editor has stored. */
  readonly storedEdits = new Emitter<[CellChange<T>]>();
  draft?: Draft<T>;
  private readonly editor: ReactElement;
  private readonly grid: EditingCore<T>;
  readonly features: Dependencies<T>;
  /** Why cells were not changed by the last gesture, by row and column. */
  private errors = new Map<unknown, Map<string, Error>>();
  /** Counts the attempts to open an editor, so that a slow one gives way to a later one. */
  private startCount = 0;
  /** What is typed while an editor is being prepared. */
  private typedAhead?: string;
  /** The host has kept the last key from editing, and so also the composition that it starts. */
  private isKeyVetoed = false;
  private readonly inputMethod = new InputMethodTarget(() => this.startComposing());
  private readonly heldKeys = new HeldKeys({
    getTypedText: () => this.draft && (this.draft.isTouched ? toText(this.draft.value) : ''),
    setTypedText: (text) => this.setValue(text),
    closeByKey: (key) => this.closeByKey(key),
    onGivenUp: (text) => {
      const parts = [this.draft?.error?.message, this.grid.strings.keysNotEntered(text)];
      this.grid.notice.set(parts.filter(Boolean).join(' '));
    },
  });

  readonly api: EditingApi = {
    startEdit: async (cell) => {
      const row = this.grid.data.findRow(cell);
      const column = this.grid.columns.byId.get(cell.columnId);
      if (!row || !column?.computedVisible) return false;
      return this.start(row, column, cell.value);
    },
    confirmEdit: (value) => {
      // It may be given straight to `onBlur` or `onClick`, and an event is no value.
      const isEvent = typeof value === 'object' && value !== null && 'nativeEvent' in value;
      if (value !== undefined && !isEvent) this.setValue(value);
      void this.confirm();
    },
    cancelEdit: () => {
      const { draft } = this;
      if (!draft) return;
      this.close();
      if (draft.isBeingChecked) this.heldKeys.release();
      else this.grid.notice.set(undefined);
      this.grid.props.onEditCancelled?.(this.getParams(draft));
    },
    rejectEdit: (error) => {
      const { draft } = this;
      if (!draft) return;
      this.refuse(draft, error);
      this.grid.props.onEditRejected?.({ ...this.getParams(draft), error });
    },
    isEditInProgress: () => this.draft !== undefined,
  };

  constructor(grid: EditingCore<T>, features: Dependencies<T>) {
    this.grid = grid;
    this.features = features;
    this.editor = createElement(CellEditor<T>, { grid, editing: this });
  }

  readonly setValue = (value: unknown): void => {
    const { draft } = this;
    if (!draft || draft.isBeingChecked) return;
    draft.value = value;
    draft.isTouched = true;
    draft.error = undefined;
    this.grid.view.requestFrame();
  };

  /** Returns whether the editor has closed. */
  private confirm(): MaybePromise<boolean> {
    const { draft } = this;
    if (!draft) return true;
    if (draft.isBeingChecked) return false;
    const params = this.getParams(draft);
    const decide = (refusal: Error | undefined): boolean => {
      draft.isBeingChecked = false;
      if (refusal) {
        const isCurrent = this.draft === draft;
        this.refuse(draft, refusal);
        // The keys that wait were typed in the belief that the edit would pass.
        if (isCurrent) this.heldKeys.release();
      } else if (this.draft === draft) {
        this.close();
        this.grid.notice.set(undefined);
        void this.store(draft, params);
      }
      return this.draft !== draft;
    };
    const verdict = accept(this.grid, params);
    if (!isPromise(verdict)) return decide(verdict);
    draft.isBeingChecked = true;
    this.grid.view.requestFrame();
    const closing = this.heldKeys.waitFor(verdict.then(decide));
    this.heldKeys.hold(this.grid.viewport.element);
    return closing;
  }

  /** Escape cancels the edit. Enter and Tab confirm it, and move on to the next cell. */
  closeByKey({ key, shiftKey }: { key: string; shiftKey: boolean }): void {
    if (key === 'Escape') {
      this.api.cancelEdit();
      return;
    }
    const { navigation } = this.features;
    const direction = shiftKey ? -1 : 1;
    const from = navigation?.position;
    const moving = andThen(this.confirm(), (hasClosed) => {
      const movesOn = hasClosed && (key === 'Tab' || this.grid.props.spreadsheetKeys);
      // The user may have gone to another cell while a check was awaited.
      if (!movesOn || navigation?.mode !== 'cell' || !from || !isDeepEqual(from, navigation.position)) return;
      const next = navigation.step(key === 'Tab' ? [0, direction] : [direction, 0]);
      if (next) navigation.keyboardMoves.emit(next);
    });
    void this.heldKeys.waitFor(moving);
  }

  /**
   * Ends the edit because the user has gone elsewhere, and returns whether the editor has closed. An untouched editor
   * stores nothing, because a feed may have changed the cell meanwhile.
   */
  leave(): MaybePromise<boolean> {
    if (this.draft && !this.draft.isTouched && !this.draft.isBeingChecked) this.api.cancelEdit();
    return !this.draft?.error && this.confirm();
  }

  markFailed(row: Row<T>, columnId: string, error: Error): void {
    const rowErrors = this.errors.get(rowKey(row)) ?? new Map<string, Error>();
    rowErrors.set(columnId, error);
    this.errors.set(rowKey(row), rowErrors);
  }

  clearFailures(): void {
    this.errors = new Map();
    this.grid.notice.set(undefined);
    this.grid.view.invalidate();
  }

  describeColumn(column: GridColumn<T>): void {
    const { editable, columnDefaultEditable = false } = this.grid.props;
    column.computedEditable =
      !column.pivotGroupKeys && (editable ?? column.defaultEditable ?? columnDefaultEditable);
  }

  keepMounted(): KeptCell<T> | undefined {
    const { draft } = this;
    if (!draft) return undefined;
    const column = this.grid.columns.byId.get(draft.column.id);
    return { row: draft.row, columnIndex: column?.computedVisibleIndex };
  }

  decorateRow(row: Row<T>, look: RowLook<T>): void {
    const { draft } = this;
    if (!draft && !this.errors.size) return;
    const errors = this.errors.get(rowKey(row));
    const editedKey = draft && rowKey(draft.row) === rowKey(row) ? draft.column.key : undefined;
    if (!errors && editedKey === undefined) return;
    look.cells.push((column, cell) => {
      cell.editError = errors?.get(column.id);
      if (column.key === editedKey) {
        cell.inEdit = true;
        cell.content = this.editor;
        cell.className += ' gs-editing';
      } else if (cell.editError) {
        cell.className += ' gs-unsaved';
        cell.attributes = { ...cell.attributes, title: cell.editError.message };
      }
    });
  }

  /** An edit is not lost with the grid. */
  mount(): () => void {
    return () => {
      this.inputMethod.attach(undefined);
      if (this.draft?.isTouched) void this.leave();
      this.heldKeys.release();
    };
  }

  commit(): void {
    const takesText = this.startsOnTyping && this.features.navigation?.activeColumn?.computedEditable;
    this.inputMethod.attach(takesText ? this.grid.viewport.element : undefined);
    if (this.draft && !this.grid.columns.byId.get(this.draft.column.id)?.computedVisible) void this.leave();
    if (this.draft) this.followNewKey(this.draft);
  }

  /** Keeps the editor open in a row to which the host has given another key. */
  private followNewKey(draft: Draft<T>): void {
    const primaryKey = this.grid.props.getCurrentPrimaryKey?.(draft.row.id) ?? draft.row.id;
    const row = primaryKey === draft.row.id ? undefined : this.grid.data.findRow({ primaryKey });
    if (!row) return;
    draft.row = row;
    const index = locate(this.grid.rows, row) ?? -1;
    if (index >= 0) this.features.navigation?.cellIndex.set([index, draft.column.computedVisibleIndex]);
    this.grid.view.invalidate();
  }

  onCellDoubleClick({ row, column }: CellHit<T>, event: MouseEvent): void {
    const hasToggled = column.getToggledValue && isOnToggle(event);
    if (isFromControl(event) || hasToggled) return;
    if (column.computedEditable) void this.start(row, column);
    else this.explainReadOnly(row, column);
  }

  onCellClick({ row, column }: CellHit<T>, event: MouseEvent): void {
    if (column.getToggledValue && isOnToggle(event) && !event.shiftKey) this.toggle(row, column);
  }

  /** Tells the user why a cell cannot be edited, if the host has a reason. */
  explainReadOnly(row: Row<T>, column: GridColumn<T>): void {
    const { getReadOnlyReason } = this.grid.props;
    if (!getReadOnlyReason || !holdsData(row)) return;
    void callThen(
      () => getReadOnlyReason(getEditParams(this.grid, getCurrentRow(this.grid, row) ?? row, column)),
      (reason) => {
        if (reason) this.grid.notice.set(reason);
      },
      (error) => this.grid.notice.set(toError(error).message),
    );
  }

  onKeyDown(event: KeyboardEvent, vetoes: KeyVetoes): boolean {
    const { navigation } = this.features;
    const { key } = event;
    this.isKeyVetoed = !!vetoes.preventEdit;
    if (startsComposition(event)) {
      this.startComposing();
      // The key belongs to the input method, which goes on in the editor.
      return false;
    }
    if (this.typedAhead !== undefined && isTyping(event)) {
      this.typedAhead += key;
      return true;
    }
    // The grid has the keys while the editor's row is out of sight, or while a refused draft waits.
    if (this.draft && (key === 'Enter' || key === 'Escape')) {
      if (vetoes.preventEditStop) return true;
      if (key === 'Enter') void this.confirm();
      else this.api.cancelEdit();
      return true;
    }
    const { activeRow: row, activeColumn: column } = navigation ?? {};
    if (!row || !column || vetoes.preventEdit || !holdsData(row)) return false;
    const hasModifier = event.shiftKey || event.ctrlKey || event.metaKey || event.altKey;
    if (key === ' ' && !hasModifier && column.getToggledValue) {
      this.toggle(row, column);
      return true;
    }
    const typesOver = this.startsOnTyping && isTyping(event) && key !== ' ';
    const opensEditor = (key === 'Enter' || key === 'F2') && !event.altKey;
    if (!column.computedEditable) {
      const triesToEdit = typesOver || opensEditor || key === 'Delete' || key === 'Backspace';
      // A later stage may have a use for the key, such as reaching a button in the cell.
      if (triesToEdit) queueMicrotask(() => event.isDefaultPrevented() || this.explainReadOnly(row, column));
      return false;
    }
    if (!typesOver && !opensEditor) return false;
    void this.start(row, column, typesOver ? key : undefined);
    return true;
  }

  private toggle(row: Row<T>, column: GridColumn<T>): void {
    if (this.draft || !holdsData(row)) return;
    const cell = getEditParams(this.grid, getCurrentRow(this.grid, row) ?? row, column);
    void andThen(checkEditable(cell), (editable) => {
      if (editable !== true) return this.explainReadOnly(row, column);
      const value = column.getToggledValue?.(cell);
      const draft = {
        row,
        column,
        initialValue: cell.rawValue,
        value,
        isTouched: true,
        isBeingChecked: false,
      };
      const params = this.getParams(draft);
      this.clearFailures();
      return andThen(accept(this.grid, params), (refusal) =>
        refusal ? this.fail(draft, refusal) : this.store(draft, params),
      );
    });
  }

  /** Whether typing on the active cell starts an edit. */
  private get startsOnTyping(): boolean {
    return !!(this.features.cellSelection?.isOn || this.grid.props.spreadsheetKeys);
  }

  /** Opens the editor with its text selected, so that what is composed replaces it. */
  private startComposing(): void {
    const { activeRow: row, activeColumn: column } = this.features.navigation ?? {};
    if (row && column && this.startsOnTyping && !this.isKeyVetoed) void this.start(row, column);
  }

  private start(row: Row<T>, column: GridColumn<T>, typed?: unknown): MaybePromise<boolean> {
    const isOpen =
      this.draft && rowKey(this.draft.row) === rowKey(row) && this.draft.column.key === column.key;
    if (isOpen) return true;
    if (!column.computedEditable || !holdsData(row)) return false;
    this.startCount++;
    const attempt = this.startCount;
    const failed = (error: unknown): boolean => {
      if (attempt === this.startCount) this.typedAhead = undefined;
      if (error) this.grid.notice.set(toError(error).message);
      else if (error === false) this.explainReadOnly(row, column);
      return false;
    };
    const open = (initialValue: unknown): boolean => {
      if (attempt !== this.startCount) return false;
      const value = this.typedAhead ?? typed;
      this.typedAhead = undefined;
      this.draft = {
        row,
        column,
        initialValue,
        value: value ?? initialValue,
        isTouched: value !== undefined,
        isBeingChecked: false,
      };
      this.clearFailures();
      this.reveal(this.draft);
      return true;
    };
    const prepare = (): MaybePromise<boolean> => {
      const params = getEditParams(this.grid, getCurrentRow(this.grid, row) ?? row, column);
      const read = (): unknown =>
        column.getValueToEdit ? column.getValueToEdit(params) : getDefaultValueToEdit(this.grid, params);
      return callThen(
        () => checkEditable(params),
        (editable) => (editable === true ? callThen(read, open, failed) : failed(editable)),
        failed,
      );
    };
    const afterLeaving = (closed: boolean): MaybePromise<boolean> => {
      if (closed) return callThen(prepare, Boolean, failed);
      if (this.draft) this.reveal(this.draft);
      return failed(this.draft?.error);
    };
    this.typedAhead = typeof typed === 'string' ? typed : undefined;
    return this.heldKeys.waitFor(callThen(() => this.leave(), afterLeaving, failed));
  }

  private reveal({ row, column }: Draft<T>): void {
    const index = locate(this.grid.rows, row) ?? -1;
    if (index >= 0) this.grid.viewport.reveal(index, column.computedVisibleIndex);
  }

  private getParams({ row, column, value, initialValue }: Draft<T>): InfiniteTableEditParams<T> {
    const currentRow = getCurrentRow(this.grid, row) ?? row;
    const currentColumn = this.grid.columns.byId.get(column.id) ?? column;
    return { ...getEditParams(this.grid, currentRow, currentColumn), value, initialValue };
  }

  private close(): void {
    const scroller = this.grid.viewport.element;
    const { body } = scroller.ownerDocument;
    const { activeElement } = getShadowRoot(scroller) ?? scroller.ownerDocument;
    const isFocusLost = scroller.ownerDocument.activeElement === body;
    const hasFocus = scroller.querySelector('.gs-editor')?.contains(activeElement);
    this.draft = undefined;
    if (isFocusLost || hasFocus) this.grid.viewport.focus();
    this.grid.view.invalidate();
  }

  private refuse(draft: Draft<T>, error: Error): void {
    if (this.draft !== draft) return;
    const staysOpen =
      this.grid.props.keepEditorOnReject && this.grid.columns.byId.get(draft.column.id)?.computedVisible;
    if (staysOpen) {
      draft.error = error;
      this.grid.notice.set(error.message);
      this.grid.view.requestFrame();
    } else {
      this.close();
      this.fail(draft, error);
    }
  }

  private async store(draft: Draft<T>, params: InfiniteTableEditParams<T>): Promise<void> {
    const result = await persist(this.grid, params);
    if (!(result instanceof Error)) {
      this.storedEdits.emit(result);
      return;
    }
    this.fail(draft, result);
    if (this.grid.props.reopenEditorOnPersistError) this.reopen(draft, result);
  }

  /** Brings back the editor of an edit that was not stored, unless the user is busy in another editor or elsewhere. */
  private reopen(draft: Draft<T>, error: Error): void {
    const { viewport, columns } = this.grid;
    const hasFocus = viewport.element.matches(':focus-within');
    const isShown = getCurrentRow(this.grid, draft.row) && columns.byId.get(draft.column.id)?.computedVisible;
    if (this.draft || !hasFocus || !isShown) return;
    this.errors.get(rowKey(draft.row))?.delete(draft.column.id);
    this.draft = { ...draft, error };
    this.reveal(draft);
  }

  /** The message repeats what was typed, so that it is not lost with the editor. */
  private fail({ row, column, value }: Draft<T>, error: Error): void {
    this.markFailed(row, column.id, error);
    this.grid.notice.set(this.grid.strings.editNotSaved(toText(value), error.message));
    this.grid.view.invalidate();
  }
}
