import { Memo } from '../../../base/index.ts';
import type { GroupRow, Path, Row } from '../../../engine/index.ts';
import type { SourceCore, SourcePart } from '../../core/index.ts';
import { Marks, readMarks, type SelectionValue } from './marks.ts';
import { RemovedRows } from './removed-rows.ts';

/** A leaf, a group or a node: a row, or as much of one as names it. */
export interface Selectable {
  id?: unknown;
  isGroupRow?: boolean;
  groupKeys?: Path;
  nodePath?: Path;
}

/** Whether something is selected. Null means that a part of it is. */
type CheckState = boolean | null;

/** The state that all items share, or null if they differ. It is `ifEmpty` when there are no items. */
function getSharedState<Item>(
  items: Iterable<Item>,
  getState: (item: Item) => CheckState,
  ifEmpty: boolean,
): CheckState {
  let shared: boolean | undefined;
  for (const item of items) {
    const state = getState(item);
    if (state === null) return null;
    shared ??= state;
    if (state !== shared) return null;
  }
  return shared ?? ifEmpty;
}

/** Whether a filter hides some of the rows at hand. */
export function isFilteredLocally<T>({ rows, query, isLazy }: SourceCore<T>): boolean {
  if (isLazy) return false;
  if (query.filterTree) return true;
  return query.filters.length > 0 && rows.filteredData().length < rows.leafCounts.total;
}

/** Which rows, groups and nodes of a data source are selected. */
export class RowSelection<T> implements SourcePart<T> {
  private readonly rowSelection;
  private readonly treeSelection;
  private readonly source: SourceCore<T>;
  private readonly removedRows: RemovedRows<T>;
  private readonly marksMemo = new Memo<Marks>();
  private readonly overallStateMemo = new Memo<CheckState>();

  constructor(source: SourceCore<T>) {
    this.source = source;
    this.rowSelection = source.control('rowSelection', 'defaultRowSelection', 'onRowSelectionChange');
    this.treeSelection = source.control('treeSelection', 'defaultTreeSelection', 'onTreeSelectionChange');
    this.removedRows = new RemovedRows(source, (ids) => this.dropRemovedRows(ids));
  }

  private get value(): SelectionValue {
    return this.source.isTree ? this.treeSelection.value : this.rowSelection.value;
  }

  get mode(): 'single-row' | 'multi-row' | false {
    const { value } = this;
    const { selectionMode } = this.source.props;
    if (selectionMode !== undefined && selectionMode !== 'multi-cell') return selectionMode;
    if (value === undefined) return false;
    return typeof value === 'object' && value !== null ? 'multi-row' : 'single-row';
  }

  get marks(): Marks {
    return this.marksMemo.get([this.value], () => readMarks(this.value));
  }

  getAnnotationInputs(): unknown[] {
    return [this.value, this.mode];
  }

  annotate(row: Row<T>): void {
    if (!this.mode || !row.selfLoaded) return;
    if (row.isTreeNode) {
      row.rowSelected = this.getNodeState(row.nodePath, row.data);
    } else if (row.isGroupRow) {
      row.rowSelected = this.getGroupState(row);
      const get = (): number => this.countSelectedLeaves(row);
      Object.defineProperty(row, 'childrenSelectedCount', { get, configurable: true, enumerable: true });
    } else {
      row.rowSelected = this.isLeafSelected(row.id, row.groupKeys);
    }
  }

  commit(): void {
    this.removedRows.commit(this.mode !== false && this.marks.hasExceptions);
  }

  isLeafSelected(id: unknown, groupKeys: Path = this.getGroupKeysById(id)): boolean {
    return this.marks.ids.get(id) ?? this.marks.at([...groupKeys, id]);
  }

  isDataSelected(data: T, marks = this.marks): boolean {
    const id = this.source.getPrimaryKey(data);
    const ownMark = marks.ids.get(id);
    if (ownMark !== undefined) return ownMark;
    return marks.variesBelow([]) ? marks.at([...this.getGroupKeys(data), id]) : marks.isSelectedByDefault;
  }

  getGroupState(row: GroupRow<T>): CheckState {
    const { marks, source } = this;
    const ownState = marks.at(row.groupKeys);
    const varies = marks.variesBelow(row.groupKeys);
    if (!varies && marks.ids.size === 0) return ownState;
    if (source.isLazy) {
      // Leaves that have not loaded cannot be asked, so a server's group is partly selected once anything in it differs.
      const isPartial = varies || row.groupData.some((data) => this.isDataSelected(data) !== ownState);
      return isPartial ? null : ownState;
    }
    const getLeafState = (data: T): boolean =>
      varies ? this.isDataSelected(data) : (marks.ids.get(source.getPrimaryKey(data)) ?? ownState);
    return getSharedState(row.groupData, getLeafState, ownState);
  }

  getNodeState(path: Path, data?: T): CheckState {
    const { marks, source } = this;
    const ownState = marks.at(path);
    if (this.mode === 'single-row' || !marks.variesBelow(path)) return ownState;
    const children = path.length
      ? source.getChildren(data ?? source.rows.dataOf({ path }))
      : source.rows.allData();
    const getChildState = (child: T): CheckState =>
      this.getNodeState([...path, source.getPrimaryKey(child)], child);
    return getSharedState(children ?? [], getChildState, ownState);
  }

  /** The state of the header's checkbox. */
  getOverallState(): CheckState {
    const { marks } = this;
    if (!marks.hasExceptions) return marks.isSelectedByDefault;
    return this.overallStateMemo.get([marks, this.source.rows.version], () => this.computeOverallState());
  }

  /** The selected leaves of a tree that pass the filters. */
  getSelectedLeafPaths(): Path[] {
    return this.listPassingLeafPaths(this.marks);
  }

  /** Selects or deselects rows. With `clearsOthers`, all others are deselected. */
  set(targets: readonly Selectable[], isSelected: boolean, clearsOthers = false): void {
    const { source, mode } = this;
    const last = targets.at(-1);
    if (!mode || !last) return;
    if (mode === 'single-row' && !source.isTree) {
      const isChange = !last.isGroupRow && (isSelected || this.value === last.id);
      if (isChange) this.rowSelection.set(isSelected ? (last.id as string) : null, mode);
      return;
    }
    const marks = clearsOthers || mode === 'single-row' ? new Marks(false) : readMarks(this.value);
    for (const target of targets) this.markTarget(marks, target, isSelected);
    this.report(marks, last.nodePath ?? null);
  }

  /** Selects just these rows, by their keys alone, whatever groups they are in. */
  setKeys(ids: readonly unknown[]): void {
    this.report(readMarks({ defaultSelection: false, selectedRows: [...ids] }), null);
  }

  /** Selects or deselects every row, those that are filtered out or still to come too. */
  setAll(isSelected: boolean): void {
    const { mode } = this;
    if (!mode || (mode === 'single-row' && isSelected)) return;
    if (mode === 'multi-row' || this.source.isTree) this.report(new Marks(isSelected), null);
    else this.rowSelection.set(null, mode);
  }

  /** The user's "select all". Under a filter it names the rows that pass, so no more are selected when the filter goes. */
  setAllPassing(isSelected: boolean): void {
    const { source } = this;
    if (!isSelected || this.mode !== 'multi-row' || !isFilteredLocally(source)) {
      this.setAll(isSelected);
      return;
    }
    const targets: Selectable[] = source.isTree
      ? this.listPassingLeafPaths(new Marks(true)).map((nodePath) => ({ nodePath }))
      : source.rows.filteredData().map((data) => ({ id: source.getPrimaryKey(data) }));
    const marks = new Marks(false);
    for (const target of targets) this.markTarget(marks, target, true);
    this.report(marks, null);
  }

  private countSelectedLeaves(row: GroupRow<T>): number {
    if (row.rowSelected === null) return row.groupData.filter((data) => this.isDataSelected(data)).length;
    return row.rowSelected ? row.groupCount : 0;
  }

  private computeOverallState(): CheckState {
    const { marks, source } = this;
    const { isSelectedByDefault } = marks;
    if (source.isTree) {
      if (!isFilteredLocally(source)) return this.getNodeState([]);
      const paths = this.listPassingLeafPaths(new Marks(true));
      return getSharedState(paths, (path) => marks.at(path), isSelectedByDefault);
    }
    const hasPaths = marks.variesBelow([]);
    const cannotCoverAll = !hasPaths && marks.ids.size < source.rows.leafCounts.filtered;
    if (source.isLazy || cannotCoverAll) {
      const isPartial = hasPaths || [...marks.ids.values()].includes(!isSelectedByDefault);
      return isPartial ? null : isSelectedByDefault;
    }
    return getSharedState(
      source.rows.filteredData(),
      (data) => this.isDataSelected(data),
      isSelectedByDefault,
    );
  }

  /** The leaves of a tree that pass the filters, and that `marks` select. */
  private listPassingLeafPaths(marks: Marks): Path[] {
    const { source } = this;
    const { filters, filterTree } = source.query;
    // A host's tree filter may give copies of the nodes.
    const identify = (node: T): unknown => (filterTree ? source.getPrimaryKey(node) : node);
    const passing =
      filters.length || filterTree ? new Set(source.rows.filteredData().map(identify)) : undefined;
    const walk = (nodes: readonly T[], parentPath: Path): Path[] =>
      nodes.flatMap((node) => {
        const path = [...parentPath, source.getPrimaryKey(node)];
        const children = source.getChildren(node);
        if (children) return marks.at(path) || marks.variesBelow(path) ? walk(children, path) : [];
        const passes = !passing || passing.has(identify(node));
        return passes && marks.at(path) ? [path] : [];
      });
    return walk(source.rows.allData(), []);
  }

  /** Marks that deselect are kept, so a row that comes back is never selected against the user's will. */
  private dropRemovedRows(removed: ReadonlySet<unknown>): void {
    const { rows, isTree, query } = this.source;
    const isIdGone = (id: unknown): boolean => removed.has(id) && rows.dataOf({ id }) === undefined;
    const isPathGone = (path: Path): boolean =>
      isTree
        ? path.some((id) => removed.has(id)) && rows.dataOf({ path }) === undefined
        : path.length > query.groupBy.length && isIdGone(path.at(-1));
    const ids = this.marks.listIds(true).filter(isIdGone);
    const paths = this.marks.listPaths(true).filter(isPathGone);
    if (ids.length + paths.length === 0) return;
    if (this.mode === 'single-row') {
      this.setAll(false);
      return;
    }
    const marks = readMarks(this.value);
    for (const id of ids) marks.ids.delete(id);
    for (const path of paths) marks.cover(path, false);
    this.report(marks, null);
  }

  private markTarget(marks: Marks, target: Selectable, isSelected: boolean): void {
    const { source } = this;
    const { id, isGroupRow, nodePath } = target;
    if (nodePath) {
      marks.cover(nodePath, isSelected);
      return;
    }
    const usesGroupKeys =
      source.isGrouped && (source.props.useGroupKeysForMultiRowSelection || source.isLazy);
    const groupKeys = target.groupKeys ?? (usesGroupKeys ? this.getGroupKeysById(id) : []);
    const leafIds = isGroupRow
      ? (source.rows.groupAt(groupKeys)?.groupData ?? []).map(source.getPrimaryKey)
      : [id];
    const needsNoIds = usesGroupKeys || (isSelected === marks.isSelectedByDefault && !marks.variesBelow([]));
    for (const leafId of leafIds) {
      if (needsNoIds) marks.ids.delete(leafId);
      else marks.ids.set(leafId, isSelected);
    }
    if (usesGroupKeys) marks.cover(isGroupRow ? groupKeys : [...groupKeys, id], isSelected);
  }

  private report(marks: Marks, lastUpdatedNodePath: Path | null): void {
    const { isTree, api: dataSourceApi } = this.source;
    const defaultSelection = marks.isSelectedByDefault;
    const selected = [...marks.listIds(true), ...marks.listPaths(true)];
    const deselected = [...marks.listIds(false), ...marks.listPaths(false)];
    if (isTree) {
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
    } else {
      this.rowSelection.set(
        { defaultSelection, selectedRows: selected, deselectedRows: deselected },
        this.mode,
      );
    }
  }

  private getGroupKeysById(id: unknown): Path {
    const data = this.source.isGrouped ? this.source.rows.dataOf({ id }) : undefined;
    return data ? this.getGroupKeys(data) : [];
  }

  private getGroupKeys(data: T): Path {
    return this.source.query.groupBy.map(({ value }) =>
      typeof value === 'string' ? data[value as keyof T] : value(data),
    );
  }
}
