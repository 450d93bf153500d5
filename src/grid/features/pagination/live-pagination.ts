import type { DataModel } from '../../core/data/data-model.ts';
import { same } from '../../core/props/same.ts';

/** Tells the host what the grid wants from its data, the next page included. */
export class LivePagination<T> {
  /** The cursor that was last asked for. */
  cursor: unknown;
  private readonly model: DataModel<T>;
  private told?: Record<string, unknown>;

  constructor(model: DataModel<T>) {
    this.model = model;
  }

  /** The grid calls this while its last row is in view. Each cursor is asked for once. */
  reachedEnd(): void {
    const { props, rows, keyOf, loader } = this.model;
    if (!props.livePagination || props.loading || loader.loading) return;
    const array = rows.allData() as T[];
    const lastItem = array.at(-1) ?? null;
    const given = props.livePaginationCursor;
    const byDefault = 'livePaginationCursor' in props ? given : lastItem && keyOf(lastItem);
    const cursor: unknown =
      typeof given === 'function' ? given({ array, lastItem, length: array.length }) : byDefault;
    if (cursor === undefined || cursor === null || !array.length || same(cursor, this.cursor)) return;
    this.cursor = cursor;
    props.onLivePaginationCursorChange?.(cursor);
    this.commit();
  }

  commit(): void {
    const { props, loader } = this.model;
    if (!props.onDataParamsChange) return;
    const { told } = this;
    const meanings = loader.meanings();
    // Another order or filter makes other pages, which start from the first again.
    if (told && Object.entries(meanings).some(([name, meaning]) => !same(meaning, told[name])))
      this.cursor = undefined;
    const now: Record<string, unknown> = { ...meanings, livePaginationCursor: this.cursor };
    const changed = Object.keys(now).filter((name) => !told || !same(now[name], told[name]));
    this.told = now;
    if (changed.length)
      props.onDataParamsChange({
        ...loader.params(),
        changes: Object.fromEntries(changed.map((name) => [name, true])),
      });
  }
}
