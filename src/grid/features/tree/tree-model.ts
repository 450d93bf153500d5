import {
  createTreeSource,
  type Expansion,
  type LocalSource,
  type ParentNodeRow,
  type Path,
  type Query,
  type SourceOptions,
} from '../../../engine/index.ts';
import type { DataModel } from '../../core/data/data-model.ts';
import { Exceptions } from '../../core/props/exceptions.ts';
import { Memo, same } from '../../core/props/same.ts';
import { treeFilterOf } from './filter.ts';
import type { TreeExpandState, TreeExpandStateValue } from './types.ts';

const ALL_OPEN: TreeExpandStateValue = { defaultExpanded: true, collapsedPaths: [] };

const exceptPaths = (value: TreeExpandStateValue): Path[] =>
  (value.defaultExpanded ? value.collapsedPaths : value.expandedPaths) ?? [];
const exceptIds = (value: TreeExpandStateValue): unknown[] =>
  (value.defaultExpanded ? value.collapsedIds : value.expandedIds) ?? [];
const isByIds = (value: TreeExpandStateValue): boolean =>
  !!(value.collapsedIds ?? value.expandedIds) && !(value.collapsedPaths ?? value.expandedPaths);

function readState(value: TreeExpandStateValue): TreeExpandState {
  const paths = new Exceptions(false, exceptPaths(value));
  const ids = new Set(exceptIds(value));
  return {
    getState: () => value,
    isNodeExpanded: (path) => value.defaultExpanded !== (paths.get(path) || ids.has(path.at(-1))),
  };
}

/** The value with one node set, in the form that it had: by ids or by paths. */
function withNode(value: TreeExpandStateValue, path: Path, open: boolean): TreeExpandStateValue {
  const next = { ...value };
  for (const name of ['expandedPaths', 'collapsedPaths'] as const)
    next[name] &&= next[name].filter((other) => !same(other, path));
  for (const name of ['expandedIds', 'collapsedIds'] as const)
    next[name] &&= next[name].filter((id) => id !== path.at(-1));
  if (open !== value.defaultExpanded) {
    const name = `${open ? 'expanded' : 'collapsed'}${isByIds(value) ? 'Ids' : 'Paths'}` as const;
    next[name] = [...(next[name] ?? []), isByIds(value) ? path.at(-1) : path];
  }
  return next;
}

/** What makes a data source a tree: its kind of row source, and which of its nodes are open. */
export class TreeModel<T> {
  private readonly model: DataModel<T>;
  private readonly states = new Memo<TreeExpandState>();
  private readonly expansions = new Memo<Expansion<T>>();

  constructor(model: DataModel<T>) {
    this.model = model;
  }

  private get state(): TreeExpandState {
    const value = this.model.state.get('treeExpandState') ?? ALL_OPEN;
    return this.states.get([value], () => readState(value));
  }

  get expansion(): Expansion<T> {
    const { state } = this;
    const { isNodeExpanded, isNodeCollapsed } = this.model.props;
    return this.expansions.get([state, isNodeExpanded, isNodeCollapsed], () => {
      const value = state.getState();
      const decide = (row: ParentNodeRow<T>): boolean =>
        isNodeExpanded ? isNodeExpanded(row, state) : !isNodeCollapsed!(row, state);
      return {
        expandedByDefault: value.defaultExpanded,
        exceptPaths: exceptPaths(value),
        exceptIds: exceptIds(value),
        decide: isNodeExpanded || isNodeCollapsed ? decide : undefined,
      };
    });
  }

  get filter(): Query<T>['filterTree'] {
    return treeFilterOf(this.model);
  }

  createSource(options: SourceOptions<T>): LocalSource<T> {
    return createTreeSource({ ...options, nodesKey: this.model.props.nodesKey ?? 'children' });
  }

  childrenOf(data: T | undefined): T[] | undefined {
    const children = (data as Record<string, unknown> | undefined)?.[this.model.props.nodesKey ?? 'children'];
    return Array.isArray(children) ? children : undefined;
  }

  isOpen(path: Path): boolean {
    return (this.expansion.decide && this.rowOf(path)?.nodeExpanded) ?? this.state.isNodeExpanded(path);
  }

  isReadOnly(row: ParentNodeRow<T>): boolean {
    return this.model.props.isNodeReadOnly?.(row) ?? this.childrenOf(row.data)?.length === 0;
  }

  setOpen(path: Path, open: boolean, force = false): void {
    const { props, api: dataSourceApi, rows } = this.model;
    const row = props.isNodeReadOnly && this.rowOf(path);
    const isReadOnly = row
      ? this.isReadOnly(row)
      : !props.isNodeReadOnly && this.childrenOf(rows.dataOf({ path }))?.length === 0;
    if (this.isOpen(path) === open || (isReadOnly && !force)) return;
    this.report(withNode(this.state.getState(), path, open), path, open);
    (open ? props.onNodeExpand : props.onNodeCollapse)?.(path, { dataSourceApi });
  }

  setAllOpen(open: boolean): void {
    const name = `${open ? 'collapsed' : 'expanded'}${isByIds(this.state.getState()) ? 'Ids' : 'Paths'}`;
    this.report({ defaultExpanded: open, [name]: [] }, null, open);
  }

  private rowOf(path: Path): ParentNodeRow<T> | undefined {
    const row = this.model.api.getRowInfoByNodePath(path);
    return row?.isParentNode ? row : undefined;
  }

  private report(value: TreeExpandStateValue, nodePath: Path | null, open: boolean): void {
    this.model.state.set('treeExpandState', value, {
      dataSourceApi: this.model.api,
      nodePath,
      nodeState: open ? 'expanded' : 'collapsed',
    });
  }
}
