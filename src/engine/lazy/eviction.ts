import { groupsIn, type Block, type ChildList } from './child-list.ts';

/** The most rows and groups that are kept, besides those of the window. */
export const MAX_CACHED_ROWS = 20_000;

/** Drops the blocks that were seen longest ago, until the rest fit. Those last used at `now` stay. */
export function evictBlocks<T>(root: ChildList<T>, now: number): void {
  const spare = [...root.allBlocks()].filter((block) => block.lastUsed !== now);
  let excess = spare.reduce((sum, block) => sum + weightOf(block), 0) - MAX_CACHED_ROWS;
  if (excess <= 0) return;
  spare.sort((a, b) => a.lastUsed - b.lastUsed);
  const cheap = spare.filter((block) => !isCostlyToDrop(block));
  for (const block of [...cheap, ...spare.filter(isCostlyToDrop)]) {
    if (excess <= 0) break;
    block.list.blocks.delete(block.start);
    excess -= weightOf(block);
  }
}

function weightOf<T>(block: Block<T>): number {
  return Math.max(1, block.items.length);
}

/** Dropping a block with an open group would move the rows below it, and dropping one with an update would undo that. */
function isCostlyToDrop<T>(block: Block<T>): boolean {
  return block.isEdited === true || groupsIn(block).some((group) => group.isOpen);
}
