import type { Parameter, RunOptions, SqlDatabase, Statement, TextRows } from '../../core/database.ts';
import { dialect } from './dialect.ts';
import { quoteText, unescape } from './escapes.ts';

/** What is used of a client from `@clickhouse/client`. */
export interface ClickHouseClient {
  /** Sends a query, and resolves when its result starts to arrive. */
  query(params: {
    query: string;
    format: 'TabSeparated';
    query_params: Record<string, unknown>;
    // The client types each setting by its name.
    clickhouse_settings: Record<string, any>;
    abort_signal: AbortSignal;
  }): Promise<{ text(): Promise<string> }>;
}

/** The room for parameters in a URL. Proxies commonly take 8,192 bytes for all of it. */
const URL_BYTES = 4096;

/** What a parameter's name and separators add to its value. */
const PARAMETER_BYTES = 16;

/** The longest query that a server takes unless it is told otherwise. */
const DEFAULT_QUERY_BYTES = 262_144;

const SETTINGS = {
  // The server stops a query when its connection closes, but only one that it knows to be read-only.
  readonly: '2',
  cancel_http_readonly_queries_on_client_close: 1,
  // Or an error in mid-query would arrive as if it were a row.
  wait_end_of_query: 1,
  // Moving a constant out of an aggregate fails when it is null.
  optimize_arithmetic_operations_in_aggregate_functions: 0,
  // An expression must not run on the rows that the host's condition hides, where it could fail.
  short_circuit_function_evaluation: 'force_enable',
};

function readRows(text: string): TextRows {
  const lines = text.split('\n').slice(0, -1);
  return lines.map((line) => line.split('\t').map((field) => (field === '\\N' ? null : unescape(field))));
}

/** The client would put the items of a list of numbers in quotes, as they are text here. */
function toClientValue({ type, value }: Parameter): string | readonly string[] {
  const isListOfNumbers = typeof value !== 'string' && (type === 'integer' || type === 'float');
  return isListOfNumbers ? `[${value.join()}]` : value;
}

function fitsInUrl(parameters: readonly Parameter[]): boolean {
  const sizes = parameters.map(({ value }) => encodeURIComponent(JSON.stringify(value)).length);
  return sizes.reduce((total, size) => total + size + PARAMETER_BYTES, 0) <= URL_BYTES;
}

/** The statement with each value written into it, as a string literal that is cast to the parameter's type. */
function withLiterals({ text, parameters }: Statement): string {
  return text.replace(/\{p(\d+):([\w()]+)\}/g, (_, position: string, type: string) => {
    const { value } = parameters[Number(position) - 1];
    const literal = typeof value === 'string' ? quoteText(value) : `[${value.map(quoteText).join()}]`;
    // The host may compare a plain string literal with a column of any type.
    return type.includes('String') ? literal : `CAST(${literal} AS ${type})`;
  });
}

/**
 * A server takes at most 1,000 parameters of 131,072 bytes each, in the URL or in a form, and a form's limit holds for
 * the query too. A plain body has no such limit, so values that do not fit in the URL are written into the query.
 */
async function run(client: ClickHouseClient, statement: Statement, options: RunOptions): Promise<TextRows> {
  const isBound = fitsInUrl(statement.parameters);
  const query = isBound ? statement.text : withLiterals(statement);
  const parameters = isBound ? statement.parameters : [];
  const bytes = new TextEncoder().encode(query).length + URL_BYTES;
  options.signal.throwIfAborted();
  const result = await client.query({
    query,
    format: 'TabSeparated',
    query_params: Object.fromEntries(parameters.map((item, index) => [`p${index + 1}`, toClientValue(item)])),
    clickhouse_settings: {
      ...SETTINGS,
      max_execution_time: Math.ceil(options.timeoutMs / 1000),
      ...(bytes > DEFAULT_QUERY_BYTES && { max_query_size: String(bytes) }),
    },
    abort_signal: options.signal,
  });
  return readRows(await result.text());
}

/**
 * Runs requests through a client from `@clickhouse/client`. Its user must be allowed to change settings (`readonly` 0
 * or 2). Queries are read-only. A server takes at most 1,000 parameters of 131,072 bytes each, so values are bound if
 * they fit in 4,096 bytes of URL, and larger ones are written into the query's body as escaped string literals.
 */
export function clickhouse(client: ClickHouseClient): SqlDatabase {
  return { dialect, run: (statement, options) => run(client, statement, options) };
}
