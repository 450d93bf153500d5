import { PathMap, type Path } from '../../../engine/index.ts';

/** A boolean for each of many rows, stored as a default and the paths of the rows that are the other way. */
export class PathFlags {
  private defaultValue: boolean;
  private exceptions = new PathMap<Path>();

  constructor(defaultValue: boolean, exceptions: readonly Path[] = []) {
    this.defaultValue = defaultValue;
    for (const path of exceptions) this.exceptions.set(path, path);
  }

  /** Reads a pair in which one side is `true` and the other lists the exceptions. With no `true`, the default is off. */
  static fromPair<Key>(
    on: true | readonly Key[] | undefined,
    off: true | readonly Key[] | undefined,
    toPath: (key: Key) => Path,
  ): PathFlags {
    const listed = on === true ? off : on;
    return new PathFlags(on === true, listed === true ? [] : listed?.map(toPath));
  }

  get(path: Path): boolean {
    return this.defaultValue !== this.exceptions.has(path);
  }

  set(path: Path, value: boolean): void {
    if (value === this.defaultValue) this.exceptions.delete(path);
    else this.exceptions.set(path, path);
  }

  setAll(value: boolean): void {
    this.defaultValue = value;
    this.exceptions = new PathMap();
  }

  areAll(value: boolean): boolean {
    return this.defaultValue === value && this.exceptions.size === 0;
  }

  /** Returns the pair that `fromPair` reads: what is on, then what is off. */
  toPair<Key>(toKey: (path: Path) => Key): [true | Key[], true | Key[]] {
    const listed = this.listExceptions().map(toKey);
    return this.defaultValue ? [true, listed] : [listed, true];
  }

  private listExceptions(): Path[] {
    return Array.from(this.exceptions.entries(), ([, path]) => path);
  }
}
