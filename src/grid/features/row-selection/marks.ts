import { ValueMap } from '../../../../expressions/values/index.ts';
import type { Path } from '../../../engine/index.ts';
import type {
  DataSourcePropRowSelection,
  DataSourcePropRowSelection_MultiRow,
  TreeSelectionValue,
} from './types.ts';

export type SelectionValue = DataSourcePropRowSelection | TreeSelectionValue | undefined;

interface Mark {
  key: unknown;
  isSelected?: boolean;
  children?: ValueMap<Mark>;
}

function hasDescendantMarked(mark: Mark | undefined, isSelected: boolean): boolean {
  for (const child of mark?.children?.values() ?? []) {
    if (child.isSelected === isSelected || hasDescendantMarked(child, isSelected)) return true;
  }
  return false;
}

/** A selection as a default, marks on paths that cover everything beneath them, and marks on primary keys, which win. */
export class Marks {
  readonly ids = new Map<unknown, boolean>();
  private readonly root: Mark;

  constructor(isSelectedByDefault: boolean) {
    this.root = { key: null, isSelected: isSelectedByDefault };
  }

  get isSelectedByDefault(): boolean {
    return this.root.isSelected === true;
  }

  /** Whether any row or path is marked the other way than the default, or may be. */
  get hasExceptions(): boolean {
    return this.ids.size > 0 || this.variesBelow([]);
  }

  /** What the deepest mark on the way to `path` says. */
  at(path: Path): boolean {
    let isSelected = this.isSelectedByDefault;
    let mark: Mark | undefined = this.root;
    for (const key of path) {
      mark = mark?.children?.get(key);
      isSelected = mark?.isSelected ?? isSelected;
    }
    return isSelected;
  }

  /** Whether some path beneath `path` is marked the other way. */
  variesBelow(path: Path): boolean {
    let mark: Mark | undefined = this.root;
    for (const key of path) mark = mark?.children?.get(key);
    return hasDescendantMarked(mark, !this.at(path));
  }

  /** Marks a path, and keeps the marks beneath it. */
  mark(path: Path, isSelected: boolean): void {
    this.getOrCreate(path).isSelected = isSelected;
  }

  /** Marks a path, and drops the marks beneath it. */
  cover(path: Path, isSelected: boolean): void {
    const mark = this.getOrCreate(path);
    mark.isSelected = isSelected;
    mark.children = undefined;
  }

  /** The primary keys that are marked one way. */
  listIds(isSelected: boolean): unknown[] {
    return [...this.ids.keys()].filter((id) => this.ids.get(id) === isSelected);
  }

  /** The paths that are marked one way, and differ from what is above them. */
  listPaths(isSelected: boolean): Path[] {
    const found: Path[] = [];
    const walk = (mark: Mark, path: Path, inherited: boolean): void => {
      if (mark.isSelected === isSelected && inherited !== isSelected) found.push(path);
      for (const child of mark.children?.values() ?? []) {
        walk(child, [...path, child.key], mark.isSelected ?? inherited);
      }
    };
    walk(this.root, [], this.isSelectedByDefault);
    return found;
  }

  private getOrCreate(path: Path): Mark {
    let mark = this.root;
    for (const key of path) {
      mark.children ??= new ValueMap();
      const child = mark.children.get(key) ?? { key };
      mark.children.set(key, child);
      mark = child;
    }
    return mark;
  }
}

/** Reads a selection prop of any form into marks of its own. */
export function readMarks(value: SelectionValue): Marks {
  if (typeof value !== 'object' || value === null) {
    const marks = new Marks(false);
    if (value !== null && value !== undefined) marks.ids.set(value, true);
    return marks;
  }
  const lists: DataSourcePropRowSelection_MultiRow & TreeSelectionValue = value;
  const marks = new Marks(lists.defaultSelection);
  const markAll = (entries: unknown[] | undefined, isSelected: boolean): void => {
    for (const entry of entries ?? []) {
      if (Array.isArray(entry)) marks.mark(entry, isSelected);
      else marks.ids.set(entry, isSelected);
    }
  };
  markAll(lists.selectedRows ?? lists.selectedPaths, true);
  markAll(lists.deselectedRows ?? lists.deselectedPaths, false);
  return marks;
}
