import type { UnknownAction } from '@reduxjs/toolkit';
import { useMemo } from 'react';
import { getOwn } from '../../../../expressions/values/index.ts';
import { actions, coalesce, type ColumnProps, type ColumnSort } from '../../../../state/index.ts';
import type { DataSourceSortInfo } from '../../../grid/index.ts';
import { useColumnModel, useNotifier, useShellStore } from '../hooks.ts';
import type { RowData, TableProps } from '../services/grid-types.ts';
import type { Services } from '../services/services.ts';

type GestureServices = Services<'store' | 'columnModel' | 'notifier'>;

let gestureNumber = 0;

/** All the callbacks that arrive before the next microtask come from one gesture, and get the same key. */
function currentGestureKey(): string {
  queueMicrotask(() => gestureNumber++);
  return `gesture-${gestureNumber}`;
}

/** Turns the grid's callbacks into actions. Those of one gesture are one undo step. */
class Gestures {
  private readonly services: GestureServices;

  constructor(services: GestureServices) {
    this.services = services;
  }

  readonly onSortInfoChange = (sortInfo: DataSourceSortInfo<RowData>): void => {
    // The levels of one group column are sorted by several items, which become one entry.
    const sorts = new Map<string, ColumnSort>();
    for (const { id, dir, absolute } of [sortInfo ?? []].flat()) {
      if (id === undefined) continue;
      const columnId = this.toStateId(id);
      sorts.set(columnId, { columnId, dir: dir === 1 ? 'asc' : 'desc', ...(absolute && { absolute }) });
    }
    const columnSorting = sorts.size ? [...sorts.values()] : undefined;
    this.dispatch(actions.updateView({ changes: { columnSorting } }));
  };

  /** The grid reports whole records. What the user changed is how they differ from the `layout` that it was given. */
  tableCallbacks(layout: TableProps): Partial<TableProps> {
    return {
      onColumnOrderChange: (order) => {
        const columnIds = [...new Set(order.map((id) => this.toStateId(id)))];
        this.dispatch(actions.setColumnOrder({ columnIds }));
      },
      onColumnSizingChange: (_, { resized }) => {
        this.updateColumns(Object.entries(resized).map(([id, width]) => [id, { width }]));
      },
      onColumnPinningChange: (pinning) => {
        const changed = changedEntries(layout.columnPinning, pinning, false);
        this.updateColumns(changed.map(([id, pinned]) => [id, { pinned }]));
      },
      onColumnVisibilityChange: (visibility) => {
        const changed = changedEntries(layout.columnVisibility, visibility, true);
        this.updateColumns(changed.map(([id, visible]) => [id, { visible }]));
      },
      // Held at zero, so that flex columns fill the grid after a resize just as they will after a reload.
      viewportReservedWidth: 0,
      onViewportReservedWidthChange: () => {},
    };
  }

  private toStateId(gridId: string): string {
    const column = this.services.columnModel.find(gridId);
    return column?.kind === 'group' ? column.id : gridId;
  }

  private updateColumns(byGridId: [string, ColumnProps][]): void {
    if (!byGridId.length) return;
    const changes = Object.fromEntries(byGridId.map(([id, props]) => [this.toStateId(id), props]));
    this.dispatch(actions.updateColumns({ changes }));
  }

  private dispatch(action: UnknownAction): void {
    const { store, notifier } = this.services;
    // A gesture that the host makes through the grid's API is no part of an open dialog's preview.
    const step = coalesce(action, currentGestureKey());
    notifier.attempt(() => store.outsideDrafts(() => store.dispatch(step)));
  }
}

/** The entries of `after` that differ from those of `before`. A missing entry has the value `absent`. */
function changedEntries<Value>(
  before: Record<string, Value> | undefined,
  after: Record<string, Value>,
  absent: NoInfer<Value>,
): [string, Value][] {
  return Object.keys({ ...before, ...after })
    .map((id): [string, Value] => [id, getOwn(after, id) ?? absent])
    .filter(([id, value]) => value !== (getOwn(before, id) ?? absent));
}

export function useGestures(): Gestures {
  const store = useShellStore();
  const columnModel = useColumnModel();
  const notifier = useNotifier();
  return useMemo(() => new Gestures({ store, columnModel, notifier }), [store, columnModel, notifier]);
}
