import { errorText } from '../../../../expressions/values/index.ts';
import { getView } from '../../../../state/index.ts';
import { saveFile } from '../../core/download.ts';
import type { Shell } from '../../core/shell.ts';
import { strayColumns } from './stray-columns.ts';
import { importFrom, readImport, textOf } from './transfer.ts';

const MAX_PROBLEMS_SHOWN = 5;
const TOAST_KEY = 'state-transfer';

function download(name: string, json: string): void {
  saveFile(new File([json], `${name}.json`, { type: 'application/json' }));
}

export async function saveView(shell: Shell, viewId: string): Promise<void> {
  download(getView(shell.state, viewId).label ?? viewId, await shell.api.stateTransferApi.exportView(viewId));
}

export async function saveState({ api }: Shell): Promise<void> {
  download(api.configApi.getApplicationName(), await api.stateTransferApi.exportState());
}

/** Asks before a whole state replaces the user's, and says how it went. */
export async function importFile(shell: Shell, file: File): Promise<void> {
  const words = shell.strings.stateTransfer;
  try {
    const text = await textOf(shell, file);
    const question = {
      title: words.import,
      message: words.replaceQuestion(file.name),
      confirmLabel: words.replace,
      danger: true,
    };
    if (readImport(shell, text).contains === 'state' && !(await shell.confirm(question))) return;
    const before = shell.state;
    const { contains, problems } = await importFrom(shell, text);
    const strays = strayColumns(shell, before);
    const done = contains === 'view' ? words.importedView(shell.view.label) : words.importedState;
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
    if (!lines.length) return void shell.notify({ key: TOAST_KEY, type: 'success', message: done });
    shell.notify({
      key: TOAST_KEY,
      type: 'warning',
      title: done,
      message: lines.join('\n'),
      duration: Infinity,
    });
  } catch (error) {
    shell.notify({
      key: TOAST_KEY,
      type: 'error',
      title: words.importFailed(file.name),
      message: errorText(error),
    });
  }
}

export async function resetState(shell: Shell): Promise<void> {
  const words = shell.strings.stateTransfer;
  if (
    !(await shell.confirm({
      title: words.resetAll,
      message: words.resetQuestion,
      confirmLabel: words.reset,
      danger: true,
    }))
  )
    return;
  shell.api.stateApi.reset();
  shell.notify({ key: TOAST_KEY, type: 'success', message: words.wasReset });
}
