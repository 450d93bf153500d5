import { isBlank, toText, ValueMap } from '../../../expressions/values/index.ts';
import type { Block, Branch, Listing } from './listing.ts';

/** The most rows and groups that are kept, besides those of the window. */
export const MAX_CACHED_ROWS = 20_000;

/** Dropping a block with an open group would move the rows below it, and one with an update would undo that. */
const isDear = <T>({ listing, items, edited }: Block<T>): boolean =>
  !!edited || (listing.holdsGroups && (items as Branch<T>[]).some((branch) => branch.open));

/** Drops the blocks that were seen longest ago, until the rest fit. Those last used at `now` stay. */
export function trimCache<T>(root: Listing<T>, now: number): void {
  const spare = [...root.allBlocks()].filter((block) => block.used !== now);
  const weight = (block: Block<T>): number => block.items.length || 1;
  let excess = spare.reduce((sum, block) => sum + weight(block), 0) - MAX_CACHED_ROWS;
  if (excess <= 0) return;
  const ranked = spare
    .map((block) => ({ block, dear: Number(isDear(block)) }))
    .sort((a, b) => a.dear - b.dear || a.block.used - b.block.used);
  for (const { block } of ranked) {
    if (excess <= 0) break;
    block.listing.blocks.delete(block.start);
    excess -= weight(block);
  }
}

/** The leaves that have loaded, in display order and by primary key. */
export class LoadedLeaves<T> {
  readonly rows: T[] = [];
  readonly places = new ValueMap<{ block: Block<T>; offset: number; rank: number }>();
  /** The first missing key and the first repeated one. */
  readonly problems: string[];

  constructor(root: Listing<T>, keyOf: (data: T) => unknown) {
    let missing: string | undefined;
    let repeated: string | undefined;
    for (const block of root.allBlocks()) {
      if (block.listing.holdsGroups) continue;
      (block.items as T[]).forEach((data, offset) => {
        const id = keyOf(data);
        if (isBlank(id)) missing ??= `Row ${block.start + offset + 1} from the server has no primary key.`;
        else if (this.places.has(id))
          repeated ??= `More than one row from the server has the primary key ${toText(id)}.`;
        else this.places.set(id, { block, offset, rank: this.rows.length });
        this.rows.push(data);
      });
    }
    this.problems = [missing ?? [], repeated ?? []].flat();
  }
}
