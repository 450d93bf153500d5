import type { ReactNode } from 'react';
import type { PendingRowSlot, TablePart } from '../../core/index.ts';
import type { Filtering } from '../filtering/index.ts';
import { PendingRow } from './PendingRow.tsx';
import { StatusView } from './StatusView.tsx';
import type { StatusCore } from './types.ts';

/** Says what is going on when the rows do not: loading, nothing to show, or something gone wrong. */
export class Status<T> implements TablePart<T> {
  private readonly grid: StatusCore<T>;
  private readonly filters: Filtering<T> | undefined;
  private readonly dismissed = new Set<string>();

  constructor(grid: StatusCore<T>, filters: Filtering<T> | undefined) {
    this.grid = grid;
    this.filters = filters;
  }

  get messages(): string[] {
    const { data, notice } = this.grid;
    const problems = data.getProblems().filter((problem) => !this.dismissed.has(problem));
    const transient = [data.writes.refusal, notice.get()].filter((message) => message !== undefined);
    return [...new Set([...problems, ...transient])];
  }

  renderOverlay(): ReactNode {
    return <StatusView grid={this.grid} status={this} filters={this.filters} />;
  }

  renderPendingRow(slot: PendingRowSlot<T>): ReactNode {
    return <PendingRow grid={this.grid} {...slot} />;
  }

  dismiss(message: string): void {
    const { notice } = this.grid;
    const { writes } = this.grid.data;
    if (message === writes.refusal) writes.dismissRefusal();
    else if (message === notice.get()) notice.set(undefined);
    else this.dismissed.add(message);
    this.grid.viewport.focus();
    this.grid.view.requestFrame();
  }
}
