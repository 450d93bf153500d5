import { sameValue } from '../../../../expressions/values/index.ts';
import type { InfiniteTableEditParams } from '../../../grid/index.ts';
import type { Shell } from '../../core/shell.ts';
import type { AdaptableEdit } from './types.ts';

function withValue(holder: any, [key, ...rest]: string[], value: unknown): unknown {
  if (key === undefined) return value;
  const inner = withValue(holder?.[key], rest, value);
  return Array.isArray(holder) ? Object.assign([...holder], { [key]: inner }) : { ...holder, [key]: inner };
}

/** A field with dots is one key if the row has that key, and else a path, whose objects are copied. */
function patchOf({ dataSourceApi }: Shell, { field, value, data, primaryKey }: AdaptableEdit): object {
  if (!field.includes('.') || field in data) return { [field]: value };
  const [key, ...path] = field.split('.');
  return { [key]: withValue(dataSourceApi.getDataByPrimaryKey(primaryKey)?.[key], path, value) };
}

/** Gives the grid's `persistEdit`: the host saves first, and then the row changes. */
export function editStoreOf(shell: Shell): (params: InfiniteTableEditParams<any>) => Promise<void> {
  let isFlushDue = false;

  /** The user's edit does not wait for a feed's batch, and the cells of one gesture still share a render. */
  function flushSoon(): void {
    if (isFlushDue) return;
    isFlushDue = true;
    queueMicrotask(() => {
      isFlushDue = false;
      void shell.dataSourceApi.updateDataArray([], { flush: true });
    });
  }

  async function write(edit: AdaptableEdit): Promise<void> {
    const { dataSourceApi, props, strings } = shell;
    const written = dataSourceApi.updateData({
      ...patchOf(shell, edit),
      [props.primaryKey]: edit.primaryKey,
    });
    flushSoon();
    // The batch fails if any write in it does, a feed's too.
    if (!(await written) && !dataSourceApi.getDataByPrimaryKey(edit.primaryKey))
      throw new Error(strings.editing.rowGone);
  }

  return async ({ column, data, value, rawValue, isUndo }) => {
    const { dataSourceApi, props } = shell;
    // An open editor is committed when its view is left, and the new view may lack the column.
    const field = shell.local(editedFields).get(column.id)!;
    const edit: AdaptableEdit = {
      primaryKey: shell.keyOf(data),
      columnId: column.id,
      field,
      value,
      oldValue: rawValue,
      data,
    };
    const outcome = await props.persistEdit?.(edit);
    if (outcome instanceof Error) throw outcome;
    const now = dataSourceApi.getDataByPrimaryKey(edit.primaryKey);
    if (isUndo && now) {
      const stored: unknown = column.valueGetter ? column.valueGetter({ data: now }) : now[field];
      if (!sameValue(stored, rawValue) && !sameValue(stored, value))
        throw new Error(shell.strings.editing.changedMeanwhile);
    }
    // A server's row that was unloaded during the save comes back with the saved value.
    if (now || !(props.lazyLoad && props.persistEdit)) await write(edit);
    shell.attempt(() => shell.props.onEdit?.(edit));
  };
}

/** For `shell.local`: the field behind each column that has been edited, by column id. */
export const editedFields = (): Map<string, string> => new Map();
