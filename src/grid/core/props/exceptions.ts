import { PathMap, type Path } from '../../../engine/index.ts';

/** A switch for each of many things, stored as the norm and the things that are the other way. */
export class Exceptions {
  norm: boolean;
  private paths = new PathMap<Path>();

  constructor(norm: boolean, paths: readonly Path[] = []) {
    this.norm = norm;
    for (const path of paths) this.paths.set(path, path);
  }

  /** Reads the pair in which one side is `true` and the other lists exceptions. With no `true`, the norm is off. */
  static of<K>(
    on: true | readonly K[] | undefined,
    off: true | readonly K[] | undefined,
    toPath: (key: K) => Path,
  ): Exceptions {
    const listed = on === true ? off : on;
    return new Exceptions(on === true, listed === true ? [] : listed?.map(toPath));
  }

  get(path: Path): boolean {
    return this.norm !== this.paths.has(path);
  }

  set(path: Path, on: boolean): void {
    if (on === this.norm) this.paths.delete(path);
    else this.paths.set(path, path);
  }

  setAll(on: boolean): void {
    this.norm = on;
    this.paths = new PathMap();
  }

  areAll(on: boolean): boolean {
    return this.norm === on && this.list().length === 0;
  }

  list(): Path[] {
    return Array.from(this.paths.entries(), ([, path]) => path);
  }

  /** The pair that `of` reads: what is on, then what is off. */
  toPair<K>(toKey: (path: Path) => K): [true | K[], true | K[]] {
    const listed = this.list().map(toKey);
    return this.norm ? [true, listed] : [listed, true];
  }
}
