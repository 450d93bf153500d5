import { filterProblems } from '../filtering/query.ts';
import type { GridFeature } from '../../table/feature.ts';
import type { Grid } from '../../table/grid.ts';
import { StatusView } from './StatusView.tsx';

/** Says what is going on when the rows do not: loading, nothing to show, or something gone wrong. */
export class Status<T> implements GridFeature<T> {
  readonly Overlay = StatusView<T>;
  private readonly grid: Grid<T>;
  private readonly dismissed = new Set<string>();
  private notice?: string;

  constructor(grid: Grid<T>) {
    this.grid = grid;
  }

  get isLoading(): boolean {
    const { data, rows } = this.grid;
    return !!data.props.loading || data.loader.loading || (rows.busy && !rows.count);
  }

  get messages(): string[] {
    const { data, rows } = this.grid;
    const lasting = [...rows.problems, ...filterProblems(data)].filter(
      (problem) => !this.dismissed.has(problem),
    );
    return [...new Set([...lasting, data.writes.refusal ?? [], this.notice ?? []].flat())];
  }

  /** Shows the outcome of what the user just did, in place of the last one. Undefined only takes that away. */
  tell(notice: string | undefined): void {
    if (notice === this.notice) return;
    this.notice = notice;
    this.grid.changes.notify();
  }

  dismiss(message: string): void {
    const { writes } = this.grid.data;
    if (message === writes.refusal) writes.dismiss();
    else if (message === this.notice) this.notice = undefined;
    else this.dismissed.add(message);
    this.grid.focus();
    this.grid.changes.notify();
  }
}
