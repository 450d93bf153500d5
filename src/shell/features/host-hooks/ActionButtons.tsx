import { useState, type ReactNode } from 'react';
import type { ColumnAction, ShellApi } from '../../../../state/index.ts';
import { isPromise } from '../../../base/index.ts';
import { useDataSource, useHostApi, useNotifier } from '../../core/hooks.ts';
import type { RowData } from '../../core/services/grid-types.ts';
import { Button } from '../../ui/index.ts';

const holds = (condition: ColumnAction['hidden'], data: RowData): boolean =>
  typeof condition === 'function' ? condition({ data }) : condition === true;

/** A disabled button keeps the focus, so that the keyboard does not lose its place. */
function ActionButton({ action, data }: { action: ColumnAction; data: RowData }): ReactNode {
  const api = useHostApi() as ShellApi;
  const dataSource = useDataSource();
  const { attempt } = useNotifier();
  const [isPending, setPending] = useState(false);
  const isDisabled = isPending || holds(action.disabled, data);

  function run(): unknown {
    // A write may have changed or removed the row since it was drawn.
    const latest = dataSource.api.getDataByPrimaryKey(dataSource.keyOf(data));
    if (!latest || holds(action.hidden, latest) || holds(action.disabled, latest)) return undefined;
    const result = action.onClick({ data: latest, api });
    if (!isPromise(result)) return undefined;
    setPending(true);
    return Promise.resolve(result).finally(() => setPending(false));
  }

  return (
    <Button
      size="small"
      icon={action.icon}
      aria-disabled={isDisabled || undefined}
      onClick={isDisabled ? undefined : () => attempt(run)}
    >
      {action.label}
    </Button>
  );
}

export function ActionButtons({
  actions,
  data,
}: {
  actions: readonly ColumnAction[];
  data: RowData;
}): ReactNode {
  return (
    <span className="gs-actions">
      {actions.map(
        (action, index) =>
          !holds(action.hidden, data) && <ActionButton key={index} action={action} data={data} />,
      )}
    </span>
  );
}
