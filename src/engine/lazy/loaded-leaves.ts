import { isBlank, toText, ValueMap } from '../../../expressions/values/index.ts';
import { leavesIn, type Block, type ChildList } from './child-list.ts';

/** Where a loaded leaf is held. */
export interface LeafLocation<T> {
  block: Block<T>;
  offset: number;
  /** Its index in `LoadedLeaves.rows`. */
  rank: number;
}

/** The leaves that have loaded, in display order and by primary key. */
export class LoadedLeaves<T> {
  readonly rows: T[] = [];
  readonly locations = new ValueMap<LeafLocation<T>>();
  /** The first missing key and the first repeated one. */
  readonly problems: string[];

  constructor(root: ChildList<T>, keyOf: (data: T) => unknown) {
    let missing: string | undefined;
    let repeated: string | undefined;
    for (const block of root.allBlocks()) {
      leavesIn(block).forEach((data, offset) => {
        const id = keyOf(data);
        if (isBlank(id)) {
          missing ??= `Row ${block.start + offset + 1} from the server has no primary key.`;
        } else if (this.locations.has(id)) {
          repeated ??= `More than one row from the server has the primary key ${toText(id)}.`;
        } else {
          this.locations.set(id, { block, offset, rank: this.rows.length });
        }
        this.rows.push(data);
      });
    }
    this.problems = [missing, repeated].filter((problem) => problem !== undefined);
  }

  replace({ block, offset, rank }: LeafLocation<T>, data: T): void {
    this.rows[rank] = data;
    block.items[offset] = data;
    block.isEdited = true;
  }
}
