import { ValueMap } from '../../../expressions/values/index.ts';
import { PathMap } from '../model/path-map.ts';
import type { Path } from '../model/row.ts';
import type { Expansion } from '../model/source.ts';

/** An expansion whose lists are indexed. A new instance means that open groups and nodes have to be counted again. */
export class ExpansionLookup<T> {
  readonly expansion: Expansion<T>;
  private readonly exceptPaths = new PathMap<true>();
  private readonly exceptIds = new ValueMap<true>();
  private readonly normalize: (path: Path) => Path;

  /** `normalize` gives one form to the paths that name the same group. */
  constructor(expansion: Expansion<T>, normalize = (path: Path) => path) {
    this.expansion = expansion;
    this.normalize = normalize;
    for (const path of expansion.exceptPaths) this.exceptPaths.set(normalize(path), true);
    for (const id of expansion.exceptIds ?? []) this.exceptIds.set(id, true);
  }

  /** The keys are read only if some group is an exception. */
  isGroupOpen(group: { readonly keys: Path }): boolean {
    const isException = this.exceptPaths.size > 0 && this.exceptPaths.has(this.normalize(group.keys));
    return this.expansion.expandedByDefault !== isException;
  }

  /** What the lists say of a node, before `decide` is asked. */
  isNodeOpen(path: Path): boolean {
    const isException =
      this.exceptPaths.has(path) || (this.exceptIds.size > 0 && this.exceptIds.has(path.at(-1)));
    return this.expansion.expandedByDefault !== isException;
  }
}
