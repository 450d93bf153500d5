import type { Row } from '../../../engine/index.ts';
import type { AnyRow } from '../../core/index.ts';

/** A row as a selection asks about it. `key` differs from `id` only in a tree. */
export interface RowName {
  id: unknown;
  key: unknown;
  index: number;
}

/** Some rows, by primary key. */
export class RowSet {
  readonly ids: readonly unknown[];
  /** The rows themselves, where there are few, which can be found again wherever they are. */
  rows?: readonly Row<AnyRow>[];
  /** In a tree, the rows' keys, as an id need not be unique there. */
  keys?: readonly unknown[];
  /** Where the rows stood together when the source had this version. It spares a long range its Set. */
  span?: { version: number; from: number; to: number };
  /** The range that was asked for held lazy rows which had not loaded. */
  hasGaps = false;
  private members?: Set<unknown>;

  constructor(ids: readonly unknown[]) {
    this.ids = ids;
  }

  has({ id, key, index }: RowName, version: number): boolean {
    if (this.span?.version === version && index >= 0) return index >= this.span.from && index <= this.span.to;
    this.members ??= new Set(this.keys ?? this.ids);
    return this.members.has(this.keys ? key : id);
  }

  /** Returns a copy without some rows. */
  without(isDropped: (id: unknown) => boolean): RowSet {
    const rest = new RowSet(this.ids.filter((id) => !isDropped(id)));
    rest.rows = this.rows?.filter((row) => !isDropped(row.id));
    rest.keys = this.keys?.filter((_, index) => !isDropped(this.ids[index]));
    rest.hasGaps = this.hasGaps;
    return rest;
  }
}

/** Selects or deselects the cells of some rows in some columns. Null is all. A selection is a list of these; later ones win. */
export interface Block {
  rows: RowSet | null;
  columns: ReadonlySet<string> | null;
  /** Whether the block selects its cells. If not, it deselects them. */
  on: boolean;
}

/** The blocks that reach a row. */
export const blocksOver = (blocks: readonly Block[], row: RowName, version: number): Block[] =>
  blocks.filter(({ rows }) => !rows || rows.has(row, version));

/** Whether a column is selected in a row, given the blocks over that row. */
export const isSelectedIn = (over: readonly Block[], columnId: string): boolean =>
  over.findLast(({ columns }) => !columns || columns.has(columnId))?.on ?? false;
