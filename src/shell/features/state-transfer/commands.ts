import { errorText } from '../../../../expressions/values/index.ts';
import { getView } from '../../../../state/index.ts';
import { saveFile } from '../../core/download.ts';
import type { Services } from '../../core/services/services.ts';
import type { StateApi } from '../history/index.ts';
import type { ConfigApi } from '../settings/index.ts';
import { strayColumns } from './stray-columns.ts';
import { STATE_TRANSFER_STRINGS } from './strings.ts';
import { importFrom, readImport, textOf } from './transfer.ts';
import type { StateTransferApi } from './types.ts';

const MAX_PROBLEMS_SHOWN = 5;
const TOAST_KEY = 'state-transfer';

function download(name: string, json: string): void {
  saveFile(new File([json], `${name}.json`, { type: 'application/json' }));
}

export async function saveView(
  { store, stateTransferApi }: Services<'store'> & { stateTransferApi: StateTransferApi },
  viewId: string,
): Promise<void> {
  download(getView(store.state, viewId).label ?? viewId, await stateTransferApi.exportView(viewId));
}

export async function saveState({
  configApi,
  stateTransferApi,
}: {
  configApi: ConfigApi;
  stateTransferApi: StateTransferApi;
}): Promise<void> {
  download(configApi.getApplicationName(), await stateTransferApi.exportState());
}

/** Asks before a whole state replaces the user's, and says how it went. */
export async function importFile(
  {
    store,
    dataSource,
    dialogs,
    notifier,
    i18n,
  }: Services<'store' | 'dataSource' | 'dialogs' | 'notifier' | 'i18n'>,
  file: File,
): Promise<void> {
  const words = i18n.strings(STATE_TRANSFER_STRINGS);
  try {
    const text = await textOf(i18n, file);
    const question = {
      title: words.import,
      message: words.replaceQuestion(file.name),
      confirmLabel: words.replace,
      danger: true,
    };
    if (readImport(store, text).contains === 'state' && !(await dialogs.confirm(question))) return;
    const before = store.state;
    const { contains, problems } = await importFrom({ store, i18n }, text);
    const strays = strayColumns({ store, dataSource }, before);
    const done = contains === 'view' ? words.importedView(store.view.label) : words.importedState;
    const list = (heading: string, items: string[]): string[] => {
      const more = items.length - MAX_PROBLEMS_SHOWN;
      return items.length
        ? [heading, ...items.slice(0, MAX_PROBLEMS_SHOWN), ...(more > 0 ? [words.andMore(more)] : [])]
        : [];
    };
    const lines = [
      ...list(
        words.leftOut,
        problems.map(({ message }) => message),
      ),
      ...list(words.notInData, strays),
    ];
    if (!lines.length) return void notifier.notify({ key: TOAST_KEY, type: 'success', message: done });
    notifier.notify({
      key: TOAST_KEY,
      type: 'warning',
      title: done,
      message: lines.join('\n'),
      duration: Infinity,
    });
  } catch (error) {
    notifier.notify({
      key: TOAST_KEY,
      type: 'error',
      title: words.importFailed(file.name),
      message: errorText(error),
    });
  }
}

export async function resetState({
  dialogs,
  notifier,
  i18n,
  stateApi,
}: Services<'dialogs' | 'notifier' | 'i18n'> & { stateApi: StateApi }): Promise<void> {
  const words = i18n.strings(STATE_TRANSFER_STRINGS);
  if (
    !(await dialogs.confirm({
      title: words.resetAll,
      message: words.resetQuestion,
      confirmLabel: words.reset,
      danger: true,
    }))
  )
    return;
  stateApi.reset();
  notifier.notify({ key: TOAST_KEY, type: 'success', message: words.wasReset });
}
