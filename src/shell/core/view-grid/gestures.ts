import type { UnknownAction } from '@reduxjs/toolkit';
import { actions, coalesce, entryOf, type ColumnProps, type ColumnSort } from '../../../../state/index.ts';
import type { DataSourceSortInfo } from '../../../grid/index.ts';
import type { TableProps } from '../feature.ts';
import type { Shell } from '../shell.ts';

/** Turns the grid's callbacks into actions. All that arrive before the next microtask come from one gesture, and are one undo step. */
export class Gestures {
  private readonly shell: Shell;
  private count = 0;

  constructor(shell: Shell) {
    this.shell = shell;
  }

  readonly onSortInfoChange = (sortInfo: DataSourceSortInfo<any>): void => {
    const dirs = new Map([sortInfo ?? []].flat().map(({ id, dir }) => [this.stateId(id!), dir]));
    const sorting = [...dirs].map(([columnId, dir]): ColumnSort => ({
      columnId,
      dir: dir === 1 ? 'asc' : 'desc',
    }));
    this.send(actions.updateView({ changes: { columnSorting: sorting.length ? sorting : undefined } }));
  };

  /** The grid reports whole records. What the user changed is how they differ from the `layout` that it was given. */
  tableCallbacks(layout: TableProps): Partial<TableProps> {
    return {
      onColumnOrderChange: (order) =>
        this.send(actions.setColumnOrder({ columnIds: [...new Set(order.map((id) => this.stateId(id)))] })),
      onColumnSizingChange: (_, { resized }) =>
        this.update(Object.entries(resized).map(([id, width]) => [id, { width }])),
      onColumnPinningChange: (pinning) =>
        this.update(
          differences(layout.columnPinning, pinning, false).map(([id, pinned]) => [id, { pinned }]),
        ),
      onColumnVisibilityChange: (visibility) =>
        this.update(
          differences(layout.columnVisibility, visibility, true).map(([id, visible]) => [id, { visible }]),
        ),
      // Held at zero, so that flex columns fill the grid after a resize just as they will after a reload.
      viewportReservedWidth: 0,
      onViewportReservedWidthChange: () => {},
    };
  }

  private stateId(gridId: string): string {
    const column = this.shell.columnOf(gridId);
    return column?.kind === 'group' ? column.id : gridId;
  }

  private update(changes: [string, ColumnProps][]): void {
    if (!changes.length) return;
    this.send(
      actions.updateColumns({
        changes: Object.fromEntries(changes.map(([id, props]) => [this.stateId(id), props])),
      }),
    );
  }

  private send(action: UnknownAction): void {
    this.shell.attempt(() => this.shell.dispatch(coalesce(action, `gesture-${this.count}`)));
    queueMicrotask(() => this.count++);
  }
}

function differences<V>(
  before: Record<string, V> | undefined,
  after: Record<string, V>,
  absent: NoInfer<V>,
): [string, V][] {
  return Object.keys({ ...before, ...after })
    .map((id): [string, V] => [id, entryOf(after, id) ?? absent])
    .filter(([id, value]) => value !== (entryOf(before, id) ?? absent));
}

/** For `shell.local`. */
export const gesturesOf = (shell: Shell): Gestures => new Gestures(shell);
