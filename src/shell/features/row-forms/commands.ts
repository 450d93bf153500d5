import { createElement, type ComponentType } from 'react';
import { toText } from '../../../../expressions/values/index.ts';
import { patchRow } from '../../../base/index.ts';
import { defineDialog, type DialogProps } from '../../core/services/dialogs.ts';
import type { RowData } from '../../core/services/grid-types.ts';
import { COMMON_STRINGS } from '../../core/services/strings.ts';
import { loadColumnField } from '../editing/index.ts';
import { listFormColumns } from './fields.ts';
import { appliesTo, isUnsaved, listOffers } from './offers.ts';
import { submitStep } from './steps.ts';
import { ROW_FORMS_LAZY_STRINGS } from './lazy-strings.ts';
import { getKeysToDelete } from './targets.ts';
import type { FormRequest, RowAction, RowServices } from './types.ts';

const MAX_DELETED_ROWS = 100_000;

async function loadRowForm(): Promise<ComponentType<DialogProps<FormRequest>>> {
  const [{ RowForm }, ColumnField] = await Promise.all([import('./RowForm.tsx'), loadColumnField()]);
  return (props) => createElement(RowForm, { ...props, ColumnField });
}

const rowFormDialog = defineDialog('rowForm', loadRowForm, { needs: 'data_edit' });

/** Returns the row that an action is asked for, or throws the reason why the action is not possible. */
function requireRow(services: RowServices, action: RowAction, key: unknown): RowData {
  const { host, access, i18n, changeStore } = services;
  const words = i18n.strings(ROW_FORMS_LAZY_STRINGS);
  const isCorrection = action !== 'clone' && isUnsaved(services, key);
  const isOffered = isCorrection || listOffers(host.props).includes(action);
  if (!access.can('data_edit')) throw new Error(words.notPermitted);
  if (!isOffered) throw new Error(words.notOffered);
  if (action === 'add') return undefined;
  const data = changeStore.getRow(key);
  if (!data) throw new Error(words.rowGone(toText(key)));
  if (!isCorrection && !appliesTo(host.props, action, data)) throw new Error(words.rowLocked(toText(key)));
  return data;
}

/** A copy has the values of its original where users can edit them, and is a new row in all else that `createRow` says. */
function cloneRow({ store, dataSource }: RowServices, original: RowData, fresh: RowData): RowData {
  const editableKeys = new Set(
    listFormColumns(store.view).flatMap(({ field }) => [field, field.split('.')[0]]),
  );
  const { primaryKey } = dataSource;
  const ownValues = Object.entries(fresh).filter(([key]) => key === primaryKey || !editableKeys.has(key));
  const copy = patchRow(original, {});
  delete copy[primaryKey];
  return patchRow(copy, Object.fromEntries(ownValues));
}

/** A new row has no key to show that a name such as `Unit No.` is one field and no path, so another row has to. */
function withDottedFields({ store, dataSource }: RowServices, fresh: RowData): RowData {
  const [sample] = dataSource.api.getOriginalDataArray();
  const missing = listFormColumns(store.view).filter(
    ({ field }) => field.includes('.') && sample && field in sample && !(field in fresh),
  );
  return patchRow(fresh, Object.fromEntries(missing.map(({ field }) => [field, null])));
}

export async function showForm(
  services: RowServices,
  action: FormRequest['action'],
  key?: unknown,
): Promise<void> {
  let data = requireRow(services, action, key);
  if (action !== 'edit') {
    const fresh = (await services.host.props.createRow?.()) ?? {};
    data = action === 'clone' ? cloneRow(services, data, fresh) : withDottedFields(services, fresh);
  }
  // A form that is open holds another row's work, and stays.
  if (services.dialogs.stack.get().some(({ handle }) => handle === rowFormDialog)) return;
  services.dialogs.open(rowFormDialog, { action, data });
}

export async function deleteRows(services: RowServices, keys: readonly unknown[]): Promise<boolean> {
  const { host, dialogs, i18n, changeStore } = services;
  const words = i18n.strings(ROW_FORMS_LAZY_STRINGS);
  if (keys.length > MAX_DELETED_ROWS)
    throw new Error(words.tooManyRows(MAX_DELETED_ROWS.toLocaleString(i18n.locale)));
  const removed = [...new Set(keys)].filter((key) => !changeStore.heldRows?.isRemoved(key));
  if (removed.length === 0) return false;
  const checkRows = (): void => removed.forEach((key) => requireRow(services, 'delete', key));
  checkRows();
  if (host.props.editMode !== 'batch') {
    const count = removed.length.toLocaleString(i18n.locale);
    const isConfirmed = await dialogs.confirm({
      title: removed.length > 1 ? words.deleteMany(count) : words.delete,
      message: removed.length > 1 ? words.deleteAll(count) : words.deleteOne(toText(removed[0])),
      confirmLabel: i18n.strings(COMMON_STRINGS).delete,
      danger: true,
    });
    if (!isConfirmed) return false;
    // The rows, or what the user may do, may have changed while the question was open.
    checkRows();
  }
  await submitStep(services, { updated: [], added: [], removed });
  return true;
}

/** Does what a button, a menu item or a key asks for at a row. `key` is undefined where there is no such row. */
export async function runOnRow(services: RowServices, action: RowAction, key: unknown): Promise<void> {
  const keys = action === 'delete' ? getKeysToDelete(services, key) : [];
  if (keys.length > 0) await deleteRows(services, keys);
  else if (action === 'add') await showForm(services, action);
  else if (action !== 'delete' && key !== undefined) await showForm(services, action, key);
  else services.notifier.notify({ message: services.i18n.strings(ROW_FORMS_LAZY_STRINGS).chooseRow });
}
