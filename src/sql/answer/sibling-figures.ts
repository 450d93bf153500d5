import { changeOf, WHOLES, type ShowAs } from '../../../expressions/values/index.ts';
import type { RemotePivot } from '../../engine/request.ts';
import type { Aggregator } from '../core/database.ts';
import { refuse } from '../core/errors.ts';
import type { Condition } from '../query/condition.ts';
import { identityOf } from '../query/group-sets.ts';
import type { Aggregate } from '../query/view.ts';
import { comparedValueOf, valueOf } from '../translate/columns.ts';
import { sum } from '../translate/reducers.ts';
import { allOf, number, onlyIf, type Term } from '../translate/term.ts';
import type { Writer } from '../translate/writer.ts';
import type { Context } from './context.ts';
import { decode } from './decode.ts';
import { groupByKeys, groupId, levelsOf, selectOrder } from './group-levels.ts';
import { cellLimitOf, findCell } from './pivot.ts';
import { Selection, type PrintedRow, type Selected } from './selection.ts';

/** A group of a reply, with its results. Outside a pivot it has no cells. */
export interface PageGroup {
  pivot: RemotePivot;
  parentId: string;
}

/** The groups of a reply, by their ids. */
export interface GroupPage {
  groups: ReadonlyMap<string, PageGroup>;
  /** The conditions for the rows of the level. */
  conditions: readonly Condition[];
  /** For each level, the condition for the keys that are on the page. It is empty if all are. */
  onPage: readonly Condition[];
}

/** What one aggregate is to show in one cell. */
export interface SiblingFigure {
  cell: RemotePivot;
  id: string;
  figure: unknown;
}

/** The queries of the figures of one pivot depth. `outer` runs over the rows of `cells`, which have a `gs_place` too. */
interface Layers {
  writer: Writer;
  cells: Selection;
  outer: Selection;
  /** Makes the siblings of one pivot column a window. */
  partition: string;
}

type FigureReader = (row: PrintedRow, result: unknown) => unknown;

const partitionBy = (keys: readonly Selected[]): string =>
  keys.length ? `PARTITION BY ${keys.map(({ alias }) => alias).join(', ')}` : '';

function selectFigure(
  { writer, cells, outer, partition }: Layers,
  term: Term,
  showAs: ShowAs | undefined,
): FigureReader {
  const over =
    (order: string): Aggregator =>
    (name, args) =>
      `${name}(${args}) OVER (${partition} ORDER BY ${order})`;
  const like = (sql: string): Term => ({ ...number(sql), exact: term.exact && sql });
  if (showAs === 'rank') {
    const { alias } = cells.add(comparedValueOf(writer, term));
    return outer.value(like(over(`${alias} DESC NULLS LAST`)('rank', '')));
  }
  const { alias } = cells.add(valueOf(term));
  if (showAs === 'runningTotal') {
    const aggregate = over('gs_place ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW');
    return outer.value(
      term.exact ? like(aggregate('sum', alias)) : sum(writer, number(alias), { aggregate }),
    );
  }
  // A range finds nothing where the group before has no rows in this pivot column.
  const before = over('gs_place RANGE BETWEEN 1 PRECEDING AND 1 PRECEDING');
  const readBefore = outer.value(like(onlyIf(`${before('count', alias)} > 0`, before('min', alias))));
  return (row, result) => changeOf(result, readBefore(row));
}

/** Ranks, running totals and changes are windows over all the groups of the level, of which those of the page are read. */
async function readDepth(
  context: Context,
  page: GroupPage,
  aggregates: readonly Aggregate[],
  pivotLevels: readonly Term[],
): Promise<SiblingFigure[]> {
  const { view } = context;
  const { writer, request } = view;
  const levels = levelsOf(context);
  // A scan's `among` names some of the wanted groups, which are still compared with all their siblings.
  const conditions =
    levels.length > 1
      ? page.conditions
      : [...view.filters, ...view.under(request.groupBy, request.groupKeys)];

  const groups = new Selection(writer);
  const groupKeys = levels.map((level) => groups.key(level));
  const order = selectOrder(context, groups, groupKeys);
  const onPage = allOf(
    [...page.onPage, ...(request.scan?.among ? page.conditions : [])].map(({ sql }) => sql),
  );
  const isOnPage = groups.add(`max(CASE WHEN ${onPage} THEN 1 ELSE 0 END)`);

  const cells = pivotLevels.length ? new Selection(writer, 'gs_cell_') : groups;
  const cellKeys = levels.map((level) => cells.key(level));
  const pivotKeys = pivotLevels.map((level) => cells.key(level));
  const outer = new Selection(writer, 'gs_figure_');
  const reselect = (keys: readonly Selected[], terms: readonly Term[]): Selected[] =>
    keys.map((key, index) => {
      const { alias, read } = outer.add(key.alias);
      return { alias, read: (row) => decode(read(row), terms[index]) };
    });
  const outerKeys = reselect(cellKeys, levels);
  const outerPivotKeys = reselect(pivotKeys, pivotLevels);
  const layers = { writer, cells, outer, partition: partitionBy([...cellKeys.slice(0, -1), ...pivotKeys]) };
  const readers = aggregates.map(({ id, term, showAs }) => ({
    id,
    read: selectFigure(layers, term, showAs),
  }));
  const isWanted = outer.add(isOnPage.alias);

  const rows = view.from(conditions);
  const place = `row_number() OVER (${partitionBy(groupKeys.slice(0, -1))} ${order})`;
  let from = `(SELECT ${groups.aliases}, ${place} AS gs_place FROM (${groups.sql} ${rows} ${groupByKeys(groupKeys)}) AS gs) AS gs_placed`;
  if (cells !== groups) {
    const identities = (keys: readonly Selected[]): string[] =>
      levels.flatMap((level, index) => identityOf(writer, level, keys[index].alias));
    const ofGroups = identities(groupKeys);
    const matches = identities(cellKeys).map((part, index) => `${part} = ${ofGroups[index]}`);
    from = `(${cells.sql} ${rows} ${groupByKeys([...cellKeys, ...pivotKeys])}) AS gs_cells JOIN ${from} ON ${matches.join(' AND ')}`;
  }
  const { limit, refusal } = cellLimitOf(context);
  const found = await context.run(
    `SELECT ${outer.aliases} FROM (${outer.sql} FROM ${from}) AS gs_figures WHERE ${isWanted.alias} = 1 LIMIT ${limit + 1}`,
  );
  if (found.length > limit) refuse(refusal);

  return found.flatMap((row) => {
    const keys = outerPivotKeys.map(({ read }) => read(row));
    const cell = findCell(page.groups.get(groupId(outerKeys, row))?.pivot, keys);
    if (!cell) return [];
    return readers.map(({ id, read }) => ({
      cell,
      id,
      figure: cell.totals[id] === null ? null : read(row, cell.totals[id]),
    }));
  });
}

/** The figures of a page's groups, and of their pivot cells, that compare a group with its siblings. */
export async function readSiblingFigures(context: Context, page: GroupPage): Promise<SiblingFigure[]> {
  const { view } = context;
  const aggregates = view.aggregates.filter(({ showAs }) => showAs && !WHOLES[showAs]);
  if (aggregates.length === 0) return [];
  const pivotLevels = view.request.pivotBy.map(({ field }) => view.column(field));
  const depths = Array.from({ length: pivotLevels.length + 1 }, (_, depth) =>
    readDepth(context, page, aggregates, pivotLevels.slice(0, depth)),
  );
  return (await Promise.all(depths)).flat();
}
