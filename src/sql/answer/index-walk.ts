import type { TextRows } from '../core/database.ts';
import type { Condition } from '../query/condition.ts';
import { afterCursor, beyondOperator, type KeyValues } from '../query/cursor.ts';
import { orderBy, type IndexedRange, type Ordering, type SortKey } from '../query/sort-keys.ts';
import type { Context } from './context.ts';
import { rowsQuery, type RowsQuery } from './rows-query.ts';

/** So many more rows are read than are needed, which mostly saves a query for the last value's ties. */
const SPARE_ROWS = 16;

/** Where a page starts among the rows that tie on the first key. */
interface Start {
  /** Null among the blanks. */
  value: string | null;
  /** The start is after a cursor, or after a number of the ties. */
  after: Condition[];
  offset: number;
}

const safe = (sql: string | undefined): Condition[] => (sql ? [{ sql, isSafe: true }] : []);

/**
 * Reads a page in an order that an index has only in part. An index has its blanks at the wrong end one way or the other,
 * and read backwards it has its ties backwards too, so one ORDER BY would sort the whole table. The page is put together
 * from ranges that the index does have: the rest of one value's ties, the values that follow, and then the blanks.
 */
export class IndexWalk {
  private readonly context: Context;
  private readonly query: RowsQuery;
  private readonly first: SortKey;
  private readonly later: readonly SortKey[];
  private readonly range: IndexedRange;
  private readonly indexOrder: Ordering;
  private readonly rows: TextRows = [];

  constructor(context: Context, query: RowsQuery, range: IndexedRange) {
    this.context = context;
    this.query = query;
    this.first = query.keys[0];
    this.later = query.keys.slice(1);
    this.range = range;
    this.indexOrder = { sql: range.sql, dir: this.first.dir, mayBeNull: false };
  }

  async read(cursor: KeyValues | undefined, offset: number): Promise<TextRows> {
    const start = cursor ? this.startAfter(cursor) : await this.startAt(offset);
    if (start) await this.readTies(start);
    if (start?.value === null) return this.rows;
    await this.readBeyond(start?.value);
    await this.readTies({ value: null, after: [], offset: 0 });
    return this.rows;
  }

  private get lacking(): number {
    return this.query.limit - this.rows.length;
  }

  private compared(operator: string, value: string): Condition[] {
    return safe(`${this.range.sql} ${operator} ${this.first.bind(value)}`);
  }

  private from(conditions: readonly Condition[]): string {
    return this.context.view.from([...this.query.conditions, ...conditions]);
  }

  private startAfter([value, ...laterValues]: KeyValues): Start {
    return {
      value,
      after: [afterCursor(this.context.view, this.later, laterValues, this.from([]))],
      offset: 0,
    };
  }

  /** Finds the value at an offset from the index alone, which is quicker than reading the rows up to there. */
  private async startAt(offset: number): Promise<Start | undefined> {
    if (offset === 0) return undefined;
    const { context, first } = this;
    const present = safe(this.range.isPresent);
    const found = `SELECT ${this.range.name} ${this.from(present)} ${orderBy([this.indexOrder])} LIMIT 1 OFFSET ${offset}`;
    const [row] = await context.run(`SELECT ${first.printed} FROM (${found}) AS gs`);
    const value = row?.[0] ?? null;
    const before =
      value === null ? present : [...present, ...this.compared(first.dir === 1 ? '<' : '>', value)];
    const [[passed]] = await context.run(`SELECT count(*) ${this.from(before)}`);
    return { value, after: [], offset: Math.max(offset - Number(passed), 0) };
  }

  private async readTies({ value, after, offset }: Start): Promise<void> {
    const ties = value === null ? safe(this.range.isBlank) : this.compared('=', value);
    if (this.lacking <= 0 || ties.length === 0) return;
    const conditions = [...this.query.conditions, ...ties, ...after];
    const query = { ...this.query, conditions, keys: this.later, limit: this.lacking };
    this.take(await this.context.run(rowsQuery(this.context.view, query, offset)));
  }

  /** Reads the values after `value`, or from the first. It goes round again only if rows are deleted meanwhile. */
  private async readBeyond(value: string | undefined): Promise<void> {
    if (this.lacking <= 0) return;
    const { context, query, indexOrder } = this;
    const beyond = value === undefined ? [] : this.compared(beyondOperator(this.first), value);
    const from = this.from([...safe(this.range.isPresent), ...beyond]);
    const limit = this.lacking + SPARE_ROWS;
    const batch = `SELECT ${context.view.rowColumns.join(', ')} ${from} ${orderBy([indexOrder])} LIMIT ${limit}`;
    const rank = `rank() OVER (${orderBy([indexOrder])})`;
    const rows = await context.run(
      `${query.select}, ${rank} FROM (${batch}) AS gs ${orderBy([indexOrder, ...this.later])}`,
    );
    if (rows.length < limit) {
      this.take(rows);
      return;
    }
    // The batch may hold only some of the rows that have its last value, and not the first ones.
    const last = rows[rows.length - 1];
    const lastValue = String(query.readKeys(last)[0]);
    this.take(rows.filter((row) => row.at(-1) !== last.at(-1)));
    await this.readTies({ value: lastValue, after: [], offset: 0 });
    await this.readBeyond(lastValue);
  }

  private take(rows: TextRows): void {
    for (const row of rows.slice(0, this.lacking)) this.rows.push(row);
  }
}
