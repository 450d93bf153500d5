import { deepStrictEqual } from 'node:assert';
import { createLocalSource, createTreeSource } from '../../../src/engine/index.ts';
import { allPaths, expectedTable, expectedTree, mutate } from './judge.ts';

const WINDOW_SIZE = 10;

export const choose = (list, pick) => list[pick % list.length];

/** Every array of the tree, the roots first. */
function allArrays(nodes) {
  return [nodes, ...nodes.flatMap((node) => (node.children ? allArrays(node.children) : []))];
}

/** Does each action both to a source and to the plain inputs that the judge reads. */
export class Session {
  source;
  rows;
  query;
  expansion = { expandedByDefault: true, exceptPaths: [] };
  window = { start: 0, end: WINDOW_SIZE };
  #isTree;
  #idStyle;
  #nextId = 10;

  constructor({ rows, idStyle, query }, isTree) {
    this.#isTree = isTree;
    this.#idStyle = idStyle;
    this.rows = rows.map((spec) => this.#createRow(spec));
    this.query = query;
    const create = isTree ? createTreeSource : createLocalSource;
    this.source = create({ primaryKey: 'id', nodesKey: 'children', onChange() {}, onRowChanges() {} });
    this.source.setRows(this.rows);
    this.source.setQuery(query);
    this.source.setWindow(0, WINDOW_SIZE);
  }

  expected() {
    return (this.#isTree ? expectedTree : expectedTable)(this.rows, this.query, this.expansion);
  }

  setQuery({ part }) {
    this.query = { ...this.query, ...part };
    this.source.setQuery(this.query);
  }

  setWindow({ pick }) {
    const start = pick % (this.rows.length + 1);
    this.window = { start, end: start + WINDOW_SIZE };
    this.source.setWindow(start, start + WINDOW_SIZE);
  }

  setExpansion({ expandedByDefault, pathPicks, idPicks }) {
    const { shown } = this.expected();
    const chosenRows = pathPicks.map((pick) => choose(shown, pick));
    const exceptPaths = chosenRows.map((row) => row?.groupKeys ?? row?.nodePath ?? ['absent']);
    const exceptIds = idPicks.map((pick) => choose(this.rows, pick)?.id);
    this.expansion = { expandedByDefault, exceptPaths, exceptIds };
    this.source.setExpansion(this.expansion);
  }

  /** Passes a new array, in which the changed rows are new objects. */
  setRows({ edits }) {
    const rows = [...this.rows];
    for (const edit of edits) this.#edit(rows, edit, (data, patch) => ({ ...data, ...patch }));
    this.rows = rows;
    this.source.setRows(rows);
  }

  /** Changes the very arrays and objects that the source holds, and then passes them again. */
  changeInPlace({ edits, passesSameArray }) {
    const rows = this.source.allData();
    for (const edit of edits) this.#edit(choose(allArrays(rows), edit?.pick ?? 0), edit, Object.assign);
    this.rows = passesSameArray ? rows : [...rows];
    this.source.setRows(this.rows);
  }

  apply({ writes }) {
    const expectedRefusals = [];
    const mutations = writes.map((write, index) => {
      const mutation = this.#createMutation(write);
      const path = this.#findPath(mutation.at);
      const rows = path && mutate(this.rows, mutation, path);
      if (rows) this.rows = rows;
      else expectedRefusals.push(index);
      return mutation;
    });
    const refusals = this.source.apply(mutations).map(({ index }) => index);
    deepStrictEqual(refusals, expectedRefusals);
  }

  #createRow({ children, ...fields }, indexInParent?) {
    this.#nextId++;
    const isLocalId = this.#idStyle === 'amongSiblings' && indexInParent !== undefined;
    const number = isLocalId ? indexInParent : this.#nextId;
    const row = { id: this.#idStyle === 'text' ? `r${number}` : number, ...fields };
    if (children) row.children = children.map((child, index) => this.#createRow(child, index));
    return row;
  }

  #edit(rows, edit, patchRow) {
    if (!edit || rows.length === 0) return;
    const index = edit.pick % rows.length;
    if (edit.type === 'patch') rows[index] = patchRow(rows[index], edit.patch);
    if (edit.type === 'copy') rows[index] = { ...rows[index] };
    if (edit.type === 'remove') rows.splice(index, 1);
    if (edit.type === 'insert') rows.splice(index, 0, this.#createRow(edit.row));
    if (edit.type === 'reverse') rows.reverse();
  }

  #findPath(ref) {
    if (!ref) return [];
    return ref.path ?? allPaths(this.rows).find((path) => path.at(-1) === ref.id);
  }

  #createMutation({ type, target, ...write }) {
    const existingPath = target.isAbsent ? undefined : choose(allPaths(this.rows), target.pick);
    const path = existingPath ?? ['absent'];
    const at = target.byPath ? { path } : { id: path.at(-1) };
    if (type === 'update' || type === 'remove') return { type, at, ...write };
    if (type === 'children') {
      const row = this.#createRow(write.row);
      return { type, at, children: (children = []) => [...children.toReversed().slice(1), row] };
    }
    const { position, isNested, repeatedRow } = write;
    const rows = write.rows.map((spec) => this.#createRow(spec));
    if (repeatedRow !== undefined && this.rows.length > 0)
      rows.push(structuredCopy(choose(this.rows, repeatedRow)));
    const hasAnchor = isNested || position === 'before' || position === 'after';
    return { type, rows, position, at: hasAnchor ? at : undefined };
  }
}

/** A copy that shares no array of children with the node, so that a change in place reaches only one of them. */
function structuredCopy(node) {
  return node.children ? { ...node, children: node.children.map(structuredCopy) } : { ...node };
}
