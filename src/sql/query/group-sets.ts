import { groupKeyOf, isCoded } from '../translate/columns.ts';
import { FALSE, type Term } from '../translate/term.ts';
import type { Writer } from '../translate/writer.ts';
import type { Condition } from './condition.ts';

/** Where a query finds its rows. */
export interface RowSource {
  writer: Writer;
  /** FROM and WHERE. It is called once all terms have been asked for. */
  from(): string;
}

/**
 * A group's key as two values that are never null, because null equals nothing in IN or in a join. `key` is the level's group
 * key, or an alias of it.
 */
export function identityOf({ dialect }: Writer, level: Term, key: string): string[] {
  const value = isCoded(level.column) ? dialect.columnText(key, level.column.type) : key;
  const standIn = { number: '0', date: '0', boolean: FALSE, text: "''", blank: "''" }[level.type];
  return [`CASE WHEN ${key} IS NULL THEN 1 ELSE 0 END`, `coalesce(${value}, ${standIn})`];
}

/** A subquery with a row for each group of some levels. */
export class GroupSet {
  /** The aliases of the keys, outermost first. */
  readonly keys: string[];
  private readonly source: RowSource;
  private readonly levels: readonly Term[];
  private readonly columns: string[];

  constructor(source: RowSource, levels: readonly Term[]) {
    this.source = source;
    this.levels = levels;
    this.keys = levels.map((_, index) => `gs_key_${index}`);
    this.columns = levels.map((level, index) => `${groupKeyOf(source.writer, level)} AS ${this.keys[index]}`);
  }

  /** Adds a value of each group, and returns its alias. */
  add(sql: string): string {
    const alias = `gs_of_group_${this.columns.length}`;
    this.columns.push(`${sql} AS ${alias}`);
    return alias;
  }

  /** Adds a condition on a group's aggregates, and returns it in a form that the query around this one can test. */
  addCondition(condition: string): string {
    return `${this.add(`CASE WHEN ${condition} THEN 1 ELSE 0 END`)} = 1`;
  }

  /** The subquery, for a FROM. With no levels it has one row. */
  get sql(): string {
    const grouping = this.keys.length ? ` GROUP BY ${this.keys.join(', ')}` : '';
    return `(SELECT ${this.columns.join(', ')} ${this.source.from()}${grouping}) AS gs_groups`;
  }

  /** Whether a row is in one of the groups that `from` leaves, which is a FROM and WHERE over this subquery. */
  holdsRow(from: string): Condition {
    const { writer } = this.source;
    if (this.levels.length === 0) return { sql: `((SELECT count(*) ${from}) > 0)`, isSafe: true };
    const ofRow = this.levels.flatMap((level) => identityOf(writer, level, groupKeyOf(writer, level)));
    const ofGroup = this.levels.flatMap((level, index) => identityOf(writer, level, this.keys[index]));
    return {
      sql: `((${ofRow.join(', ')}) ${writer.dialect.inSubquery ?? 'IN'} (SELECT ${ofGroup.join(', ')} ${from}))`,
      isSafe: this.levels.every(({ column }) => column),
    };
  }
}
