import { BLANK_LABEL, valueOrder } from '../../../../expressions/values/index.ts';
import type { ResolvedColumn, SavedValue } from '../../../../state/index.ts';
import { columnFormatterOf } from '../../core/formats/index.ts';
import type { RowData } from '../../core/services/grid-types.ts';
import type { Services } from '../../core/services/services.ts';
import { GRID_STRINGS } from '../../core/services/strings.ts';
import type { ColumnCells, DistinctValue, ListingOptions } from './distinct-values.ts';
import { inputText } from './typed.ts';

type ValueServices = Services<'store' | 'dataSource' | 'columnModel' | 'i18n'>;

interface ReadOptions {
  /** Whether to read all rows, or those that pass the filters other than the column's own. */
  among: 'all' | 'otherFilters';
  signal: AbortSignal;
}

/** The values that a column holds in the loaded rows, for every list of them. */
export class ColumnValues {
  private readonly services: ValueServices;

  constructor(services: ValueServices) {
    this.services = services;
  }

  /** Returns a function that writes a value's key as the column's cells show it. */
  createLabeller(column: ResolvedColumn): (key: SavedValue) => string {
    const { store, i18n } = this.services;
    const { dataType } = column;
    const format = columnFormatterOf(store.rules, column, 'data', i18n.locale);
    const labels = this.services.columnModel.labelsOf(column);
    const blankLabel = i18n.strings(GRID_STRINGS).blank ?? BLANK_LABEL;
    return (key) => {
      if (key === null) return blankLabel;
      return labels?.labelOf(key) ?? format?.(key) ?? inputText(key, dataType, i18n.locale);
    };
  }

  /** Puts values that have labels in the order of those, with the blank last. Others are in order already. */
  orderByLabel(column: ResolvedColumn, values: DistinctValue[]): DistinctValue[] {
    const { columnModel, i18n } = this.services;
    const labels = columnModel.labelsOf(column);
    if (!labels) return values;
    const compare = valueOrder('text', 1, i18n.locale);
    return values.toSorted((a, b) => compare(labels.textOf(a.key), labels.textOf(b.key)));
  }

  async readCells(columnId: string, { among, signal }: ReadOptions): Promise<ColumnCells> {
    const { dataSource, columnModel } = this.services;
    const readValue = columnModel.set.reader(columnId);
    const read = (data: RowData): unknown => {
      try {
        return readValue(data);
      } catch {
        // The cell shows its own error, and counts as blank.
        return null;
      }
    };
    if (among === 'all') return { rows: dataSource.getAllRows(), read };
    return { rows: await dataSource.api.getDataPassingOtherFilters(columnId, { signal }), read };
  }

  /** Lists the distinct values in order, with the blank last. The work is sliced, and its code loads on first use. */
  async list(
    { id, dataType }: Pick<ResolvedColumn, 'id' | 'dataType'>,
    { among, ...options }: ReadOptions & ListingOptions,
  ): Promise<DistinctValue[]> {
    const { countDistinctValues } = await import('./distinct-values.ts');
    const cells = await this.readCells(id, { among, signal: options.signal });
    const { locale } = this.services.i18n;
    return countDistinctValues(cells, { ...options, type: dataType, locale });
  }
}
