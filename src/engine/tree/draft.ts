import type { Mutation, RowChange } from '../model/change.ts';
import type { Path } from '../model/row.ts';
import { patched, type Table } from '../storage/table.ts';
import { drain } from '../../base/index.ts';
import { compareNodes } from './changes.ts';
import type { Shape } from './shape.ts';

/** A list of siblings while a batch writes to it. However many writes reach it, its array and its ancestors are copied once. */
export class Draft<T> {
  private readonly shape: Shape<T>;
  private readonly original: readonly T[] | undefined;
  private readonly table: Table<T>;
  private readonly below = new Map<number, Draft<T>>();

  /** Without `nodes`, it stands for the children that a leaf may be given. */
  constructor(shape: Shape<T>, nodes: readonly T[] | undefined) {
    this.shape = shape;
    this.original = nodes;
    this.table = shape.borrow(nodes ?? []);
  }

  has(path: Path): boolean {
    const draft = this.under(path.slice(0, -1));
    return draft !== undefined && draft.table.find(path.at(-1)) >= 0;
  }

  /** Applies a mutation at a path that exists, or at the top level for an empty one. Returns the reason if it refuses. */
  write(mutation: Mutation<T>, path: Path, changes: RowChange<T>[]): string | undefined {
    const { shape } = this;
    const inside =
      mutation.type === 'insert' && (mutation.position === 'start' || mutation.position === 'end');
    const parentPath = inside ? path : path.slice(0, -1);
    const draft = this.under(parentPath)!;
    const slot = inside ? -1 : draft.table.find(path.at(-1));
    draft.close(slot);
    const node = draft.table.rows[slot];
    const own: RowChange<T>[] = [];
    const children = mutation.type === 'children' && mutation.children(shape.childrenOf(node)?.slice(), node);
    const patch = { [shape.nodesKey]: children } as Partial<T>;
    const refusal = draft.table.write(
      mutation.type === 'children' ? { type: 'update', at: mutation.at, patch } : mutation,
      slot,
      own,
    );
    for (const change of own) {
      const nodePath = [...parentPath, change.primaryKey];
      if (mutation.type !== 'children') changes.push({ ...change, nodePath });
      const [before, after] = [
        shape.childrenOf(change.originalData ?? undefined),
        shape.childrenOf(change.data),
      ];
      if (before !== after) drain(compareNodes(shape, before, after, nodePath, changes));
    }
    return refusal;
  }

  /** The nodes with all writes in them: the same array if there were none. The draft is of no use afterwards. */
  commit(): readonly T[] | undefined {
    for (const slot of this.below.keys()) this.close(slot);
    const nodes = this.shape.giveBack(this.table);
    return this.original || nodes.length ? nodes : undefined;
  }

  private under(path: Path, depth = 0): Draft<T> | undefined {
    if (depth === path.length) return this;
    const slot = this.table.find(path[depth]);
    if (slot < 0) return undefined;
    if (!this.below.has(slot))
      this.below.set(slot, new Draft(this.shape, this.shape.childrenOf(this.table.rows[slot])));
    return this.below.get(slot)!.under(path, depth + 1);
  }

  private close(slot: number): void {
    const draft = this.below.get(slot);
    if (!draft) return;
    this.below.delete(slot);
    const children = draft.commit();
    if (children !== draft.original)
      this.table.update(slot, patched(this.table.rows[slot], { [this.shape.nodesKey]: children }));
  }
}
