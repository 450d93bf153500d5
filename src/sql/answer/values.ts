import type { RemoteValues } from '../../engine/request.ts';
import type { CheckedRequest } from '../core/read-request.ts';
import type { ListType } from '../core/stored-type.ts';
import { isOfKind, type Column } from '../core/table.ts';
import { orderBy, orderingOf } from '../query/sort-keys.ts';
import type { View } from '../query/view.ts';
import { searchIgnoringAccents } from '../translate/search.ts';
import { number, text, type Term } from '../translate/term.ts';
import { countRows, requireSize, type Context } from './context.ts';
import { decodeItem } from './decode.ts';
import { Selection } from './selection.ts';

/** The values in a list, unless the request says how many. */
const DEFAULT_VALUES = 1000;

/** Rows with one value each. */
interface ValueRows {
  term: Term;
  from: string;
}

function columnRows(view: View, term: Term, search: string | null | undefined): ValueRows {
  const found = search
    ? [{ sql: searchIgnoringAccents(view.writer, term, search, true), isSafe: false }]
    : [];
  return { term, from: view.from([...view.filters, ...found]) };
}

/** A row counts once for each of its items. */
function itemRows(view: View, list: Column<ListType>, search: string | null | undefined): ValueRows {
  const { writer } = view;
  const term = text('gs_value');
  const items = `SELECT ${writer.dialect.eachItem(list.sql)} AS gs_value ${view.from(view.filters)}`;
  const where = search ? ` WHERE ${searchIgnoringAccents(writer, term, search, true)}` : '';
  return { term, from: `FROM (${items}) AS gs_items${where}` };
}

/** The different values of a column, with their counts. */
export async function readValues(
  context: Context,
  { field, search, limit }: NonNullable<CheckedRequest['distinct']>,
): Promise<RemoteValues> {
  const { view, limits } = context;
  const { writer } = view;
  const size = requireSize(limits, limit ?? Math.min(DEFAULT_VALUES, limits.rows));
  const listed = view.column(field);
  const list = isOfKind(listed.column, 'list') ? listed.column : undefined;
  const { term, from } = list ? itemRows(view, list, search) : columnRows(view, listed, search);

  const selection = new Selection(writer);
  const key = selection.groupKey(term);
  const readCount = selection.count();
  const grouped = `FROM (${selection.sql} ${from} GROUP BY ${key.alias}) AS gs`;
  const hasNumbers = list?.type.item.kind === 'exact' || list?.type.item.kind === 'float';
  const ordering = hasNumbers
    ? orderingOf(writer, number(key.alias), writer.dialect.cast(key.alias, 'float'), 1)
    : orderingOf(writer, term, key.alias, 1);
  const rows = await context.run(
    `SELECT ${selection.aliases} ${grouped} ${orderBy([ordering])} LIMIT ${size}`,
  );

  const values = rows.map((row) => {
    const label = key.label(row);
    return {
      value: list && typeof label === 'string' ? decodeItem(label, list.type.item) : label,
      count: readCount(row),
    };
  });
  return { values, totalCount: rows.length < size ? rows.length : await countRows(context, grouped) };
}
