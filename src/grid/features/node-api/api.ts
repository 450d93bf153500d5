import type { Mutation, Path, RowSource } from '../../../engine/index.ts';
import type { SourceCore } from '../../core/index.ts';
import type { RowSelection } from '../row-selection/index.ts';
import type { NodeWriteOptions, TreeApi, TreeDataApi } from './types.ts';

const DEFAULT_WAIT_MS = 1000;

/** Which nodes of a tree are open. */
interface NodeExpansion {
  isOpen(path: Path): boolean;
  setOpen(path: Path, open: boolean, force?: boolean): void;
  setAllOpen(open: boolean): void;
}

/** Without `expansion`, as in a `DataSource`, the methods that open and close nodes throw. */
export function createTreeApi<T>(
  source: SourceCore<T>,
  selection: RowSelection<T>,
  expansion?: NodeExpansion,
): TreeApi<T> {
  const tree = (): NodeExpansion => {
    if (!expansion) throw new Error('treeApi works only with a <TreeDataSource>.');
    return expansion;
  };
  return {
    expandAll: () => tree().setAllOpen(true),
    collapseAll: () => tree().setAllOpen(false),
    isNodeExpanded: (path) => tree().isOpen(path),
    expandNode: (path, options) => tree().setOpen(path, true, options?.force),
    collapseNode: (path, options) => tree().setOpen(path, false, options?.force),
    toggleNode: (path, options) => tree().setOpen(path, !tree().isOpen(path), options?.force),
    selectAll: () => selection.setAll(true),
    deselectAll: () => selection.setAll(false),
    isNodeSelected: (path) => selection.getNodeState(path),
    selectNode: (path) => selection.set([{ nodePath: path }], true),
    deselectNode: (path) => selection.set([{ nodePath: path }], false),
    toggleNodeSelection: (path) => selection.set([{ nodePath: path }], !selection.getNodeState(path)),
    getSelectedLeafNodePaths: () => selection.getSelectedLeafPaths(),
    getFilteredNodes() {
      source.writes.applyPending();
      return source.rows.filteredNodes?.() ?? [];
    },
  };
}

/** The reads and writes that name nodes by their paths. */
export function createTreeDataApi<T>(source: SourceCore<T>): TreeDataApi<T> {
  const rows = (): RowSource<T> => {
    source.writes.applyPending();
    return source.rows;
  };
  // The pending writes are applied only if the node is not there without them.
  const exists = (path: Path): boolean =>
    source.rows.dataOf({ path }) !== undefined || rows().dataOf({ path }) !== undefined;

  const waitFor = (path: Path, timeout = DEFAULT_WAIT_MS): Promise<boolean> =>
    new Promise((resolve) => {
      if (exists(path)) {
        resolve(true);
        return;
      }
      const finish = (found: boolean): void => {
        clearTimeout(timer);
        unsubscribe();
        resolve(found);
      };
      const timer = setTimeout(() => finish(exists(path)), timeout);
      const unsubscribe = source.changes.subscribe(() => {
        if (exists(path)) finish(true);
      });
    });

  /** A node that never comes is refused by the engine, which says so. */
  const write = (
    mutations: Mutation<T>[],
    { waitForNode = true, flush }: NodeWriteOptions = {},
  ): Promise<boolean> => {
    const paths = mutations.flatMap(({ at }) => (at?.path ? [at.path] : []));
    const missing = waitForNode ? paths.filter((path) => !exists(path)) : [];
    const add = (): Promise<boolean> => source.writes.add(mutations, { flush });
    const timeout = typeof waitForNode === 'number' ? waitForNode : DEFAULT_WAIT_MS;
    return missing.length ? Promise.all(missing.map((path) => waitFor(path, timeout))).then(add) : add();
  };

  return {
    getDataByNodePath: (path) => rows().dataOf({ path }) ?? null,
    getRowInfoByNodePath: (path) => rows().rowAt(rows().indexOf({ path })) ?? null,
    getIndexByNodePath: (path) => rows().indexOf({ path }),
    getNodePathByIndex: (index) => rows().rowAt(index)?.nodePath ?? null,
    getNodePathById: (id) => rows().pathOf(id) ?? null,
    updateDataByNodePath: (patch, path, options) => write([{ type: 'update', at: { path }, patch }], options),
    updateDataArrayByNodePath(updates, options) {
      const mutations = updates.map(({ data, nodePath }): Mutation<T> => ({
        type: 'update',
        at: { path: nodePath },
        patch: data,
      }));
      return write(mutations, options);
    },
    updateChildrenByNodePath(given, path, options) {
      const children = typeof given === 'function' ? given : () => given;
      return write([{ type: 'children', at: { path }, children }], options);
    },
    removeDataByNodePath: (path, options) => source.writes.add([{ type: 'remove', at: { path } }], options),
    waitForNodePath: (path, options) => waitFor(path, options?.timeout),
  };
}
