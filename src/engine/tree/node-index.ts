import { sameValue } from '../../../expressions/values/index.ts';
import { KeyIndex } from '../storage/key-index.ts';
import type { Path } from '../model/row.ts';
import { haveSameItems } from '../model/equality.ts';
import { shouldYield, ResumableTask, type Task } from '../../base/index.ts';
import type { Shape } from './shape.ts';

/** Remembers where each id has been seen. Nodes may have gone since, so a path from here is only a candidate. */
export class NodeIndex<T> {
  readonly building: ResumableTask;
  private readonly ids: unknown[] = [];
  /** For each id, the entry of its parent, or the parent's path. */
  private readonly parents: (number | Path)[] = [];
  private readonly keys = new KeyIndex(0, (entry) => this.ids[entry]);
  private readonly repeated = new Set<number>();
  private readonly shape: Shape<T>;
  private added = 0;

  constructor(shape: Shape<T>, roots: readonly T[]) {
    this.shape = shape;
    this.building = new ResumableTask(this.walk(roots, [], []));
  }

  /** Whether so many nodes have been added that many entries may be of nodes that are gone. */
  get worn(): boolean {
    return this.added > 1000 + this.ids.length / 2;
  }

  /** Notes a node that was inserted. */
  add(path: Path): void {
    this.added++;
    this.enter(path.at(-1), path.slice(0, -1));
  }

  /** Notes a node that has gone, so that its id does not count as repeated when it comes back elsewhere. */
  remove(path: Path): void {
    const entry = this.building.done ? this.keys.find(path.at(-1)) : -1;
    if (entry >= 0 && !this.repeated.has(entry) && haveSameItems(this.pathOf(entry), path, sameValue))
      this.keys.remove(entry);
  }

  /** The one place where a node with this id can be: undefined if there is none, and null if there are several. */
  candidate(id: unknown): Path | undefined | null {
    this.building.finish();
    const entry = this.keys.find(id);
    return entry < 0 ? undefined : this.repeated.has(entry) ? null : this.pathOf(entry);
  }

  private pathOf(entry: number): Path {
    const parent = this.parents[entry];
    return [...(typeof parent === 'number' ? this.pathOf(parent) : parent), this.ids[entry]];
  }

  private enter(id: unknown, parent: number | Path): number {
    const entry = this.ids.push(id) - 1;
    this.parents.push(parent);
    const first = this.keys.find(id);
    if (first < 0) this.keys.add(entry);
    else this.repeated.add(first);
    return entry;
  }

  private *walk(nodes: readonly T[], parent: number | Path, ancestors: (readonly T[])[]): Task {
    const { shape } = this;
    ancestors.push(nodes);
    for (const node of nodes) {
      const entry = this.enter(shape.keyOf(node), parent);
      const children = shape.childrenOf(node);
      if (children && !shape.barrier(node, children, ancestors)) yield* this.walk(children, entry, ancestors);
      if (shouldYield()) yield;
    }
    ancestors.pop();
  }
}

/** The path of the first node with this id, parents before their children. */
export function searchPath<T>(
  shape: Shape<T>,
  nodes: readonly T[],
  id: unknown,
  ancestors: (readonly T[])[] = [],
): Path | undefined {
  ancestors.push(nodes);
  for (const node of nodes) {
    const key = shape.keyOf(node);
    if (sameValue(key, id)) return [key];
    const children = shape.childrenOf(node);
    const rest =
      children && !shape.barrier(node, children, ancestors) && searchPath(shape, children, id, ancestors);
    if (rest) return [key, ...rest];
  }
  ancestors.pop();
  return undefined;
}
