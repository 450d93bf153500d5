import { isBlank } from '../../../../expressions/values/index.ts';
import type { ResolvedColumn } from '../../../../state/index.ts';
import { aggregatesToValue } from '../../core/services/labels.ts';
import type { Snapshot } from '../remote/index.ts';
import type { SheetColumn } from './sheet-column.ts';

/** Has a column of the file hold the labels of its source's values. Counts and sums stay as they are. */
export function withLabels(snapshot: Snapshot, source: ResolvedColumn, column: SheetColumn): SheetColumn {
  const labels = snapshot.labelsOf(source);
  const namesAggregate = aggregatesToValue(source);
  if (!labels || ('columnId' in source && !namesAggregate)) return column;
  return {
    ...column,
    dataType: 'text',
    format: undefined,
    losesFormat: false,
    read(line) {
      const value = column.read(line);
      const isValue = !isBlank(value) && !(value instanceof Error) && (!line.totals || namesAggregate);
      return isValue ? labels.textOf(value) : value;
    },
  };
}
