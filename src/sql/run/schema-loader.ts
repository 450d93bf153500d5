import type { Dialect, Statement, TextRows } from '../core/database.ts';
import type { DeclaredTable } from '../core/declaration.ts';
import { resolveTable } from '../core/table.ts';
import type { Schema } from '../translate/writer.ts';

/** After this time the catalogue is read again, so that a new label of an enum, or a new index, needs no restart. */
const CATALOGUE_LIFETIME_MS = 5000;

/** Reads what the database knows of a table, once for all the requests that come at about the same time. */
export class SchemaLoader {
  private readonly dialect: Dialect;
  private readonly declared: DeclaredTable;
  private readonly run: (statement: Statement) => Promise<TextRows>;
  private schema: Promise<Schema> | undefined;
  private expires = Infinity;
  private timeZones: Promise<ReadonlySet<string>> | undefined;

  /** `run` belongs to no request, since one that is given up must not fail the others. */
  constructor(dialect: Dialect, declared: DeclaredTable, run: (statement: Statement) => Promise<TextRows>) {
    this.dialect = dialect;
    this.declared = declared;
    this.run = run;
  }

  get(): Promise<Schema> {
    if (!this.schema || performance.now() >= this.expires) {
      this.expires = Infinity;
      this.schema = this.load();
    }
    return this.schema;
  }

  /** Has the catalogue read again. A query that fails may have met a table that has changed. */
  forget(): void {
    this.schema = undefined;
  }

  private async load(): Promise<Schema> {
    const { dialect, declared } = this;
    try {
      const table = resolveTable(declared, await dialect.describe(declared.name, this.run), dialect);
      this.expires = performance.now() + CATALOGUE_LIFETIME_MS;
      return { dialect, table, getTimeZones: () => this.getTimeZones() };
    } catch (error) {
      this.forget();
      throw error;
    }
  }

  private async getTimeZones(): Promise<ReadonlySet<string>> {
    const statement = { text: this.dialect.timeZonesQuery, parameters: [] };
    this.timeZones ??= this.run(statement).then((rows) => new Set(rows.map(([name]) => String(name))));
    try {
      return await this.timeZones;
    } catch (error) {
      this.timeZones = undefined;
      throw error;
    }
  }
}
