import { Memo } from '../../../base/index.ts';
import type { GroupRow, Path, Row } from '../../../engine/index.ts';
import type { SourceCore, SourcePart } from '../../core/index.ts';
import { Marks } from './marks.ts';
import type { DataSourcePropRowSelection, TreeSelectionValue } from './types.ts';

/** A leaf, a group or a node: a row, or as much of one as names it. */
export interface Selectable {
  id?: unknown;
  isGroupRow?: boolean;
  groupKeys?: Path;
  nodePath?: Path;
}

export function readMarks(value: DataSourcePropRowSelection | TreeSelectionValue | undefined): Marks {
  if (typeof value !== 'object' || !value) {
    const marks = new Marks(false);
    if (value !== null && value !== undefined) marks.ids.set(value, true);
    return marks;
  }
  const marks = new Marks(value.defaultSelection);
  const { selectedRows, deselectedRows, selectedPaths, deselectedPaths } = value as Exclude<
    DataSourcePropRowSelection,
    string | number | null
  > &
    TreeSelectionValue;
  for (const [entries, on] of [
    [selectedRows ?? selectedPaths, true],
    [deselectedRows ?? deselectedPaths, false],
  ] as const) {
    for (const entry of entries ?? []) {
      if (Array.isArray(entry)) marks.mark(entry, on, false);
      else marks.ids.set(entry, on);
    }
  }
  return marks;
}

/** True or false if every item is, else null. `ifNone` when there are no items. */
function agreement<Item>(
  items: Iterable<Item>,
  stateOf: (item: Item) => boolean | null,
  ifNone: boolean,
): boolean | null {
  let agreed: boolean | undefined;
  for (const item of items) {
    const state = stateOf(item);
    if (state === null || state !== (agreed ??= state)) return null;
  }
  return agreed ?? ifNone;
}

/** Which rows, groups and nodes of a data source are selected. */
export class RowSelection<T> implements SourcePart<T> {
  private readonly rowSelection;
  private readonly treeSelection;
  private readonly source: SourceCore<T>;
  private readonly memo = new Memo<Marks>();
  private readonly overall = new Memo<boolean | null>();

  constructor(source: SourceCore<T>) {
    this.source = source;
    this.rowSelection = source.control('rowSelection', 'defaultRowSelection', 'onRowSelectionChange');
    this.treeSelection = source.control('treeSelection', 'defaultTreeSelection', 'onTreeSelectionChange');
  }

  private get value(): DataSourcePropRowSelection | TreeSelectionValue | undefined {
    return this.source.isTree ? this.treeSelection.value : this.rowSelection.value;
  }

  get mode(): 'single-row' | 'multi-row' | false {
    const { value } = this;
    const { selectionMode } = this.source.props;
    if (selectionMode !== undefined && selectionMode !== 'multi-cell') return selectionMode;
    return value !== undefined && (typeof value === 'object' && value ? 'multi-row' : 'single-row');
  }

  getAnnotationInputs(): unknown[] {
    return [this.value, this.mode];
  }

  get marks(): Marks {
    return this.memo.get([this.value], () => readMarks(this.value));
  }

  annotate(row: Row<T>): void {
    if (!this.mode || !row.selfLoaded) return;
    row.rowSelected = row.isTreeNode
      ? this.ofNode(row.nodePath, row.data)
      : row.isGroupRow
        ? this.ofGroup(row)
        : this.ofLeaf(row.id, row.groupKeys);
    if (!row.isGroupRow) return;
    const count = (): number =>
      row.rowSelected === null
        ? row.groupData.filter((data) => this.ofData(data)).length
        : row.rowSelected
          ? row.groupCount
          : 0;
    Object.defineProperty(row, 'childrenSelectedCount', { get: count, configurable: true, enumerable: true });
  }

  ofLeaf(id: unknown, groupKeys: Path = this.keysOf(id)): boolean {
    return this.marks.ids.get(id) ?? this.marks.at([...groupKeys, id]);
  }

  ofData(data: T, marks = this.marks): boolean {
    const id = this.source.getPrimaryKey(data);
    return (
      marks.ids.get(id) ?? (marks.variesBelow([]) ? marks.at([...this.keysOfData(data), id]) : marks.norm)
    );
  }

  ofGroup(row: GroupRow<T>): boolean | null {
    const { marks } = this;
    const on = marks.at(row.groupKeys);
    const varies = marks.variesBelow(row.groupKeys);
    if (!varies && !marks.ids.size) return on;
    // Leaves that have not loaded cannot be asked, so a server's group is partly selected as soon as anything in it differs.
    if (this.source.isLazy)
      return varies || row.groupData.some((data) => this.ofData(data) !== on) ? null : on;
    return agreement(
      row.groupData,
      varies ? (data) => this.ofData(data) : (data) => marks.ids.get(this.source.getPrimaryKey(data)) ?? on,
      on,
    );
  }

  ofNode(path: Path, data?: T): boolean | null {
    const { marks, source } = this;
    const on = marks.at(path);
    if (this.mode === 'single-row' || !marks.variesBelow(path)) return on;
    const children = path.length
      ? source.getChildren(data ?? source.rows.dataOf({ path }))
      : source.rows.allData();
    return agreement(
      children ?? [],
      (child) => this.ofNode([...path, source.getPrimaryKey(child)], child),
      on,
    );
  }

  /** The state of the header's checkbox. */
  ofAll(): boolean | null {
    const { marks, source } = this;
    if (!marks.ids.size && !marks.variesBelow([])) return marks.norm;
    const { rows } = source;
    return this.overall.get([marks, rows.version], () => {
      if (source.isTree) return this.ofNode([]);
      const cannotCoverAll = !marks.variesBelow([]) && marks.ids.size < rows.leafCounts.filtered;
      if (source.isLazy || cannotCoverAll)
        return [...marks.ids.values()].includes(!marks.norm) || marks.variesBelow([]) ? null : marks.norm;
      return agreement(rows.filteredData(), (data) => this.ofData(data), marks.norm);
    });
  }

  selectedLeafPaths(): Path[] {
    const { marks, source } = this;
    const {
      rows,
      query: { filters, filterTree },
    } = source;
    // A host's tree filter may give copies of the nodes.
    const identify = (node: T): unknown => (filterTree ? source.getPrimaryKey(node) : node);
    const passing = filters.length || filterTree ? new Set(rows.filteredData().map(identify)) : undefined;
    const walk = (nodes: readonly T[], above: Path): Path[] =>
      nodes.flatMap((node) => {
        const path = [...above, source.getPrimaryKey(node)];
        const children = source.getChildren(node);
        if (!children) return marks.at(path) && (!passing || passing.has(identify(node))) ? [path] : [];
        return marks.at(path) || marks.variesBelow(path) ? walk(children, path) : [];
      });
    return walk(rows.allData(), []);
  }

  /** Selects or deselects rows. With `only`, all others are deselected. */
  set(targets: readonly Selectable[], on: boolean, only = false): void {
    const { source, mode } = this;
    const last = targets.at(-1);
    if (!mode || !last) return;
    if (mode === 'single-row' && !source.isTree) {
      if (!last.isGroupRow && (on || this.value === last.id))
        this.rowSelection.set(on ? (last.id as string) : null, mode);
      return;
    }
    const marks = only || mode === 'single-row' ? new Marks(false) : readMarks(this.value);
    for (const target of targets) this.markTarget(marks, target, on);
    this.report(marks, last.nodePath ?? null);
  }

  setAll(on: boolean): void {
    if (this.mode === 'multi-row' || (this.mode && this.source.isTree && !on))
      this.report(new Marks(on), null);
    else if (this.mode && !on) this.rowSelection.set(null, this.mode);
  }

  private markTarget(marks: Marks, { id, isGroupRow, groupKeys, nodePath }: Selectable, on: boolean): void {
    const { source } = this;
    if (nodePath) return marks.mark(nodePath, on, true);
    const byKeys = source.isGrouped && (source.props.useGroupKeysForMultiRowSelection || source.isLazy);
    const ids = isGroupRow
      ? (source.rows.groupAt(groupKeys!)?.groupData ?? []).map(source.getPrimaryKey)
      : [id];
    const hasPaths = marks.variesBelow([]);
    for (const leaf of ids) {
      if (byKeys || (on === marks.norm && !hasPaths)) marks.ids.delete(leaf);
      else marks.ids.set(leaf, on);
    }
    if (byKeys) marks.mark(isGroupRow ? groupKeys! : [...(groupKeys ?? this.keysOf(id)), id], on, true);
  }

  private report(marks: Marks, lastUpdatedNodePath: Path | null): void {
    const { isTree, api: dataSourceApi } = this.source;
    const defaultSelection = marks.norm;
    const [selected, deselected] = [true, false].map((on) => [
      ...[...marks.ids.keys()].filter((id) => marks.ids.get(id) === on),
      ...marks.paths(on),
    ]);
    if (!isTree)
      return this.rowSelection.set(
        { defaultSelection, selectedRows: selected, deselectedRows: deselected },
        this.mode,
      );
    const value = {
      defaultSelection,
      selectedPaths: selected as Path[],
      deselectedPaths: deselected as Path[],
    };
    this.treeSelection.set(value, {
      selectionMode: this.mode || 'multi-row',
      lastUpdatedNodePath,
      dataSourceApi,
    });
  }

  private keysOf(id: unknown): Path {
    const data = this.source.isGrouped ? this.source.rows.dataOf({ id }) : undefined;
    return data ? this.keysOfData(data) : [];
  }

  private keysOfData(data: T): Path {
    return this.source.query.groupBy.map(({ value }) =>
      typeof value === 'string' ? data[value as keyof T] : value(data),
    );
  }
}
