import { sameValue } from '../../../expressions/values/index.ts';
import { ResumableTask, shouldYield, type Task } from '../../base/index.ts';
import { haveSameItems } from '../model/equality.ts';
import type { Path } from '../model/row.ts';
import { KeyIndex } from '../storage/key-index.ts';
import type { Ancestors, TreeReader } from './tree-reader.ts';

/** The entry of a node's parent, or the parent's path. */
type Parent = number | Path;

/** Remembers where each id has been seen. Nodes may have gone since, so a path from here is only a candidate. */
export class NodeIndex<T> {
  readonly building: ResumableTask;
  /** By entry. */
  private readonly ids: unknown[] = [];
  private readonly parents: Parent[] = [];
  private readonly keys = new KeyIndex(0, (entry) => this.ids[entry]);
  /** The entries whose id has been seen in another place too. */
  private readonly ambiguous = new Set<number>();
  private readonly reader: TreeReader<T>;
  private insertedCount = 0;

  constructor(reader: TreeReader<T>, roots: readonly T[]) {
    this.reader = reader;
    this.building = new ResumableTask(this.walk(roots, [], []));
  }

  /** Whether so many nodes have been inserted that many entries may be of nodes that are gone. */
  get shouldBeRebuilt(): boolean {
    return this.insertedCount > 1000 + this.ids.length / 2;
  }

  /** Records a node that was inserted. */
  add(path: Path): void {
    this.insertedCount++;
    this.addEntry(path.at(-1), path.slice(0, -1));
  }

  /** Records a node that has gone, so that its id does not count as ambiguous when it comes back elsewhere. */
  remove(path: Path): void {
    const entry = this.building.done ? this.keys.find(path.at(-1)) : -1;
    if (entry < 0 || this.ambiguous.has(entry)) return;
    if (haveSameItems(this.pathOf(entry), path, sameValue)) this.keys.remove(entry);
  }

  /** Returns the one place where a node with this id can be, or undefined if there is none. */
  findCandidate(id: unknown): Path | 'ambiguous' | undefined {
    this.building.finish();
    const entry = this.keys.find(id);
    if (entry < 0) return undefined;
    return this.ambiguous.has(entry) ? 'ambiguous' : this.pathOf(entry);
  }

  private pathOf(entry: number): Path {
    const parent = this.parents[entry];
    const parentPath = typeof parent === 'number' ? this.pathOf(parent) : parent;
    return [...parentPath, this.ids[entry]];
  }

  private addEntry(id: unknown, parent: Parent): number {
    const entry = this.ids.length;
    this.ids.push(id);
    this.parents.push(parent);
    const first = this.keys.find(id);
    if (first < 0) this.keys.add(entry);
    else this.ambiguous.add(first);
    return entry;
  }

  private *walk(nodes: readonly T[], parent: Parent, ancestors: Ancestors<T>): Task {
    const { reader } = this;
    ancestors.push(nodes);
    for (const node of nodes) {
      const entry = this.addEntry(reader.keyOf(node), parent);
      const children = reader.childrenToEnter(node, ancestors);
      if (children) yield* this.walk(children, entry, ancestors);
      if (shouldYield()) yield;
    }
    ancestors.pop();
  }
}

/** Returns the path of the first node with this id, parents before their children. */
export function searchPath<T>(
  reader: TreeReader<T>,
  nodes: readonly T[],
  id: unknown,
  ancestors: Ancestors<T> = [],
): Path | undefined {
  ancestors.push(nodes);
  for (const node of nodes) {
    const key = reader.keyOf(node);
    if (sameValue(key, id)) return [key];
    const children = reader.childrenToEnter(node, ancestors);
    const rest = children && searchPath(reader, children, id, ancestors);
    if (rest) return [key, ...rest];
  }
  ancestors.pop();
  return undefined;
}
