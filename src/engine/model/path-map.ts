import { ValueMap } from '../../../expressions/values/index.ts';

interface Step<V> {
  entry?: [path: readonly unknown[], value: V];
  next?: ValueMap<Step<V>>;
}

/** A Map whose keys are paths of typed values: each step compares as a key of a `ValueMap` does. */
export class PathMap<V> {
  private readonly root: Step<V> = {};
  private count = 0;

  constructor(entries: Iterable<readonly [readonly unknown[], V]> = []) {
    for (const [path, value] of entries) this.set(path, value);
  }

  get size(): number {
    return this.count;
  }

  get(path: readonly unknown[]): V | undefined {
    return this.find(path)?.entry?.[1];
  }

  has(path: readonly unknown[]): boolean {
    return this.find(path)?.entry !== undefined;
  }

  set(path: readonly unknown[], value: V): void {
    let step = this.root;
    for (const key of path) {
      let next = (step.next ??= new ValueMap()).get(key);
      if (!next) step.next.set(key, (next = {}));
      step = next;
    }
    if (!step.entry) this.count++;
    step.entry = [[...path], value];
  }

  /** Longer paths that start with this one stay. */
  delete(path: readonly unknown[]): boolean {
    const step = this.find(path);
    if (!step?.entry) return false;
    step.entry = undefined;
    this.count--;
    for (let length = path.length; length > 0; length--) {
      const parent = this.find(path.slice(0, length - 1))!;
      const child = parent.next!.get(path[length - 1])!;
      if (child.entry || child.next?.size) break;
      parent.next!.delete(path[length - 1]);
    }
    return true;
  }

  /** A path comes before the longer ones that start with it. */
  entries(): IterableIterator<[path: any[], value: V]> {
    return entriesUnder(this.root);
  }

  private find(path: readonly unknown[]): Step<V> | undefined {
    let step: Step<V> | undefined = this.root;
    for (let depth = 0; step && depth < path.length; depth++) step = step.next?.get(path[depth]);
    return step;
  }
}

function* entriesUnder<V>({ entry, next }: Step<V>): IterableIterator<[any[], V]> {
  if (entry) yield [[...entry[0]], entry[1]];
  for (const step of next?.values() ?? []) yield* entriesUnder(step);
}
