import { isSameProp, type DataParamsExtension, type SourceCore, type SourcePart } from '../../core/index.ts';

/** Tells the host what the grid wants from its data, the next page included. */
export class LivePagination<T> implements SourcePart<T> {
  /** The cursor that was last asked for. */
  cursor: unknown;
  private readonly source: SourceCore<T>;
  private told?: Record<string, unknown>;

  constructor(source: SourceCore<T>) {
    this.source = source;
  }

  getDataParams(): DataParamsExtension<T> {
    return { livePaginationCursor: this.cursor };
  }

  /** The grid calls this while its last row is in view. Each cursor is asked for once. */
  reachedEnd(): void {
    const { props, rows, getPrimaryKey, requests } = this.source;
    if (!props.livePagination || props.loading || requests.isLoading) return;
    const array = rows.allData() as T[];
    const lastItem = array.at(-1) ?? null;
    const given = props.livePaginationCursor;
    const byDefault = 'livePaginationCursor' in props ? given : lastItem && getPrimaryKey(lastItem);
    const cursor: unknown =
      typeof given === 'function' ? given({ array, lastItem, length: array.length }) : byDefault;
    if (cursor === undefined || cursor === null || !array.length || isSameProp(cursor, this.cursor)) return;
    this.cursor = cursor;
    props.onLivePaginationCursorChange?.(cursor);
    this.commit();
  }

  commit(): void {
    const { props, requests } = this.source;
    if (!props.onDataParamsChange) return;
    const { told } = this;
    const meanings = requests.describeWork();
    // Another order or filter makes other pages, which start from the first again.
    if (told && Object.entries(meanings).some(([name, meaning]) => !isSameProp(meaning, told[name])))
      this.cursor = undefined;
    const now: Record<string, unknown> = { ...meanings, livePaginationCursor: this.cursor };
    const changed = Object.keys(now).filter((name) => !told || !isSameProp(now[name], told[name]));
    this.told = now;
    if (changed.length)
      props.onDataParamsChange({
        ...requests.getParams(),
        changes: Object.fromEntries(changed.map((name) => [name, true])),
      });
  }
}
