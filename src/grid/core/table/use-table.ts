import { useId, useInsertionEffect, useState } from 'react';
import { useSourceModel } from '../data/context.ts';
import type { InfiniteTableProps } from '../types/index.ts';
import { useCommit, useIsServerMarkup, useRerender, useSignal } from '../react/hooks.ts';
import type { KeyedFrame } from '../viewport/viewport.ts';
import { TableModel } from './table-model.ts';

/**
 * Ties a table to React, and returns the frame to render.
 *
 * A render only reads the last frame. Props reach the table when they commit, and the next frame is made in a layout
 * effect, so it is in the page before the browser paints. A render that React discards leaves no trace.
 */
export function useTable<T>(props: InfiniteTableProps<T>): { table: TableModel<T>; frame: KeyedFrame<T> } {
  const source = useSourceModel<T>('<InfiniteTable>');
  const id = useId();
  const isServerMarkup = useIsServerMarkup();
  const [table] = useState(() => {
    const created = new TableModel(id, source, props);
    created.prepareFirstRender(isServerMarkup);
    return created;
  });
  const { frame } = table;
  const rerender = useRerender();
  useSignal(table.changes);

  useInsertionEffect(() => table.setProps(props));
  useCommit(() => table.mount(), [table]);
  useCommit(() => {
    table.update();
    if (table.frame === frame) table.commit();
    // What `commit` changes is left to the next pass, which also has the props that the host set in its callbacks.
    if (table.frame !== frame || table.isFrameOutdated) rerender();
  });
  return { table, frame };
}
