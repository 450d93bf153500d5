import { Memo, readChildren } from '../../../base/index.ts';
import {
  createTreeSource,
  type Expansion,
  type ParentNodeRow,
  type Path,
  type Query,
} from '../../../engine/index.ts';
import { isSameProp, PathFlags, type Hierarchy, type SourceCore, type SourcePart } from '../../core/index.ts';
import { createTreeApi } from '../node-api/index.ts';
import type { RowSelection } from '../row-selection/index.ts';
import { createTreeFilter } from './filter.ts';
import type { TreeExpandState, TreeExpandStateValue } from './types.ts';

const ALL_OPEN: TreeExpandStateValue = { defaultExpanded: true, collapsedPaths: [] };

function getExceptPaths(value: TreeExpandStateValue): Path[] {
  return (value.defaultExpanded ? value.collapsedPaths : value.expandedPaths) ?? [];
}

function getExceptIds(value: TreeExpandStateValue): unknown[] {
  return (value.defaultExpanded ? value.collapsedIds : value.expandedIds) ?? [];
}

function isByIds(value: TreeExpandStateValue): boolean {
  return Boolean(value.collapsedIds ?? value.expandedIds) && !(value.collapsedPaths ?? value.expandedPaths);
}

/** The name of the list that holds the open or the closed nodes, in the form that the value has. */
function getListName(value: TreeExpandStateValue, open: boolean) {
  if (isByIds(value)) return open ? 'expandedIds' : 'collapsedIds';
  return open ? 'expandedPaths' : 'collapsedPaths';
}

function readState(value: TreeExpandStateValue): TreeExpandState {
  const paths = new PathFlags(false, getExceptPaths(value));
  const ids = new Set(getExceptIds(value));
  return {
    getState: () => value,
    isNodeExpanded: (path) => value.defaultExpanded !== (paths.get(path) || ids.has(path.at(-1))),
  };
}

/** The value with one node set, in the form that it had: by ids or by paths. */
function withNode(value: TreeExpandStateValue, path: Path, open: boolean): TreeExpandStateValue {
  const next = { ...value };
  for (const name of ['expandedPaths', 'collapsedPaths'] as const) {
    next[name] &&= next[name].filter((other) => !isSameProp(other, path));
  }
  for (const name of ['expandedIds', 'collapsedIds'] as const) {
    next[name] &&= next[name].filter((id) => id !== path.at(-1));
  }
  if (open !== value.defaultExpanded) {
    const name = getListName(value, open);
    next[name] = [...(next[name] ?? []), isByIds(value) ? path.at(-1) : path];
  }
  return next;
}

/** What makes a data source a tree: its kind of row source, and which of its nodes are open. */
export class TreeModel<T> implements SourcePart<T> {
  readonly api;
  private readonly givenState;
  private readonly source: SourceCore<T>;
  private readonly states = new Memo<TreeExpandState>();
  private readonly expansions = new Memo<Expansion<T>>();

  readonly hierarchy: Hierarchy<T> = {
    getInputs: () => [this.nodesKey, this.source.props.emptyNodesAreLeaves],
    getChildren: (data) => readChildren(data, this.nodesKey, this.source.props.emptyNodesAreLeaves),
    createRowSource: (options) =>
      createTreeSource({
        ...options,
        nodesKey: this.nodesKey,
        isEmptyLeaf: this.source.props.emptyNodesAreLeaves,
      }),
  };

  constructor(source: SourceCore<T>, selection: RowSelection<T>) {
    this.source = source;
    this.givenState = source.control('treeExpandState', 'defaultTreeExpandState', 'onTreeExpandStateChange');
    this.api = { treeApi: createTreeApi(source, selection, this) };
  }

  private get nodesKey(): string {
    return this.source.props.nodesKey ?? 'children';
  }

  private get state(): TreeExpandState {
    const value = this.givenState.value ?? ALL_OPEN;
    return this.states.get([value], () => readState(value));
  }

  getExpansion(): Expansion<T> {
    const { state } = this;
    const { isNodeExpanded, isNodeCollapsed } = this.source.props;
    return this.expansions.get([state, isNodeExpanded, isNodeCollapsed], () => {
      const value = state.getState();
      const decide = (row: ParentNodeRow<T>): boolean =>
        isNodeExpanded ? isNodeExpanded(row, state) : !isNodeCollapsed?.(row, state);
      return {
        expandedByDefault: value.defaultExpanded,
        exceptPaths: getExceptPaths(value),
        exceptIds: getExceptIds(value),
        decide: isNodeExpanded || isNodeCollapsed ? decide : undefined,
      };
    });
  }

  extendQuery(query: Query<T>): Query<T> {
    const { source } = this;
    return {
      ...query,
      filterTree: createTreeFilter(source),
      aggregatesNodes: source.props.aggregateParentNodes,
    };
  }

  isOpen(path: Path): boolean {
    // Only a row can tell what the host's function has decided.
    const row = this.getExpansion().decide && this.findParentRow(path);
    return row?.nodeExpanded ?? this.state.isNodeExpanded(path);
  }

  isReadOnly(row: ParentNodeRow<T>): boolean {
    return this.source.props.isNodeReadOnly?.(row) ?? this.source.getChildren(row.data)?.length === 0;
  }

  setOpen(path: Path, open: boolean, force = false): void {
    const { props, api: dataSourceApi } = this.source;
    if (this.isOpen(path) === open || (!force && this.isReadOnlyAt(path))) return;
    this.report(withNode(this.state.getState(), path, open), path, open);
    const callback = open ? props.onNodeExpand : props.onNodeCollapse;
    callback?.(path, { dataSourceApi });
  }

  setAllOpen(open: boolean): void {
    const name = getListName(this.state.getState(), !open);
    this.report({ defaultExpanded: open, [name]: [] }, null, open);
  }

  /** The host's function needs a row, so it has no say about a node that is not on display. */
  private isReadOnlyAt(path: Path): boolean {
    const { props, rows } = this.source;
    if (!props.isNodeReadOnly) return this.source.getChildren(rows.dataOf({ path }))?.length === 0;
    const row = this.findParentRow(path);
    return row !== undefined && this.isReadOnly(row);
  }

  private findParentRow(path: Path): ParentNodeRow<T> | undefined {
    const row = this.source.api.getRowInfoByNodePath(path);
    return row?.isParentNode ? row : undefined;
  }

  private report(value: TreeExpandStateValue, nodePath: Path | null, open: boolean): void {
    this.givenState.set(value, {
      dataSourceApi: this.source.api,
      nodePath,
      nodeState: open ? 'expanded' : 'collapsed',
    });
  }
}
