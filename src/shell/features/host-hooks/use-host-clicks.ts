import { useColumnModel, useNotifier, useProps } from '../../core/hooks.ts';
import type { RowData, TableProps } from '../../core/services/grid-types.ts';
import type { AdaptableCellEvent, HostHooksProps } from './types.ts';

type ClickArguments = Parameters<NonNullable<TableProps['onCellClick']>>;

/** What answers a click itself. */
const CONTROL = 'a[href], button, input, select, textarea, label, .gs-editor';

/** Tells the host of clicks on the cells of its rows. */
export function useHostClicks(props: TableProps): TableProps {
  const { onCellClick, onCellDoubleClick } = useProps<HostHooksProps<RowData>>();
  const columnModel = useColumnModel();
  const { attempt } = useNotifier();
  if (!onCellClick && !onCellDoubleClick) return props;

  function readValue(columnId: string, data: RowData): unknown {
    try {
      return columnModel.set.reader(columnId)(data);
    } catch {
      // A group column has no value here, and a cell that fails shows its own error.
      return undefined;
    }
  }

  function report(
    listener: ((event: AdaptableCellEvent) => void) | undefined,
    ...[{ rowInfo, column }, event]: ClickArguments
  ): void {
    const control = (event.target as Element).closest(CONTROL);
    if (!listener || rowInfo.isGroupRow || event.currentTarget.contains(control)) return;
    const { id: primaryKey, data } = rowInfo;
    attempt(() => listener({ primaryKey, columnId: column.id, data, value: readValue(column.id, data) }));
  }

  return {
    ...props,
    onCellClick(context, event) {
      report(onCellClick, context, event);
      props.onCellClick?.(context, event);
    },
    onCellDoubleClick(context, event) {
      report(onCellDoubleClick, context, event);
      return props.onCellDoubleClick?.(context, event);
    },
  };
}
