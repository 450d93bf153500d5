import { createContext } from 'react';
import { useRequired, type AnyRow } from '../../core/index.ts';
import type { InfiniteColumnEditor } from './types.ts';

export const EditorContext = createContext<InfiniteColumnEditor<AnyRow> | null>(null);

/** The edit in progress, for a column's `components.Editor`. */
export function useInfiniteColumnEditor<T>(): InfiniteColumnEditor<T> {
  const editor: unknown = useRequired(EditorContext, 'useInfiniteColumnEditor()', "a column's editor");
  return editor as InfiniteColumnEditor<T>;
}

/** The keys that end an edit. */
export const CLOSING_KEYS = new Set(['Enter', 'Tab', 'Escape']);
