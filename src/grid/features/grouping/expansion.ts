import type { Expansion, Path } from '../../../engine/index.ts';
import type { DataModel } from '../../core/data/data-model.ts';
import { Memo, same } from '../../core/props/same.ts';
import { GroupRowsState } from './group-rows-state.ts';

/** Opens and closes the groups of a data source. */
export class GroupExpansion<T> {
  private readonly model: DataModel<T>;
  private readonly memo = new Memo<GroupRowsState>();
  private readonly expansions = new Memo<Expansion<T>>();
  private last?: Expansion<T>;

  constructor(model: DataModel<T>) {
    this.model = model;
  }

  get state(): GroupRowsState {
    const { state, isLazy } = this.model;
    const given = state.get('groupRowsState');
    const initial = (): GroupRowsState =>
      new GroupRowsState(
        isLazy ? { expandedRows: [], collapsedRows: true } : { expandedRows: true, collapsedRows: [] },
      );
    return this.memo.get([given, isLazy], () => (given ? new GroupRowsState(given) : initial()));
  }

  get expansion(): Expansion<T> {
    const { state } = this;
    return this.expansions.get([state], () => {
      const { expandedRows, collapsedRows } = state.getState();
      const next = {
        expandedByDefault: expandedRows === true,
        exceptPaths: (expandedRows === true ? collapsedRows : expandedRows) as Path[],
      };
      return same(this.last, next) ? this.last! : (this.last = next);
    });
  }

  /** Gives whether that was a change. */
  setOpen(keys: Path, open: boolean): boolean {
    if (this.state.isGroupRowExpanded(keys) === open) return false;
    this.change((next) => next.toggleGroupRow(keys));
    return true;
  }

  readonly toggle = (keys: Path): void => this.change((next) => next.toggleGroupRow(keys));

  change(edit: (next: GroupRowsState) => void): void {
    const next = new GroupRowsState(this.state);
    edit(next);
    this.model.state.set('groupRowsState', next);
  }
}
