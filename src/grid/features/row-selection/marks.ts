import { ValueMap } from '../../../../expressions/values/index.ts';
import type { Path } from '../../../engine/index.ts';

interface Mark {
  key: unknown;
  on?: boolean;
  below?: ValueMap<Mark>;
}

/** A selection as a norm, marks on paths that cover everything beneath them, and marks on single primary keys, which win. */
export class Marks {
  readonly ids = new Map<unknown, boolean>();
  private readonly root: Mark;

  constructor(norm: boolean) {
    this.root = { key: null, on: norm };
  }

  get norm(): boolean {
    return this.root.on!;
  }

  /** What the deepest mark on the way to `path` says. */
  at(path: Path): boolean {
    let on = this.norm;
    let mark: Mark | undefined = this.root;
    for (const key of path) on = (mark = mark?.below?.get(key))?.on ?? on;
    return on;
  }

  /** Whether some path beneath `path` is marked the other way. */
  variesBelow(path: Path): boolean {
    const on = this.at(path);
    const differs = (mark?: Mark): boolean => {
      for (const child of mark?.below?.values() ?? []) if (child.on === !on || differs(child)) return true;
      return false;
    };
    return differs(path.reduce<Mark | undefined>((mark, key) => mark?.below?.get(key), this.root));
  }

  /** Marks a path. With `cover`, the marks beneath it go. */
  mark(path: Path, on: boolean, cover: boolean): void {
    let mark = this.root;
    for (const key of path) {
      const below = (mark.below ??= new ValueMap());
      if (!below.has(key)) below.set(key, { key });
      mark = below.get(key)!;
    }
    mark.on = on;
    if (cover) mark.below = undefined;
  }

  /** The marked paths that differ from what is above them and say `on`. */
  paths(on: boolean): Path[] {
    const found: Path[] = [];
    const walk = (mark: Mark, path: Path, inherited: boolean): void => {
      if (mark.on === on && inherited !== on) found.push(path);
      for (const child of mark.below?.values() ?? []) walk(child, [...path, child.key], mark.on ?? inherited);
    };
    walk(this.root, [], this.norm);
    return found;
  }
}
