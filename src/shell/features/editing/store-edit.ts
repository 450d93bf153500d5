import { sameValue } from '../../../../expressions/values/index.ts';
import { patchRow } from '../../../base/index.ts';
import type { InfiniteTableEditParams } from '../../../grid/index.ts';
import type { ShellDataSource } from '../../core/services/data-source.ts';
import type { RowData } from '../../core/services/grid-types.ts';
import type { Host } from '../../core/services/host.ts';
import type { Services } from '../../core/services/services.ts';
import type { EditableColumn } from './editable-column.ts';
import { EDITING_STRINGS } from './strings.ts';
import type { AdaptableEdit, EditingProps } from './types.ts';

/** Returns a copy of `holder` with a value at a path. Arrays stay arrays, and objects keep their class. */
function withValue(holder: unknown, [key, ...rest]: string[], value: unknown): unknown {
  if (key === undefined) return value;
  const inner = (holder as Record<string, unknown> | null | undefined)?.[key];
  const patch = { [key]: withValue(inner, rest, value) };
  return Array.isArray(holder) ? Object.assign([...holder], patch) : patchRow(holder, patch);
}

/** A field with dots is one key if the row has that key, and else a path, whose objects are copied. */
function patchOf(dataSource: ShellDataSource, { field, value, data, primaryKey }: AdaptableEdit): object {
  if (!field.includes('.') || field in data) return { [field]: value };
  const [key, ...path] = field.split('.');
  return { [key]: withValue(dataSource.api.getDataByPrimaryKey(primaryKey)?.[key], path, value) };
}

export type PersistEdit = (params: InfiniteTableEditParams<RowData>) => Promise<void>;

type EditServices = Services<'store' | 'columnModel' | 'dataSource' | 'notifier' | 'i18n'> & {
  host: Host<EditingProps<RowData>>;
};

/** Whether the view has a figure that depends on other rows than its own. */
function showsTotals({ store: { view }, columnModel: { set } }: EditServices): boolean {
  if (view.groupBy.length > 0 || view.grandTotalRow) return true;
  const shownIds = view.columns.flatMap(({ kind, visible, id }) => (kind === 'data' && visible ? id : []));
  return shownIds
    .flatMap((id) => [id, ...set.dependencies(id)])
    .some((id) => set.checked(id)?.kind === 'aggregate');
}

/** Returns the grid's `persistEdit`: the host saves first, and then the row changes. */
export function createPersistEdit(services: EditServices): PersistEdit {
  const { dataSource, notifier, i18n, host } = services;
  let isFlushDue = false;
  let unfinishedCount = 0;
  let isServerAhead = false;

  /** The server's totals follow the saved edits. The cells of one paste share one request for them. */
  function revalidateIfDone(): void {
    if (unfinishedCount > 0 || !isServerAhead) return;
    isServerAhead = false;
    if (showsTotals(services)) dataSource.api.revalidate();
  }

  /** The user's edit does not wait for a feed's batch, and the cells of one gesture still share a render. */
  function flushSoon(): void {
    if (isFlushDue) return;
    isFlushDue = true;
    queueMicrotask(() => {
      isFlushDue = false;
      dataSource.api.flush();
    });
  }

  async function write(edit: AdaptableEdit): Promise<void> {
    const { props } = host;
    const written = dataSource.api.updateData({
      ...patchOf(dataSource, edit),
      [props.primaryKey]: edit.primaryKey,
    });
    flushSoon();
    // The batch fails if any write in it does, a feed's too.
    if (!(await written) && !dataSource.api.getDataByPrimaryKey(edit.primaryKey))
      throw new Error(i18n.strings(EDITING_STRINGS).rowGone);
  }

  const persist: PersistEdit = async ({ column, data, value, rawValue, isUndo }) => {
    const { props } = host;
    const field = (column as EditableColumn).storedField;
    if (field === undefined) throw new Error(`The column "${column.id}" is not editable.`);
    const edit: AdaptableEdit = {
      primaryKey: dataSource.keyOf(data),
      columnId: column.id,
      field,
      value,
      oldValue: rawValue,
      data,
    };
    const outcome = await props.persistEdit?.(edit);
    if (outcome instanceof Error) throw outcome;
    const now = dataSource.api.getDataByPrimaryKey(edit.primaryKey);
    if (isUndo && now) {
      const stored: unknown = column.valueGetter ? column.valueGetter({ data: now }) : now[field];
      if (!sameValue(stored, rawValue) && !sameValue(stored, value))
        throw new Error(i18n.strings(EDITING_STRINGS).changedMeanwhile);
    }
    // A server's row that was unloaded during the save comes back with the saved value.
    if (now || !(props.lazyLoad && props.persistEdit)) await write(edit);
    notifier.attempt(() => host.props.onEdit?.(edit));
  };

  return async (params) => {
    unfinishedCount++;
    try {
      await persist(params);
      isServerAhead = !!host.props.lazyLoad && !!host.props.persistEdit;
    } finally {
      unfinishedCount--;
      revalidateIfDone();
    }
  };
}
