import { getOwn } from '../../expressions/values/index.ts';
import type { RemoteGroup, RemotePivot, RemoteReply, RemoteTotals, RemoteValues } from '../engine/request.ts';
import type { TextRows } from './database.ts';
import { decode, decodeMoment } from './decode.ts';
import { refuse } from './errors.ts';
import { keyOf, textSearch } from './filters.ts';
import { VIEW_LIMITS, type SqlLimits } from './limits.ts';
import { among } from './translate/compare.ts';
import { exact, type Term } from './translate/term.ts';
import type { View } from './view.ts';

type Printed = TextRows[number];

/** The values in a list, unless the request says how many. */
const DEFAULT_VALUES = 1000;

// Every selected value has an alias, by which it is grouped and ordered: no database takes two bound expressions for the same.
const alias = (index: number): string => `gs_${index}`;
const select = (values: readonly string[]): string =>
  `SELECT ${values.map((sql, index) => `${sql} AS ${alias(index)}`).join(', ')}`;
const aliases = (count: number): string =>
  Array.from({ length: count }, (_, index) => alias(index)).join(', ');

/** A pivot cell's property name. Unlike a key, it need only differ from its siblings'. */
const nameOf = (key: unknown): string => String(key ?? '');

/** Plans the queries of one request, runs them and shapes the reply. */
export class Answer {
  private readonly view: View;
  private readonly limits: SqlLimits;
  private readonly run: (marked: string) => Promise<TextRows>;
  /** The row count, then the aggregates. */
  private readonly measures: string[];

  constructor(view: View, limits: SqlLimits, run: (marked: string) => Promise<TextRows>) {
    this.view = view;
    this.limits = limits;
    this.run = run;
    this.measures = ['count(*)', ...view.aggregates.map(({ term }) => exact(term))];
  }

  async values({ field, search, limit }: NonNullable<View['request']['distinct']>): Promise<RemoteValues> {
    const { view } = this;
    const column = view.column(field);
    const size = this.sized(limit ?? Math.min(DEFAULT_VALUES, this.limits.rows));
    const from = view.from(
      search ? [...view.filters, textSearch(view.writer, column, search, 'anywhere')] : view.filters,
    );
    const grouped = `(${select([exact(column), 'count(*)'])} ${from} GROUP BY ${alias(0)}) AS gs`;
    const rows = await this.run(
      `SELECT ${aliases(2)} FROM ${grouped} ORDER BY ${view.writer.ordering(alias(0), column.type, 1)} LIMIT ${size}`,
    );
    const values = rows.map(([value, count]) => ({ value: decode(value, column), count: Number(count) }));
    return { values, totalCount: rows.length < size ? rows.length : await this.count(`FROM ${grouped}`) };
  }

  async rows(): Promise<RemoteReply> {
    const { view } = this;
    const { groupBy, groupKeys, pivotBy } = view.request;
    const conditions = [...view.filters, ...view.under(groupBy, groupKeys)];
    const isTop = !groupKeys.length;
    const holdsGroups = groupKeys.length < groupBy.length;
    const [level, totals, unfiltered] = await Promise.all([
      holdsGroups
        ? this.groups(conditions)
        : pivotBy.length
          ? { data: [], totalCount: 0 }
          : this.leaves(conditions),
      isTop || !holdsGroups ? this.totals(conditions, isTop) : undefined,
      isTop && view.filters.length ? this.count(view.from([])) : undefined,
    ]);
    const totalCount = level.totalCount ?? totals!.leafCount!;
    return {
      data: level.data,
      totalCount,
      cache: true,
      ...(isTop && { ...totals, totalCountUnfiltered: unfiltered ?? totals!.leafCount }),
    };
  }

  private sized(size: number): number {
    return size <= this.limits.rows
      ? size
      : refuse(`The request asks for ${size} rows, and ${this.limits.rows} is the limit.`);
  }

  private async page(query: string): Promise<TextRows> {
    const { lazyLoadStartIndex: start, lazyLoadBatchSize: size } = this.view.request;
    const { rows: most } = this.limits;
    const rows = await this.run(`${query} LIMIT ${size ? this.sized(size) : most + 1} OFFSET ${start}`);
    return rows.length <= most
      ? rows
      : refuse(
          `There are more than ${most} rows, which is the limit for one request. Give lazyLoad a batchSize.`,
        );
  }

  private async count(from: string): Promise<number> {
    const [row] = await this.run(`SELECT count(*) ${from}`);
    return Number(row?.[0] ?? 0);
  }

  private async leaves(
    conditions: readonly string[],
  ): Promise<{ data: Record<string, unknown>[]; totalCount?: number }> {
    const { view } = this;
    const { writer } = view;
    const fields = [...writer.table.columns].map(([field, { sql, type }]) => {
      const term = writer.column(field)!;
      if (type === 'instant') return { field, sql: writer.dialect.millis(sql, type), read: decodeMoment };
      return {
        field,
        sql: type === 'text' ? term.stored!.sql : exact(term),
        read: (printed: string | null) => decode(printed, term),
      };
    });
    const rows = await this.page(
      `${select(fields.map(({ sql }) => sql))} ${view.from(conditions)} ORDER BY ${view.rowOrder()}`,
    );
    return {
      data: rows.map((row) =>
        Object.fromEntries(fields.map(({ field, read }, index) => [field, read(row[index])])),
      ),
    };
  }

  private async groups(conditions: readonly string[]): Promise<{ data: RemoteGroup[]; totalCount: number }> {
    const { view } = this;
    const { writer } = view;
    const { groupBy, groupKeys, pivotBy, lazyLoadStartIndex: start, lazyLoadBatchSize: size } = view.request;
    const key = view.column(groupBy[groupKeys.length].field);
    const values = [exact(key), ...this.measures];
    const shown = aliases(values.length);
    const order = view
      .groupOrder()
      .map(({ dir, aggregate }) =>
        writer.ordering(alias(aggregate ? values.push(aggregate.sql) - 1 : 0), (aggregate ?? key).type, dir),
      );
    const grouped = (selected: readonly string[]): string =>
      `FROM (${select(selected)} ${view.from(conditions)} GROUP BY ${alias(0)}) AS gs`;
    const rows = await this.page(`SELECT ${shown} ${grouped(values)} ORDER BY ${order.join(', ')}`);

    const data = rows.map(([printed, ...measures]): RemoteGroup => {
      const keys = [...groupKeys, decode(printed, key)];
      return {
        keys,
        data: Object.fromEntries(keys.map((each, level) => [groupBy[level].field, each])),
        ...this.totalsIn(measures),
      };
    });
    const isLast = rows.length < (size ?? Infinity) && (rows.length > 0 || start === 0);
    if (pivotBy.length && data.length) {
      const onPage =
        isLast && start === 0
          ? []
          : [
              among(
                writer,
                key,
                data.map(({ keys }) => keyOf(writer, key, keys.at(-1))),
              ),
            ];
      const cells = Object.fromEntries(
        data.map((group) => [nameOf(group.keys.at(-1)), (group.pivot = { totals: group.aggregations! })]),
      );
      const tooMany = `The reply would have more than ${this.limits.pivotCells} pivot cells, which is the limit. Use a smaller batchSize.`;
      await this.fillPivot(
        { totals: {}, values: cells },
        [key],
        [...conditions, ...onPage],
        this.limits.pivotCells,
        tooMany,
      );
    }
    return { data, totalCount: isLast ? start + rows.length : await this.count(grouped([exact(key)])) };
  }

  /** The number of rows and, for the whole view, their aggregates. */
  private async totals(conditions: readonly string[], isTop: boolean): Promise<RemoteTotals> {
    const { view } = this;
    if (!isTop) return { leafCount: await this.count(view.from(conditions)) };
    const [row] = await this.run(`${select(this.measures)} ${view.from(conditions)}`);
    const totals = this.totalsIn(row ?? []);
    const { pivotBy } = view.request;
    if (!pivotBy.length) return totals;
    const pivot = { totals: totals.aggregations };
    const fields = pivotBy.map(({ field }) => `"${field}"`).join(' and ');
    const tooMany = `A pivot has at most ${VIEW_LIMITS.pivotKeys} column keys, and ${fields} would make more. Filter the rows, or pivot by another field.`;
    await this.fillPivot(pivot, [], conditions, VIEW_LIMITS.pivotKeys, tooMany);
    return { ...totals, pivot };
  }

  /** One query for each pivot level, because an average or a distinct count cannot be made from those of the level below. */
  private async fillPivot(
    root: RemotePivot,
    outer: readonly Term[],
    conditions: readonly string[],
    most: number,
    tooMany: string,
  ): Promise<void> {
    const { view } = this;
    const keys = [...outer];
    for (const { field } of view.request.pivotBy) {
      keys.push(view.column(field));
      const query = `${select([...keys.map(exact), ...this.measures])} ${view.from(conditions)} GROUP BY ${aliases(keys.length)}`;
      const rows = await this.run(`${query} LIMIT ${most + 1}`);
      if (rows.length > most) refuse(tooMany);
      for (const row of rows) {
        const path = keys.map((term, index) => decode(row[index], term));
        const key = path.pop();
        // Rows written since the last query may have keys that it did not see.
        const parent = path.reduce<RemotePivot | undefined>(
          (cell, each) => getOwn(cell?.values, nameOf(each)),
          root,
        );
        const cell: RemotePivot = { key, totals: this.totalsIn(row.slice(keys.length)).aggregations };
        if (parent) (parent.values ??= Object.create(null))[nameOf(key)] = cell;
      }
    }
  }

  private totalsIn([count, ...results]: Printed): {
    leafCount: number;
    aggregations: Record<string, unknown>;
  } {
    const leafCount = Number(count ?? 0);
    const aggregations = this.view.aggregates.map(({ id, term }, index) => [
      id,
      leafCount ? decode(results[index], term) : null,
    ]);
    return { leafCount, aggregations: Object.fromEntries(aggregations) };
  }
}
