import { withoutSumNoise } from '../../../expressions/values/index.ts';
import type { TextRows } from '../core/database.ts';
import { isOfKind } from '../core/table.ts';
import { groupKeyOf, isCaseBlind, valueOf } from '../translate/columns.ts';
import type { Term } from '../translate/term.ts';
import type { Writer } from '../translate/writer.ts';
import { decode, decodeItem, readDouble, toJsonNumber } from './decode.ts';

export type PrintedRow = TextRows[number];

/** Takes one value from a row of a result. */
export type Reader<Value = unknown> = (row: PrintedRow) => Value;

/** A selected value. It is grouped and ordered by its alias, as no database takes two bound expressions for the same. */
export interface Selected<Value = unknown> {
  alias: string;
  read: Reader<Value>;
}

/** A group's key. `read` gives the value that all its rows share, and `label` the one to show. */
export interface SelectedKey extends Selected {
  label: Reader;
}

/** The list of one SELECT, and the ways to read its result. */
export class Selection {
  private readonly writer: Writer;
  private readonly indices = new Map<string, number>();
  private readonly prefix: string;

  /** Queries that are nested or joined need a `prefix` each, for their aliases. */
  constructor(writer: Writer, prefix = 'gs_') {
    this.prefix = prefix;
    this.writer = writer;
  }

  get sql(): string {
    return `SELECT ${[...this.indices].map(([sql, index]) => `${sql} AS ${this.prefix}${index}`).join(', ')}`;
  }

  /** All the aliases, for a query around this one. */
  get aliases(): string {
    return [...this.indices.values()].map((index) => this.prefix + index).join(', ');
  }

  /** The number of values so far. */
  get size(): number {
    return this.indices.size;
  }

  add(sql: string): Selected<string | null> {
    const index = this.indices.get(sql) ?? this.indices.size;
    this.indices.set(sql, index);
    return { alias: this.prefix + index, read: (row) => row[index] ?? null };
  }

  count(): Reader<number> {
    const { read } = this.add('count(*)');
    return (row) => Number(read(row));
  }

  /** The value of a term, or of an aggregate. */
  value(term: Term): Reader {
    const { read } = this.add(valueOf(term));
    if (!term.magnitude) return (row) => decode(read(row), term);
    const magnitude = this.add(term.magnitude);
    return (row) => {
      const total = read(row);
      return total === null
        ? null
        : toJsonNumber(withoutSumNoise(readDouble(total), Number(magnitude.read(row))));
    };
  }

  /** A row's value. Unlike a key, it keeps a stored `''`, and the items of a list. */
  cell(term: Term): Reader {
    const { column } = term;
    if (!isOfKind(column, 'list')) {
      return term.type === 'text' ? this.add(this.writer.bareText(term)).read : this.value(term);
    }
    const { read } = this.add(this.writer.dialect.listJson(column.sql));
    return (row) => {
      const items: (string | null)[] | null = JSON.parse(read(row) ?? 'null');
      return items?.map((item) => (Array.isArray(item) ? item : decodeItem(item, column.type.item))) ?? null;
    };
  }

  /** The key of the group that a row is in. */
  key(term: Term): Selected {
    const { alias, read } = this.add(groupKeyOf(this.writer, term));
    return { alias, read: (row) => decode(read(row), term) };
  }

  /** A key to group by. Texts that are equal in any case are shown as one of them is written. */
  groupKey(term: Term): SelectedKey {
    const key = this.key(term);
    return { ...key, label: isCaseBlind(term) ? this.add(`min(${term.sql})`).read : key.read };
  }
}
