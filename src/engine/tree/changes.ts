import { sameValue } from '../../../expressions/values/index.ts';
import type { RowChange } from '../model/change.ts';
import type { Path } from '../model/row.ts';
import { isSameRow } from '../model/equality.ts';
import { shouldYield, type Task } from '../../base/index.ts';
import { WIDE, type Shape } from './shape.ts';

/** Lists how the nodes under `path` differ, descendants included. A node does not change just because its children do. */
export function* compareNodes<T>(
  shape: Shape<T>,
  before: readonly T[] = [],
  after: readonly T[] = [],
  path: Path,
  changes: RowChange<T>[],
  ancestors: [before: (readonly T[])[], after: (readonly T[])[]] = [[], []],
): Task {
  if (before === after) return;
  const lines: typeof ancestors = [
    [...ancestors[0], before],
    [...ancestors[1], after],
  ];
  const enter = (node: T | undefined, side: 0 | 1): T[] | undefined => {
    const children = shape.childrenOf(node);
    return children && !shape.barrier(node!, children, lines[side]) ? children : undefined;
  };
  function* compare(originalData: T | undefined, data: T | undefined): Task {
    const primaryKey = shape.keyOf((data ?? originalData)!);
    const nodePath = [...path, primaryKey];
    if (data === undefined)
      changes.push({ type: 'delete', primaryKey, nodePath, data: undefined, originalData: originalData! });
    else if (originalData === undefined)
      changes.push({ type: 'insert', primaryKey, nodePath, data, originalData: null });
    else if (!isSameRow(originalData, data, shape.nodesKey))
      changes.push({ type: 'update', primaryKey, nodePath, data, originalData });
    const [old, now] = [enter(originalData, 0), enter(data, 1)];
    if (old !== now) yield* compareNodes(shape, old, now, nodePath, changes, lines);
  }

  if (before.length > WIDE) yield* shape.tableOf(before).indexKeys();
  const kept = new Uint8Array(before.length);
  for (let index = 0; index < after.length; index++) {
    const data = after[index];
    const inPlace =
      index < before.length &&
      (before[index] === data || sameValue(shape.keyOf(before[index]), shape.keyOf(data)));
    const at = inPlace ? index : shape.indexIn(before, shape.keyOf(data));
    const originalData = kept[at] === 0 ? before[at] : undefined;
    if (at >= 0) kept[at] = 1;
    if (originalData !== data) yield* compare(originalData, data);
    if (shouldYield()) yield;
  }
  for (let index = 0; index < before.length; index++) {
    if (!kept[index]) yield* compare(before[index], undefined);
    if (shouldYield()) yield;
  }
}
