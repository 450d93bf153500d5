import type { GroupRow, Path, Row } from '../../../engine/index.ts';
import type { DataModel } from '../../core/data/data-model.ts';
import { Memo } from '../../core/props/same.ts';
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
export class RowSelection<T> {
  private readonly model: DataModel<T>;
  private readonly memo = new Memo<Marks>();
  private readonly overall = new Memo<boolean | null>();

  constructor(model: DataModel<T>) {
    this.model = model;
  }

  private get value(): DataSourcePropRowSelection | TreeSelectionValue | undefined {
    return this.model.state.get(this.model.isTree ? 'treeSelection' : 'rowSelection');
  }

  get mode(): 'single-row' | 'multi-row' | false {
    const { value } = this;
    const { selectionMode } = this.model.props;
    if (selectionMode !== undefined && selectionMode !== 'multi-cell') return selectionMode;
    return value !== undefined && (typeof value === 'object' && value ? 'multi-row' : 'single-row');
  }

  /** What `annotate` depends on. */
  get inputs(): unknown[] {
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
    const id = this.model.keyOf(data);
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
    if (this.model.isLazy)
      return varies || row.groupData.some((data) => this.ofData(data) !== on) ? null : on;
    return agreement(
      row.groupData,
      varies ? (data) => this.ofData(data) : (data) => marks.ids.get(this.model.keyOf(data)) ?? on,
      on,
    );
  }

  ofNode(path: Path, data?: T): boolean | null {
    const { marks, model } = this;
    const on = marks.at(path);
    if (this.mode === 'single-row' || !marks.variesBelow(path)) return on;
    const children = path.length
      ? model.tree!.childrenOf(data ?? model.rows.dataOf({ path }))
      : model.rows.allData();
    return agreement(children ?? [], (child) => this.ofNode([...path, model.keyOf(child)], child), on);
  }

  /** The state of the header's checkbox. */
  ofAll(): boolean | null {
    const { marks, model } = this;
    if (!marks.ids.size && !marks.variesBelow([])) return marks.norm;
    const { rows } = model;
    return this.overall.get([marks, rows.version], () => {
      if (model.isTree) return this.ofNode([]);
      const cannotCoverAll = !marks.variesBelow([]) && marks.ids.size < rows.leafCounts.filtered;
      if (model.isLazy || cannotCoverAll)
        return [...marks.ids.values()].includes(!marks.norm) || marks.variesBelow([]) ? null : marks.norm;
      return agreement(rows.filteredData(), (data) => this.ofData(data), marks.norm);
    });
  }

  selectedLeafPaths(): Path[] {
    const { marks, model } = this;
    const {
      rows,
      query: { filters, filterTree },
    } = model;
    // A host's tree filter may give copies of the nodes.
    const identify = (node: T): unknown => (filterTree ? model.keyOf(node) : node);
    const passing = filters.length || filterTree ? new Set(rows.filteredData().map(identify)) : undefined;
    const walk = (nodes: readonly T[], above: Path): Path[] =>
      nodes.flatMap((node) => {
        const path = [...above, model.keyOf(node)];
        const children = model.tree!.childrenOf(node);
        if (!children) return marks.at(path) && (!passing || passing.has(identify(node))) ? [path] : [];
        return marks.at(path) || marks.variesBelow(path) ? walk(children, path) : [];
      });
    return walk(rows.allData(), []);
  }

  /** Selects or deselects rows. With `only`, all others are deselected. */
  set(targets: readonly Selectable[], on: boolean, only = false): void {
    const { model, mode } = this;
    const last = targets.at(-1);
    if (!mode || !last) return;
    if (mode === 'single-row' && !model.isTree) {
      if (!last.isGroupRow && (on || this.value === last.id))
        model.state.set('rowSelection', on ? (last.id as string) : null, mode);
      return;
    }
    const marks = only || mode === 'single-row' ? new Marks(false) : readMarks(this.value);
    for (const target of targets) this.markTarget(marks, target, on);
    this.report(marks, last.nodePath ?? null);
  }

  setAll(on: boolean): void {
    if (this.mode === 'multi-row' || (this.mode && this.model.isTree && !on))
      this.report(new Marks(on), null);
    else if (this.mode && !on) this.model.state.set('rowSelection', null, this.mode);
  }

  private markTarget(marks: Marks, { id, isGroupRow, groupKeys, nodePath }: Selectable, on: boolean): void {
    const { model } = this;
    if (nodePath) return marks.mark(nodePath, on, true);
    const byKeys = model.groupBy.length > 0 && (model.props.useGroupKeysForMultiRowSelection || model.isLazy);
    const ids = isGroupRow ? (model.rows.groupAt(groupKeys!)?.groupData ?? []).map(model.keyOf) : [id];
    const hasPaths = marks.variesBelow([]);
    for (const leaf of ids) {
      if (byKeys || (on === marks.norm && !hasPaths)) marks.ids.delete(leaf);
      else marks.ids.set(leaf, on);
    }
    if (byKeys) marks.mark(isGroupRow ? groupKeys! : [...(groupKeys ?? this.keysOf(id)), id], on, true);
  }

  private report(marks: Marks, lastUpdatedNodePath: Path | null): void {
    const { state, isTree, api: dataSourceApi } = this.model;
    const defaultSelection = marks.norm;
    const [selected, deselected] = [true, false].map((on) => [
      ...[...marks.ids.keys()].filter((id) => marks.ids.get(id) === on),
      ...marks.paths(on),
    ]);
    if (!isTree)
      return state.set(
        'rowSelection',
        { defaultSelection, selectedRows: selected, deselectedRows: deselected },
        this.mode,
      );
    const value = {
      defaultSelection,
      selectedPaths: selected as Path[],
      deselectedPaths: deselected as Path[],
    };
    state.set('treeSelection', value, { selectionMode: this.mode, lastUpdatedNodePath, dataSourceApi });
  }

  private keysOf(id: unknown): Path {
    const data = this.model.groupBy.length ? this.model.rows.dataOf({ id }) : undefined;
    return data ? this.keysOfData(data) : [];
  }

  private keysOfData(data: T): Path {
    return this.model.query.groupBy.map(({ value }) =>
      typeof value === 'string' ? data[value as keyof T] : value(data),
    );
  }
}
