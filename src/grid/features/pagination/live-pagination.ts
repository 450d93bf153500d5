import { isSameProp, type DataParamsExtension, type SourceCore, type SourcePart } from '../../core/index.ts';

/** Tells the host what the grid wants from its data, and asks for the next page. */
export class LivePagination<T> implements SourcePart<T> {
  private readonly source: SourceCore<T>;
  /** The cursor that the host last heard of. */
  private cursor: unknown;
  /** The meaning of each param when `onDataParamsChange` was last called. */
  private reported?: Record<string, unknown>;
  /** The page that the `data` function was last asked for. */
  private requested?: { cursor: unknown; loadCount: number };

  constructor(source: SourceCore<T>) {
    this.source = source;
  }

  /** Whether the grid gathers the pages from a `data` function. Otherwise the host passes ever longer `data`. */
  private get gathersPages(): boolean {
    return typeof this.source.props.data === 'function' && !this.source.isLazy;
  }

  getDataParams(): DataParamsExtension<T> {
    return { livePaginationCursor: this.gathersPages ? undefined : this.cursor };
  }

  /** The table calls this while its last row is in view. Each cursor is asked for once. */
  requestNextPage(): void {
    const { props, requests } = this.source;
    if (!props.livePagination || props.loading || requests.isLoading) return;
    const cursor = this.findNextCursor();
    if (cursor === undefined || cursor === null) return;

    const page = { cursor, loadCount: requests.loadCount };
    if (this.gathersPages && requests.error === undefined && !isSameProp(page, this.requested)) {
      this.requested = page;
      requests.loadMore({ livePaginationCursor: cursor });
    }
    if (isSameProp(cursor, this.cursor)) return;
    this.cursor = cursor;
    props.onLivePaginationCursorChange?.(cursor);
    this.commit();
  }

  commit(): void {
    const { props, requests } = this.source;
    if (!props.onDataParamsChange) return;
    const { reported } = this;
    const listChanges = (meanings: Record<string, unknown>): string[] =>
      Object.keys(meanings).filter((name) => !reported || !isSameProp(meanings[name], reported[name]));

    const work = requests.describeWork();
    // Another order or filter makes other pages, which start from the first again.
    if (reported && listChanges(work).length > 0) this.cursor = undefined;
    this.reported = { ...work, livePaginationCursor: this.cursor };
    const changes = listChanges(this.reported);
    if (changes.length === 0) return;
    props.onDataParamsChange({
      ...requests.getParams(),
      livePaginationCursor: this.cursor,
      changes: Object.fromEntries(changes.map((name) => [name, true])),
    });
  }

  /** Returns null or undefined if there is no further page. */
  private findNextCursor(): unknown {
    const { props, rows, requests, getPrimaryKey } = this.source;
    const array = rows.allData() as T[];
    const lastItem = array.at(-1);
    if (lastItem === undefined) return undefined;
    const reply = this.gathersPages ? requests.reply : undefined;
    if (reply && 'livePaginationCursor' in reply) return reply.livePaginationCursor;
    if (reply?.data.length === 0) return undefined;
    if (!('livePaginationCursor' in props)) return getPrimaryKey(lastItem);
    const given = props.livePaginationCursor;
    return typeof given === 'function' ? given({ array, lastItem, length: array.length }) : given;
  }
}
