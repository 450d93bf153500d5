/** A value that needs other rows, which a subquery adds to each row as a column. */
interface WindowColumn {
  alias: string;
  sql: string;
  /** From 0. A column is in a later layer than all those that it uses. */
  layer: number;
}

const ALIAS = /\bgs_window_(\d+)\b/g;

/** The window functions of one request. SQL allows none in WHERE, in GROUP BY or in another, so each becomes a column. */
export class Windows {
  private readonly columns: WindowColumn[] = [];

  /** The name by which a value that holds window functions can be used anywhere. */
  add(sql: string): string {
    const known = this.columns.find((column) => column.sql === sql);
    if (known) return known.alias;
    const used = [...sql.matchAll(ALIAS)].map(([, index]) => this.columns[Number(index)]?.layer ?? -1);
    const layer = used.reduce((latest, each) => Math.max(latest, each), -1) + 1;
    const alias = `gs_window_${this.columns.length}`;
    this.columns.push({ alias, sql, layer });
    return alias;
  }

  get aliases(): string[] {
    return this.columns.map(({ alias }) => alias);
  }

  /** A subquery with the columns of `rows`, which is a query, and those of all the windows. */
  around(rows: string): string {
    const layers: string[][] = [];
    for (const { alias, sql, layer } of this.columns) {
      layers[layer] ??= [];
      layers[layer].push(`${sql} AS ${alias}`);
    }
    return layers.reduce(
      (inner, added, index) => `(SELECT *, ${added.join(', ')} FROM ${inner}) AS gs_layer_${index}`,
      `(${rows}) AS gs_rows`,
    );
  }
}
