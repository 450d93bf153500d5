import { ValueMap } from '../../../expressions/values/index.ts';
import type { Path } from './row.ts';

interface TrieNode<Value> {
  entry?: { path: Readonly<Path>; value: Value };
  children?: ValueMap<TrieNode<Value>>;
}

/** A Map whose keys are paths of typed values: each step compares as a key of a `ValueMap` does. */
export class PathMap<Value> {
  private readonly root: TrieNode<Value> = {};
  private count = 0;

  constructor(entries: Iterable<readonly [readonly unknown[], Value]> = []) {
    for (const [path, value] of entries) this.set(path, value);
  }

  get size(): number {
    return this.count;
  }

  get(path: readonly unknown[]): Value | undefined {
    return this.find(path)?.entry?.value;
  }

  has(path: readonly unknown[]): boolean {
    return this.find(path)?.entry !== undefined;
  }

  set(path: readonly unknown[], value: Value): void {
    let node = this.root;
    for (const key of path) {
      node.children ??= new ValueMap();
      const child = node.children.get(key) ?? {};
      node.children.set(key, child);
      node = child;
    }
    if (!node.entry) this.count++;
    node.entry = { path: [...path], value };
  }

  /** Longer paths that start with this one stay. */
  delete(path: readonly unknown[]): boolean {
    const node = this.find(path);
    if (!node?.entry) return false;
    node.entry = undefined;
    this.count--;
    prune(this.root, path, 0);
    return true;
  }

  /** A path comes before the longer ones that start with it. */
  entries(): IterableIterator<[path: Path, value: Value]> {
    return entriesUnder(this.root);
  }

  private find(path: readonly unknown[]): TrieNode<Value> | undefined {
    let node: TrieNode<Value> | undefined = this.root;
    for (let depth = 0; node && depth < path.length; depth++) node = node.children?.get(path[depth]);
    return node;
  }
}

/** Removes the nodes along a path that lead to no entry. */
function prune<Value>({ children }: TrieNode<Value>, path: readonly unknown[], depth: number): void {
  const child = depth < path.length ? children?.get(path[depth]) : undefined;
  if (!child) return;
  prune(child, path, depth + 1);
  if (!child.entry && !child.children?.size) children?.delete(path[depth]);
}

function* entriesUnder<Value>({ entry, children }: TrieNode<Value>): IterableIterator<[Path, Value]> {
  if (entry) yield [[...entry.path], entry.value];
  for (const child of children?.values() ?? []) yield* entriesUnder(child);
}
