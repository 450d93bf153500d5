import { useRef, type FocusEvent, type KeyboardEvent, type ReactNode } from 'react';
import { getFocusedElement, getShadowRoot, isElement } from '../../../base/index.ts';
import {
  getColumnLabel,
  useCommit,
  useInfiniteColumnCell,
  useSignal,
  type AnyRow,
  type InfiniteTableApi,
} from '../../core/index.ts';
import type { Editing } from './editing.ts';
import { CLOSING_KEYS, EditorContext } from './editor-context.ts';
import { TextEditor } from './TextEditor.tsx';
import type { EditingCore } from './types.ts';

/** Safari ends a composition before its Enter arrives, and marks that key with this code instead. */
const isComposing = (event: KeyboardEvent): boolean => event.nativeEvent.isComposing || event.keyCode === 229;

interface EditorProps<T> {
  grid: EditingCore<T>;
  editing: Editing<T>;
}

/** A popup, a button and a host's text area have their own use for a key, as an editor of several controls has for Tab. */
function isKeyOfContent({ key, shiftKey, currentTarget, target }: KeyboardEvent<HTMLElement>): boolean {
  if (!isElement(target) || !currentTarget.contains(target)) return true;
  if (key === 'Enter') return target.matches('button, textarea:not(.gs-editor-input)');
  if (key !== 'Tab') return false;
  const controls = [...currentTarget.querySelectorAll('input, select, textarea, button')];
  const nextIndex = controls.indexOf(target) + (shiftKey ? -1 : 1);
  return controls[nextIndex] !== undefined;
}

function onEditorKeyDown<T>(editing: Editing<T>, event: KeyboardEvent<HTMLElement>): void {
  const { hostEvents } = editing.features;
  const { key } = event;
  if (!editing.draft || !CLOSING_KEYS.has(key) || isComposing(event) || event.defaultPrevented) return;
  if (isKeyOfContent(event) || hostEvents?.getVetoes(event).preventEditStop) return;
  event.preventDefault();
  editing.closeByKey(event);
}

/**
 * Holds the editor of a cell, and commits it when the user goes elsewhere. React's events bubble out of portals, so a popup
 * that the editor renders counts as inside it. One that it does not render says so with `data-editor-popup`.
 */
export function CellEditor<T>({ grid, editing }: EditorProps<T>): ReactNode {
  const { column, rowInfo } = useInfiniteColumnCell<AnyRow>();
  const box = useRef<HTMLDivElement>(null);
  /** The last event that React saw inside the editor or one of its portals. */
  const lastOwnEvent = useRef<Event>(undefined);
  useSignal(grid.view.changes);

  useCommit(() => {
    const element = box.current;
    if (!element) return undefined;
    const page = element.ownerDocument;
    const root = getShadowRoot(element) ?? page;
    const onElsewhere = (event: Event): void => {
      // Outside a shadow root, the event's target is the root's host.
      const path = event.composedPath();
      const isInPopup = path.some((node) => isElement(node) && node.matches('[data-editor-popup]'));
      // The grid's own scrollbars are no reason to stop, and neither is the focus that they give it.
      const isOwn = event === lastOwnEvent.current || path.includes(element) || isInPopup;
      if (isOwn || path[0] === grid.viewport.scroller || !element.isConnected) return;
      // A host's editor may hand over its value only on blur, which would otherwise come after the edit has ended.
      if (!editing.draft?.isTouched && element.contains(root.activeElement))
        getFocusedElement(element)?.blur();
      void editing.leave();
    };
    page.addEventListener('pointerdown', onElsewhere);
    // A move of the focus within a shadow root is not heard outside it.
    for (const target of [root, page]) target.addEventListener('focusin', onElsewhere);
    return () => {
      page.removeEventListener('pointerdown', onElsewhere);
      for (const target of [root, page]) target.removeEventListener('focusin', onElsewhere);
      // The row has left the display. The draft waits for it, and the keys go to the grid.
      if (!element.contains(root.activeElement)) return;
      queueMicrotask(() => {
        if (!element.isConnected && page.activeElement === page.body) grid.viewport.focus();
      });
    };
  }, [grid, editing]);

  const onBlur = ({ relatedTarget, target }: FocusEvent): void => {
    const wasPressedInside = lastOwnEvent.current?.type === 'pointerdown';
    // The focus has gone to nothing in the page, and not merely to another window.
    const isFocusDropped = !relatedTarget && target.ownerDocument.hasFocus();
    if (isFocusDropped && !wasPressedInside && box.current?.contains(target)) void editing.leave();
  };

  const { draft } = editing;
  if (!draft) return null;
  const { confirmEdit, cancelEdit, rejectEdit } = editing.api;
  const { value, initialValue, error, isBeingChecked: readOnly } = draft;
  const context = {
    value,
    initialValue,
    error,
    readOnly,
    column,
    rowInfo,
    confirmEdit,
    cancelEdit,
    rejectEdit,
    setValue: editing.setValue,
    api: grid.apis.api as InfiniteTableApi<AnyRow>,
  };
  const Editor = column.components?.Editor;
  const noteOwnEvent = (event: { nativeEvent: Event }): void => {
    lastOwnEvent.current = event.nativeEvent;
  };
  return (
    <div
      ref={box}
      className="gs-editor"
      onKeyDown={(event) => onEditorKeyDown(editing, event)}
      onPointerDownCapture={noteOwnEvent}
      onPointerUpCapture={noteOwnEvent}
      onFocusCapture={noteOwnEvent}
      onBlur={onBlur}
    >
      <EditorContext.Provider value={context}>
        {Editor ? (
          <Editor />
        ) : (
          <TextEditor
            label={grid.strings.edit(getColumnLabel(column))}
            newLineHint={grid.strings.newLineHint}
            isTouched={draft.isTouched}
          />
        )}
      </EditorContext.Provider>
    </div>
  );
}
