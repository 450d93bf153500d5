import { useMemo } from 'react';
import { textOrder } from '../../../../expressions/values/index.ts';
import type { ResolvedColumn } from '../../../../state/index.ts';
import { Memo, memoizeByKey } from '../../../base/index.ts';
import { extendColumn } from '../../core/extend-column.ts';
import type { ColumnTransform } from '../../core/feature.ts';
import { kindOfCell } from '../../core/formats/index.ts';
import { useI18n, useIsLazy, useLabelsOf, useView } from '../../core/hooks.ts';
import type { SourceProps } from '../../core/services/grid-types.ts';
import { aggregatesToValue, type Labels } from '../../core/services/labels.ts';

type Comparator = (a: unknown, b: unknown) => number;

const sortTypeOf = ({ id }: ResolvedColumn): string => `label:${id}`;
const getOrderMemo = memoizeByKey((_labels: Labels) => new Memo<Comparator>());

/** The labels are collated once, so that comparing two rows costs two look-ups. */
function createLabelOrder({ options, textOf }: Labels, locale: string | undefined): Comparator {
  const compareText = textOrder(locale);
  const sorted = options.toSorted((a, b) => compareText(a.label, b.label));
  const ranks = new Map<unknown, number>(sorted.map(({ value }, rank) => [value, rank]));
  return (a, b) => {
    if (a === b) return 0;
    const left = ranks.get(a);
    const right = ranks.get(b);
    return left === undefined || right === undefined ? compareText(textOf(a), textOf(b)) : left - right;
  };
}

/** Shows labels in place of values, and names their order unless a custom sort has named another. */
export function useLabelledColumns(): ColumnTransform {
  const labelsOf = useLabelsOf();
  const isLazy = useIsLazy();
  return useMemo(
    (): ColumnTransform => (column, source) => {
      if (source.kind !== 'data') return column;
      const labels = labelsOf(source);
      const isFigure = 'columnId' in source;
      const namesAggregate = aggregatesToValue(source);
      if (!labels || (isFigure && !namesAggregate)) return column;
      const sortType = isLazy || isFigure ? column.sortType : (column.sortType ?? sortTypeOf(source));
      return extendColumn(
        { ...column, showsLabels: true, sortType },
        {
          valueFormatter(cell) {
            const isCountOrSum = !namesAggregate && kindOfCell(source, cell) === 'aggregate';
            return isCountOrSum ? cell.value : (labels.labelOf(cell.rawValue) ?? cell.value);
          },
        },
      );
    },
    [labelsOf, isLazy],
  );
}

/** Adds the orders that `useLabelledColumns` names. */
export function useLabelOrders(props: SourceProps): SourceProps {
  const labelsOf = useLabelsOf();
  const { locale } = useI18n();
  const { columnsById } = useView();
  const orders = useMemo(
    () =>
      Object.values(columnsById).flatMap((column) => {
        const labels = labelsOf(column);
        if (!labels) return [];
        return [
          [sortTypeOf(column), getOrderMemo(labels).get([locale], () => createLabelOrder(labels, locale))],
        ];
      }),
    [columnsById, labelsOf, locale],
  );
  return orders.length
    ? { ...props, sortTypes: { ...props.sortTypes, ...Object.fromEntries(orders) } }
    : props;
}
