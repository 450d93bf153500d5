const literal = (value, type) => {
  if (value === null) return 'NULL';
  if (type === 'instant') return `'${value.replace('T', ' ').replace('Z', '')}'`;
  return typeof value === 'string' && type !== 'integer'
    ? `'${value.replace(/['\\]/g, '\\$&')}'`
    : String(typeof value === 'boolean' ? +value : value).toLowerCase();
};

/** Statements that make and fill a table. `types` gives ClickHouse's type for each of ours. */
export function clickhouseTable(name, columns, rows, types) {
  const declared = Object.entries(columns).map(
    ([field, type]) => `${field} ${field === 'id' ? types[type] : `Nullable(${types[type]})`}`,
  );
  const values = rows.map(
    (row) => `(${Object.entries(columns).map(([field, type]) => literal(row[field], type))})`,
  );
  return [
    `CREATE TABLE ${name} (${declared}) ENGINE = MergeTree ORDER BY -id`,
    `INSERT INTO ${name} VALUES ${values}`,
  ];
}
