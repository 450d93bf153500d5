/** How a column's values are ordered, shown and read. */
export type DataType = 'number' | 'text' | 'boolean' | 'date' | 'array';
